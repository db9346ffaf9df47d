package org.sightline.planning.internal.explore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.sightline.freespace.internal.cse.BezierPath;
import org.sightline.freespace.internal.cse.Choice;
import org.sightline.freespace.internal.cse.Expander;
import org.sightline.freespace.internal.cse.Expansion;
import org.sightline.freespace.internal.cse.Sector;
import org.sightline.freespace.internal.cse.Sight;
import org.sightline.freespace.internal.cse.Way;
import org.sightline.geometry.Circle;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.PointIndex;
import org.sightline.geometry.internal.Polylines;

/** Chooses where to go next, by circle sector expansion over all that has been seen. */
record FrontierPlanner(Expander.Settings settings, Choice choice) {
    /**
     * In metres of travel: what turning round costs, and how much farther than the nearest a frontier may be chosen.
     */
    private static final double TURNING_ROUND = 4;

    private static final double SLACK = 2.5;
    /** A frontier this near to a place that was given up is left alone. */
    private static final double GIVEN_UP = 0.6;

    /**
     * A way to go.
     *
     * @param sight the place that is to be seen from its end; the end itself where that is the target
     */
    record Route(List<Point> path, Point sight, boolean isToTarget, List<Circle> circles) {}

    private record Option(Expander expander, Sector frontier, double cost) {
        Point sight() {
            return frontier.centre()
                    .plus(frontier.chord().forward().times(expander.settings().threshold() / 2));
        }
    }

    /**
     * Nothing where no frontier is left.
     *
     * @param last the sight that was made for until now, which keeps a small lead
     */
    Optional<Route> plan(
            PointIndex points,
            Sight seen,
            Pose pose,
            Optional<Point> target,
            Optional<Point> last,
            List<Point> givenUp) {
        if (!Expander.canStart(points, pose.position())) {
            return Optional.empty();
        }
        List<Option> options = new ArrayList<>();
        List<Route> toTarget = new ArrayList<>();
        // The start sector is closed behind the vehicle, so the way back takes an expansion of its own.
        for (double turn : List.of(0.0, Math.PI)) {
            if (target.isPresent() || options.stream().noneMatch(option -> option.cost < TURNING_ROUND)) {
                Expander expander = new Expander(points, seen, settings, pose.then(new Pose(0, 0, turn)));
                Expansion expansion = Expansion.of(expander, () -> {});
                target.map(place -> Way.towards(expander, expansion, place))
                        .filter(way -> way.end() == Way.End.TARGET)
                        .ifPresent(way -> toTarget.add(route(expander, way, target.orElseThrow(), true)));
                expansion
                        .frontiers()
                        .forEach(frontier -> options.add(
                                new Option(expander, frontier, frontier.travel() + (turn == 0 ? 0 : TURNING_ROUND))));
                options.removeIf(
                        option -> givenUp.stream().anyMatch(place -> place.distance(option.sight()) < GIVEN_UP));
            }
        }
        return toTarget.stream()
                .min(Comparator.comparingDouble(route -> Polylines.length(route.path)))
                .or(() -> choose(options, pose, target, last)
                        .map(option -> route(
                                option.expander,
                                new Way(option.frontier.lineage(), Way.End.FRONTIER),
                                option.sight(),
                                false)));
    }

    private Optional<Option> choose(List<Option> options, Pose pose, Optional<Point> target, Optional<Point> last) {
        ToDoubleFunction<Option> cost = option -> option.cost
                + target.map(place -> 2 * place.distance(option.sight())).orElse(0.0)
                - last.filter(place -> place.distance(option.sight()) < 1)
                        .map(_ -> 2 * SLACK)
                        .orElse(0.0);
        double least = options.stream().mapToDouble(cost).min().orElse(0);
        return options.stream()
                .filter(option -> cost.applyAsDouble(option) <= least + (target.isPresent() ? 0 : SLACK))
                .max(Comparator.comparingDouble(option -> switch (choice) {
                    case LEFT -> pose.toLocal(option.sight()).angle();
                    case RIGHT -> -pose.toLocal(option.sight()).angle();
                    case WIDEST ->
                        option.frontier.circle().radius()
                                - Math.abs(pose.toLocal(option.sight()).angle());
                }));
    }

    private static Route route(Expander expander, Way way, Point sight, boolean isToTarget) {
        return new Route(
                BezierPath.of(expander, way),
                sight,
                isToTarget,
                way.sectors().stream().map(Sector::circle).toList());
    }
}
