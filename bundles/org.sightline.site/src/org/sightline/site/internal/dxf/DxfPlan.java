package org.sightline.site.internal.dxf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Box;
import org.sightline.model.Site;
import org.sightline.model.document.DocumentKind;
import org.sightline.site.internal.Outlines;
import org.sightline.units.Unit;

/** Gathers the lines of a DXF file's model space, with its blocks inserted and its units honoured. */
final class DxfPlan {
    /** Metres for each value of $INSUNITS, or 0 for one that no floor plan has. */
    private static final double[] UNITS = {
        0, 0.0254, 0.3048, 1609.344, 0.001, 0.01, 1, 1000, 0, 0, 0.9144, 0, 0, 1e-6, 0.1, 10, 100
    };

    private static final int MAX_DEPTH = 16;
    private static final int MAX_WORK = 2_000_000;

    private final Path file;
    private final Monitor monitor;
    private final List<Entity> drawn = new ArrayList<>();
    private final Map<String, List<Entity>> blocks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> hiddenLayers = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final List<Map.Entry<String, List<Point>>> lines = new ArrayList<>();
    private final Map<String, Integer> skipped = new TreeMap<>();
    private double metres;
    private int work;

    DxfPlan(Path file, Monitor monitor) throws IOException, InputException {
        this.file = file;
        this.monitor = monitor;
        List<Entity> into = new ArrayList<>();
        for (Entity entity : Entity.read(file, monitor)) {
            switch (entity.kind()) {
                case "SECTION" -> {
                    readUnits(entity);
                    into = entity.text(2).equals("ENTITIES") ? drawn : new ArrayList<>();
                }
                case "BLOCK" -> {
                    into = new ArrayList<>(List.of(entity));
                    blocks.put(entity.text(2), into);
                }
                case "ENDBLK", "ENDSEC" -> into = new ArrayList<>();
                case "LAYER" -> {
                    if (entity.hasFlag(1) || entity.number(62, 1) < 0) {
                        hiddenLayers.add(entity.text(2));
                    }
                }
                default -> into.add(entity);
            }
        }
    }

    /** Each line becomes a wall that is named after its layer. */
    Site site() throws InputException {
        gather(drawn, "0", UnaryOperator.identity(), 0);
        if (lines.isEmpty()) {
            throw new InputException(file, "", "it holds no lines, polylines, arcs or circles");
        }
        if (metres == 0) {
            Box extent = Box.around(
                    lines.stream().flatMap(line -> line.getValue().stream()).toList());
            metres = Math.max(extent.width(), extent.height()) > 1000 ? 0.001 : 1;
            monitor.warn("The drawing states no unit ($INSUNITS). It was taken as "
                    + (metres == 1 ? "metres" : "millimetres") + ", which makes it "
                    + Unit.METRE.brief(extent.width() * metres) + " wide.");
        }
        if (!skipped.isEmpty()) {
            monitor.warn("Left out: "
                    + skipped.entrySet().stream()
                            .map(kind -> kind.getValue() + " " + kind.getKey())
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        Site site = (Site) DocumentKind.SITE.create(String.valueOf(file.getFileName()));
        lines.forEach(line -> site.getWalls()
                .add(Outlines.wall(
                        line.getKey() + " " + (site.getWalls().size() + 1),
                        line.getValue().stream()
                                .map(point -> point.times(metres))
                                .toList())));
        return site;
    }

    private void readUnits(Entity section) throws InputException {
        int at = section.groups().indexOf(Map.entry(9, "$INSUNITS"));
        if (at >= 0 && at + 1 < section.groups().size()) {
            int code = (int) section.number(section.groups().get(at + 1).getValue());
            metres = code >= 0 && code < UNITS.length ? UNITS[code] : 0;
        }
    }

    /** @param inherited the layer of what is drawn on layer 0: in a block, that of its insert */
    private void gather(List<Entity> entities, String inherited, UnaryOperator<Point> placement, int depth)
            throws InputException {
        for (int i = 0; i < entities.size(); i++) {
            Entity entity = entities.get(i);
            int first = i + 1;
            while (i + 1 < entities.size()
                    && Set.of("VERTEX", "ATTRIB", "SEQEND")
                            .contains(entities.get(i + 1).kind())) {
                i++;
            }
            count(entity, 1);
            String layer = entity.text(8).equals("0") ? inherited : entity.text(8);
            if (hiddenLayers.contains(layer) || entity.number(67, 0) == 1) {
                skipped.merge("on hidden layers or paper", 1, Integer::sum);
            } else if (entity.kind().equals("INSERT") && blocks.containsKey(entity.text(2))) {
                insert(entity, layer, placement, depth);
            } else {
                Optional<List<Point>> line = Curves.of(entity, entities.subList(first, i + 1));
                count(entity, line.map(List::size).orElse(0));
                line.ifPresentOrElse(
                        points -> lines.add(
                                Map.entry(layer, points.stream().map(placement).toList())),
                        () -> skipped.merge(entity.kind(), 1, Integer::sum));
            }
        }
    }

    private void insert(Entity insert, String layer, UnaryOperator<Point> placement, int depth) throws InputException {
        if (depth >= MAX_DEPTH) {
            throw insert.fault("blocks are nested more than " + MAX_DEPTH + " deep");
        }
        List<Entity> block = blocks.get(insert.text(2));
        Point base = block.getFirst().point(10);
        Point scale = new Point(insert.number(41, 1), insert.number(42, 1));
        Pose pose = new Pose(insert.point(10), Math.toRadians(insert.number(50, 0)));
        double mirror = Curves.isMirrored(insert) ? -1 : 1;
        for (int column = 0; column < Math.max(insert.number(70, 1), 1); column++) {
            for (int row = 0; row < Math.max(insert.number(71, 1), 1); row++) {
                count(insert, 1);
                Point shift = new Point(column * insert.number(44, 0), row * insert.number(45, 0));
                gather(
                        block.subList(1, block.size()),
                        layer,
                        point -> {
                            Point placed = pose.toWorld(
                                    new Point((point.x() - base.x()) * scale.x(), (point.y() - base.y()) * scale.y())
                                            .plus(shift));
                            return placement.apply(new Point(mirror * placed.x(), placed.y()));
                        },
                        depth + 1);
            }
        }
    }

    private void count(Entity entity, int amount) throws InputException {
        monitor.progress(Double.NaN);
        work += amount;
        if (work > MAX_WORK) {
            throw entity.fault("the plan has more than " + MAX_WORK + " entities and points");
        }
    }
}
