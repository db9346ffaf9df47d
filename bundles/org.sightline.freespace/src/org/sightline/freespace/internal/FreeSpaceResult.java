package org.sightline.freespace.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sightline.core.internal.Words;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Layer;
import org.sightline.core.result.Pen;
import org.sightline.core.result.Plan;
import org.sightline.core.result.Result;
import org.sightline.core.result.Table;
import org.sightline.freespace.internal.cse.Expansion;
import org.sightline.freespace.internal.cse.FreeSpace;
import org.sightline.freespace.internal.cse.Loop;
import org.sightline.freespace.internal.cse.Sector;
import org.sightline.freespace.internal.cse.SectorPath;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.PointIndex;
import org.sightline.geometry.internal.Polylines;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;

/**
 * Puts the free space around one pose into a result.
 *
 * @param floor the returns that the floor filter dropped
 */
record FreeSpaceResult(FreeSpace space, Optional<Point> target, List<Point> floor) {
    static final Quantity X = new Quantity("x", "x", Unit.METRE);
    static final Quantity Y = new Quantity("y", "y", Unit.METRE);
    static final Quantity HEADING = new Quantity("heading", "Heading", Unit.DEGREE);
    static final Quantity POINTS = new Quantity("points", "Points");
    static final Quantity SECTORS = new Quantity("sectors", "Sectors");
    static final Quantity PATH_LENGTH = new Quantity("path_length", "Path length", Unit.METRE);
    static final Quantity CLEARANCE = new Quantity("clearance", "Least clearance", Unit.METRE);

    /** What {@link #figures} gives. */
    static final List<Quantity> FIGURES = List.of(
            POINTS,
            SECTORS,
            new Quantity("frontiers", "Frontiers"),
            new Quantity("loops", "Loops"),
            new Quantity("dead_ends", "Dead ends"),
            PATH_LENGTH,
            CLEARANCE,
            new Quantity("path_end", "Path ends at"));

    private static final List<Quantity> ENDS = List.of(
            new Quantity("left_x", "Left x", Unit.METRE), new Quantity("left_y", "Left y", Unit.METRE),
            new Quantity("right_x", "Right x", Unit.METRE), new Quantity("right_y", "Right y", Unit.METRE));

    static List<Object> figures(FreeSpace space) {
        Expansion tree = space.expansion();
        PointIndex points = space.expander().points();
        double clearance = space.way().clearance(points);
        return List.of(
                points.points().size(),
                tree.sectors().size(),
                tree.frontiers().size(),
                tree.loops().size(),
                tree.deadEnds().size(),
                space.way().sectors().getLast().travel(),
                Double.isFinite(clearance) ? clearance : Double.NaN,
                Words.of(space.way().end()));
    }

    Result.Builder addTo(Result.Builder result) {
        List<Object> figures = figures(space);
        for (int i = 0; i < figures.size(); i++) {
            result.figure(FIGURES.get(i), figures.get(i));
        }
        if (space.expander().points().points().isEmpty()) {
            result.warn("There are no points, so nothing bounds the expansion.");
        } else if (space.expander().start().circle().radius()
                < space.expander().settings().margin()) {
            result.warn("The start is closer to a point than the safety margin.");
        }
        if (target.isPresent() && space.way().end() != SectorPath.End.TARGET) {
            result.warn("The target is not in the free space that was found. The path only heads towards it.");
        }
        return result.part(plan())
                .part(sectorTable())
                .part(pathTable())
                .part(pointTable("smooth_path", "Smoothed path", space.smoothPath()))
                .part(pointTable(
                        "way_back",
                        "Way back",
                        space.wayBack().map(SectorPath::centres).orElse(List.of())))
                .part(frontierTable())
                .part(clusterTable());
    }

