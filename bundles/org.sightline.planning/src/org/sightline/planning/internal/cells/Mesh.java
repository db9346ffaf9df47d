package org.sightline.planning.internal.cells;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Angles;

/** The Delaunay triangulation of the clusters' centres, and routes over it. */
final class Mesh {
    /** A start or a goal is joined to so many centres, since the nearest may lie behind a wall. */
    private static final int RAMPS = 4;

    private final List<Cell> cells;
    private final Map<Point, Double> priors = new HashMap<>();
    private final Map<Point, List<Point>> neighbours = new LinkedHashMap<>();
    private final List<List<Point>> edges = new ArrayList<>();

    record Cell(Point centre, double sigma, double prior) {}

    /**
     * What a route pays beside its length.
     *
     * @param curvature metres for the square of a turn in radians
     * @param rarity the share by which a way grows for each factor e that its cluster is visited less than the mean
     */
    record Weights(double curvature, double rarity) {}

    private record Leg(List<Point> route, double cost, double rank) {}

    Mesh(List<Cell> cells) {
        this.cells = cells;
        cells.forEach(cell -> priors.put(cell.centre, cell.prior));
        DelaunayTriangulationBuilder delaunay = new DelaunayTriangulationBuilder();
        delaunay.setSites(cells.stream()
                .map(cell -> new Coordinate(cell.centre.x(), cell.centre.y()))
                .toList());
        Geometry lines = delaunay.getEdges(new GeometryFactory());
        for (int i = 0; i < lines.getNumGeometries(); i++) {
            List<Point> edge = Stream.of(lines.getGeometryN(i).getCoordinates())
                    .map(end -> new Point(end.x, end.y))
                    .toList();
            edges.add(edge);
            neighbours.computeIfAbsent(edge.getFirst(), _ -> new ArrayList<>()).add(edge.getLast());
            neighbours.computeIfAbsent(edge.getLast(), _ -> new ArrayList<>()).add(edge.getFirst());
        }
    }

    List<Cell> cells() {
        return cells;
    }

    List<List<Point>> edges() {
        return edges;
    }

    /** By A* over pairs of nodes, since a turn depends on the edge before. Empty where there is none. */
    List<Point> route(Point from, Point to, Weights weights, BiPredicate<Point, Point> isBlocked) {
        List<Point> lastStops = nearest(to);
        Queue<Leg> open = new PriorityQueue<>(Comparator.comparingDouble(Leg::rank));
        open.add(new Leg(List.of(from), 0, 0));
        Set<List<Point>> closed = new HashSet<>();
        while (!open.isEmpty()) {
            Leg leg = open.remove();
            Point at = leg.route.getLast();
            if (at.equals(to)) {
                return leg.route;
            }
            if (closed.add(leg.route.subList(Math.max(leg.route.size() - 2, 0), leg.route.size()))) {
                Stream.concat(
                                neighbours.getOrDefault(at, priors.containsKey(at) ? List.of() : nearest(at)).stream(),
                                Stream.of(to).filter(_ -> lastStops.contains(at)))
                        .filter(next -> !next.equals(at) && !isBlocked.test(at, next))
                        .forEach(next -> {
                            double cost = leg.cost + cost(leg.route, next, weights);
                            open.add(new Leg(
                                    Stream.concat(leg.route.stream(), Stream.of(next))
                                            .toList(),
                                    cost,
                                    cost + next.distance(to)));
                        });
            }
        }
        return List.of();
    }

    private double cost(List<Point> route, Point next, Weights weights) {
        Point at = route.getLast();
        double turn = route.size() < 2
                ? 0
                : Angles.wrap(next.minus(at).angle()
                        - at.minus(route.get(route.size() - 2)).angle());
        double rarity = Math.clamp(-Math.log(priors.getOrDefault(next, 1.0) * cells.size()), 0, 50);
        return at.distance(next) * (1 + weights.rarity * rarity) + weights.curvature * turn * turn;
    }

    private List<Point> nearest(Point place) {
        return cells.stream()
                .map(Cell::centre)
                .sorted(Comparator.comparingDouble(place::distance))
                .limit(RAMPS)
                .toList();
    }
}
