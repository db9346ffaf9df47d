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
    private static final int CONNECTED_CENTRES = 4;

    /** Caps the negative logarithm of a prior, so that a prior of zero has a finite cost. */
    private static final double MAX_RARITY = 50;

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

    private record SearchNode(List<Point> route, double cost, double priority) {}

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

    /** The cheapest route, or an empty list. A* runs over pairs of nodes, since a turn depends on the edge before. */
    List<Point> route(Point from, Point to, Weights weights, BiPredicate<Point, Point> isBlocked) {
        List<Point> goalNeighbours = nearest(to);
        Queue<SearchNode> open = new PriorityQueue<>(Comparator.comparingDouble(SearchNode::priority));
        open.add(new SearchNode(List.of(from), 0, 0));
        Set<List<Point>> closed = new HashSet<>();
        while (!open.isEmpty()) {
            SearchNode node = open.remove();
            Point at = node.route.getLast();
            if (at.equals(to)) {
                return node.route;
            }
            if (closed.add(node.route.subList(Math.max(node.route.size() - 2, 0), node.route.size()))) {
                Stream.concat(
                                neighbours.getOrDefault(at, priors.containsKey(at) ? List.of() : nearest(at)).stream(),
                                Stream.of(to).filter(_ -> goalNeighbours.contains(at)))
                        .filter(next -> !next.equals(at) && !isBlocked.test(at, next))
                        .forEach(next -> {
                            double cost = node.cost + cost(node.route, next, weights);
                            open.add(new SearchNode(
                                    Stream.concat(node.route.stream(), Stream.of(next))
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
        double rarity = Math.clamp(-Math.log(priors.getOrDefault(next, 1.0) * cells.size()), 0, MAX_RARITY);
        return at.distance(next) * (1 + weights.rarity * rarity) + weights.curvature * turn * turn;
    }

    private List<Point> nearest(Point place) {
        return cells.stream()
                .map(Cell::centre)
                .sorted(Comparator.comparingDouble(place::distance))
                .limit(CONNECTED_CENTRES)
                .toList();
    }
}
