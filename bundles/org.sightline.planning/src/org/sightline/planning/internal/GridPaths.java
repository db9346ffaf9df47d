package org.sightline.planning.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.ArgumentException;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Box;
import org.sightline.geometry.internal.CellKeys;
import org.sightline.geometry.internal.PointIndex;
import org.sightline.geometry.internal.Polylines;
import org.sightline.units.Unit;

/**
 * A* over an endless grid that is laid through the start.
 *
 * @param toll what a metre costs at a place: at least 1, and infinite where there is no way
 */
public record GridPaths(double cell, ToDoubleFunction<Point> toll) {
    private static final double CELL = 0.1;
    /** A path keeps so much more than the least clearance where that costs little. */
    private static final double COMFORT = 0.4;
    /** How far a path may go round the outside of all walls. */
    private static final double BORDER = 2;

    private static final int MAX_CELLS = 4_000_000;

    /** The end of a path. */
    public static final class Step {
        private final int column;
        private final int row;
        private final Point place;
        private final double length;
        private final double cost;
        private final Optional<Step> before;

        private Step(int column, int row, Point place, double length, double cost, Optional<Step> before) {
            this.column = column;
            this.row = row;
            this.place = place;
            this.length = length;
            this.cost = cost;
            this.before = before;
        }

        public Point place() {
            return place;
        }

        public double length() {
            return length;
        }

        /** From the start, with the grid's stairs averaged out. */
        public List<Point> path() {
            List<Point> cells = Stream.iterate(
                            Optional.of(this), Optional::isPresent, step -> step.orElseThrow().before)
                    .map(step -> step.orElseThrow().place)
                    .toList()
                    .reversed();
            return IntStream.range(0, cells.size())
                    .mapToObj(i -> {
                        int half = Math.min(2, Math.min(i, cells.size() - 1 - i));
                        return Polylines.mean(cells.subList(i - half, i + half + 1));
                    })
                    .toList();
        }
    }

    private record Waiting(Step step, double rank) {}

    /** For a disc among points. One that starts too near to them may move away. */
    public static GridPaths among(PointIndex points, double radius, Point from, Point to) {
        Box all = Box.around(Stream.concat(
                        points.points().isEmpty() ? Stream.empty() : points.bounds().outline().stream(),
                        Stream.of(from, to))
                .toList());
        double atStart = points.clearance(from);
        return new GridPaths(CELL, place -> {
            double room = points.clearance(place);
            boolean isLeaving = place.distance(from) < radius && room >= atStart;
            return room < radius && !isLeaving || all.nearest(place).distance(place) > BORDER
                    ? Double.POSITIVE_INFINITY
                    : 1 + Math.max(0, 1 - (room - radius) / COMFORT);
        });
    }

    /** Over ground that is known to be passable, which is given as closely spaced points. */
    public static GridPaths along(PointIndex trails, double slack) {
        return new GridPaths(CELL, place -> {
            double off = trails.clearance(place) / slack;
            return off > 1 ? Double.POSITIVE_INFINITY : 1 + off * off;
        });
    }

    /** The same, for a search that can be cancelled. */
    public GridPaths watchedBy(Monitor monitor) {
        return new GridPaths(cell, place -> {
            monitor.progress(Double.NaN);
            return toll.applyAsDouble(place);
        });
    }

    /** The cheapest path that ends near a place, and is no longer than a limit. */
    public Optional<List<Point>> between(Point from, Point to, double near, double maxLength) {
        return search(
                        from,
                        step -> step.place.distance(to) <= Math.max(near, 0.75 * cell),
                        place -> Math.max(place.distance(to) - near, 0),
                        maxLength)
                .map(Step::path);
    }

    /** Every cell within a length of path, the cheapest first. */
    public List<Step> flood(Point from, double maxLength) {
        List<Step> reached = new ArrayList<>();
        search(from, step -> !reached.add(step), _ -> 0, maxLength);
        return reached;
    }

    private Optional<Step> search(
            Point from, Predicate<Step> isEnd, ToDoubleFunction<Point> estimate, double maxLength) {
        Map<Long, Double> tolls = new HashMap<>();
        Map<Long, Double> costs = new HashMap<>(Map.of(0L, 0.0));
        Queue<Waiting> open = new PriorityQueue<>(Comparator.comparingDouble(Waiting::rank));
        open.add(new Waiting(new Step(0, 0, from, 0, 0, Optional.empty()), 0));
        while (!open.isEmpty()) {
            Step step = open.remove().step;
            if (step.cost > costs.getOrDefault(CellKeys.of(step.column, step.row), 0.0)) {
                continue;
            }
            if (tolls.size() > MAX_CELLS) {
                throw new ArgumentException(
                        "The search for a way would cover more than the limit of 4 million cells of "
                                + Unit.METRE.brief(cell) + "; wall in the part that matters");
            }
            if (isEnd.test(step)) {
                return Optional.of(step);
            }
            for (int side = 0; side < 9; side++) {
                int column = step.column + side % 3 - 1;
                int row = step.row + side / 3 - 1;
                Point place = from.plus(new Point(column * cell, row * cell));
                double stride = side % 2 == 0 ? Math.sqrt(2) * cell : cell;
                double cost = step.cost
                        + stride * tolls.computeIfAbsent(CellKeys.of(column, row), _ -> toll.applyAsDouble(place));
                if (cost < costs.getOrDefault(CellKeys.of(column, row), Double.POSITIVE_INFINITY)
                        && step.length + stride + estimate.applyAsDouble(place) <= maxLength) {
                    costs.put(CellKeys.of(column, row), cost);
                    open.add(new Waiting(
                            new Step(column, row, place, step.length + stride, cost, Optional.of(step)),
                            cost + estimate.applyAsDouble(place)));
                }
            }
        }
        return Optional.empty();
    }
}
