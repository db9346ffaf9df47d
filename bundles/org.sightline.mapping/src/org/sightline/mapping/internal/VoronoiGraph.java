package org.sightline.mapping.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sightline.core.Monitor;
import org.sightline.core.result.Table;
import org.sightline.freespace.internal.cse.Expander;
import org.sightline.freespace.internal.cse.Expansion;
import org.sightline.freespace.internal.cse.Loop;
import org.sightline.freespace.internal.cse.Sector;
import org.sightline.geometry.Circle;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Box;
import org.sightline.geometry.internal.PointIndex;
import org.sightline.geometry.internal.Polylines;
import org.sightline.site.internal.OccupancyMap;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;

/** The reduced Voronoi graph of a map: what circle sector expansion reaches from a pose, with its loops closed. */
record VoronoiGraph(Expansion expansion, List<List<Point>> edges) {
    /** From the pose of a track that has the most room. Nothing where none has any. */
    static Optional<VoronoiGraph> of(OccupancyMap map, List<Pose> track, double threshold, Monitor monitor) {
        PointIndex points = new PointIndex(map.surface());
        Expander.Settings paper = Expander.Settings.DEFAULT;
        Expander.Settings settings =
                new Expander.Settings(threshold, threshold / 2, paper.startAngle(), paper.defaultRadius());
        Runnable checkpoint = () -> monitor.progress(Double.NaN);
        return track.stream()
                .filter(pose -> map.isFree(pose.position()) && Expander.canStart(points, pose.position()))
                .max(Comparator.comparingDouble(pose -> points.clearance(pose.position())))
                .map(start -> new Expander(points, map::isFree, settings, start))
                .flatMap(first -> Expansion.of(first, checkpoint).sectors().stream()
                        .filter(sector -> sector.kind() == Sector.Kind.BOUNDED && first.isMeasured(sector.chord()))
                        .max(Comparator.comparingDouble(
                                sector -> sector.circle().radius()))
                        .map(roomiest -> of(Expansion.of(first.around(roomiest), checkpoint))));
    }

    private static VoronoiGraph of(Expansion expansion) {
        Set<Set<Point>> seen = new HashSet<>();
        List<List<Point>> edges = new ArrayList<>();
        BiConsumer<Point, Point> add = (from, to) -> {
            if (!from.equals(to) && seen.add(Set.of(from, to))) {
                edges.add(List.of(from, to));
            }
        };
        expansion
                .sectors()
                .forEach(sector -> sector.parent().ifPresent(parent -> add.accept(parent.centre(), sector.centre())));
        for (Loop loop : expansion.loops()) {
            IntStream.range(1, loop.outline().size())
                    .forEach(i ->
                            add.accept(loop.outline().get(i - 1), loop.outline().get(i)));
        }
        return new VoronoiGraph(expansion, edges);
    }

    double length() {
        return edges.stream().mapToDouble(Polylines::length).sum();
    }

    /** The share of some places that lie in a free circle. */
    double covers(List<Point> places) {
        PointIndex index = new PointIndex(places);
        Set<Point> covered = new HashSet<>();
        for (Sector sector : expansion.sectors()) {
            Circle circle = sector.circle();
            index.within(Box.centred(circle.centre(), 2 * circle.radius(), 2 * circle.radius())).stream()
                    .filter(circle::contains)
                    .forEach(covered::add);
        }
        return (double) covered.size() / index.points().size();
    }

    Table table() {
        return new Table(
                "graph",
                "Graph",
                Stream.of("from_x", "from_y", "to_x", "to_y")
                        .map(name -> new Quantity(
                                name,
                                name.substring(0, 1).toUpperCase(Locale.ROOT)
                                        + name.substring(1).replace('_', ' '),
                                Unit.METRE))
                        .toList(),
                edges.stream()
                        .map(edge -> List.<Object>of(
                                edge.getFirst().x(),
                                edge.getFirst().y(),
                                edge.getLast().x(),
                                edge.getLast().y()))
                        .toList());
    }
}