    private Plan plan() {
        Expansion tree = space.expansion();
        SectorPath way = space.way();
        Sector start = space.expander().start();
        double margin = space.expander().settings().margin();
        List<List<Point>> branches = new ArrayList<>();
        Stream.concat(tree.sectors().stream(), tree.frontiers().stream())
                .forEach(sector ->
                        sector.parent().ifPresent(parent -> branches.add(List.of(parent.centre(), sector.centre()))));
        tree.loops().forEach(loop -> branches.add(loop.outline()));
        List<Layer> layers = List.of(
                new Layer.Circles(
                        "Free circles",
                        Ink.SKY,
                        tree.sectors().stream().map(Sector::circle).toList()),
                new Layer.Lines("Expansion tree", Ink.GREY, Pen.THIN, branches),
                new Layer.Dots("Floor", Ink.GREY, floor),
                new Layer.Dots("Points", Ink.BLACK, space.expander().points().points()),
                new Layer.Dots(
                        "Enclosed clusters",
                        Ink.PURPLE,
                        tree.loops().stream()
                                .flatMap(loop -> loop.cluster().stream())
                                .toList()),
                new Layer.Lines(
                        "Safety margins",
                        Ink.GREEN,
                        Pen.DASHED,
                        List.of(way.leftMargin(margin), way.rightMargin(margin))),
                new Layer.Lines(
                        "Frontiers",
                        Ink.ORANGE,
                        Pen.BOLD,
                        tree.frontiers().stream()
                                .map(each -> List.of(
                                        each.chord().left(), each.chord().right()))
                                .toList()),
                new Layer.Lines("Centre path", Ink.BLUE, Pen.THIN, List.of(way.centres())),
                new Layer.Lines("Smoothed path", Ink.BLUE, Pen.BOLD, List.of(space.smoothPath())),
                new Layer.Lines(
                        "Way back",
                        Ink.RED,
                        Pen.DASHED,
                        space.wayBack().map(SectorPath::centres).stream().toList()),
                new Layer.Marks(
                        "Dead ends",
                        Ink.RED,
                        tree.deadEnds().stream().map(Sector::centre).toList()),
                new Layer.Marks("Target", Ink.GREEN, target.stream().toList()),
                new Layer.Poses("Start", Ink.BLACK, List.of(new Pose(start.centre(), start.heading()))));
        List<Point> focus = new ArrayList<>(target.stream().toList());
        for (Sector sector : Stream.concat(tree.sectors().stream(), tree.frontiers().stream())
                .toList()) {
            Point corner = new Point(1, 1).times(sector.circle().radius() + 0.5);
            focus.addAll(List.of(sector.centre().minus(corner), sector.centre().plus(corner)));
        }
        return new Plan("plan", "Plan", layers, focus);
    }

    private Table sectorTable() {
        Map<Sector, Integer> numbers = new HashMap<>();
        List<List<Object>> rows = new ArrayList<>();
        for (Sector sector : space.expansion().sectors()) {
            numbers.put(sector, rows.size());
            Object parent =
                    sector.parent().isPresent() ? numbers.get(sector.parent().get()) : (Object) Double.NaN;
            rows.add(List.of(
                    rows.size(),
                    parent,
                    sector.centre().x(),
                    sector.centre().y(),
                    sector.circle().radius(),
                    sector.heading(),
                    sector.angle(),
                    sector.chord().length(),
                    Words.of(sector.kind())));
        }
        List<Quantity> columns = List.of(
                new Quantity("sector", "Sector"),
                new Quantity("parent", "Parent"),
                X,
                Y,
                new Quantity("radius", "Radius", Unit.METRE),
                HEADING,
                new Quantity("angle", "Sector angle", Unit.DEGREE),
                new Quantity("chord", "Chord", Unit.METRE),
                new Quantity("kind", "Kind"));
        return new Table("sectors", "Sectors", columns, rows);
    }

    private Table pathTable() {
        double margin = space.expander().settings().margin();
        SectorPath way = space.way();
        return sidedTable("path", "Path and margins", way.centres(), way.leftMargin(margin), way.rightMargin(margin));
    }

    private Table frontierTable() {
        List<Sector> frontiers = space.expansion().frontiers();
        return sidedTable(
                "frontiers",
                "Frontiers",
                frontiers.stream().map(Sector::centre).toList(),
                frontiers.stream().map(sector -> sector.chord().left()).toList(),
                frontiers.stream().map(sector -> sector.chord().right()).toList());
    }

    private Table clusterTable() {
        List<List<Object>> rows = new ArrayList<>();
        for (Loop loop : space.expansion().loops()) {
            Point middle = Polylines.mean(loop.cluster());
            rows.add(List.of(middle.x(), middle.y(), loop.cluster().size(), Polylines.length(loop.outline())));
        }
        return new Table(
                "clusters",
                "Clusters",
                List.of(X, Y, POINTS, new Quantity("loop_length", "Loop length", Unit.METRE)),
                rows);
    }

    private static Table sidedTable(
            String name, String title, List<Point> middle, List<Point> left, List<Point> right) {
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < middle.size(); i++) {
            rows.add(List.of(
                    middle.get(i).x(),
                    middle.get(i).y(),
                    left.get(i).x(),
                    left.get(i).y(),
                    right.get(i).x(),
                    right.get(i).y()));
        }
        return new Table(
                name, title, Stream.concat(Stream.of(X, Y), ENDS.stream()).toList(), rows);
    }

    private static Table pointTable(String name, String title, List<Point> points) {
        List<List<Object>> rows = new ArrayList<>();
        points.forEach(point -> rows.add(List.of(point.x(), point.y())));
        return new Table(name, title, List.of(X, Y), rows);
    }
}
