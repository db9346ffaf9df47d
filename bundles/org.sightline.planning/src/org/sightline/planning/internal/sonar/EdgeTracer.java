package org.sightline.planning.internal.sonar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sightline.geometry.Point;

/**
 * Traces one edge of the generalised Voronoi graph by predictor-corrector continuation: a step along the edge's
 * tangent, and a Newton step back to equal distances. The constants are in metres, and are tuning values.
 */
final class EdgeTracer {
    /** The length of the predictor step. */
    private static final double LOOK_AHEAD = 0.25;

    /** The least distance between the recorded points of an edge. */
    private static final double SPACING = 0.05;
    /** A third obstacle that is nearer than the two by this much has been driven past. */
    private static final double OVERSHOOT = 0.15;
    /** Obstacles whose distances differ by less share a meet point. */
    private static final double EQUIDISTANCE_TOLERANCE = 0.12;

    private final Ring ring;
    private final Roadmap roadmap;
    private final TrackedObstacle left;
    private final TrackedObstacle right;
    private final List<Step> steps = new ArrayList<>();

    /**
     * The robot and its sensor model.
     *
     * @param cone the angle between two sonars
     * @param minClearance an edge ends where obstacles are nearer than this
     * @param maxClearance an edge ends where obstacles are farther than this
     * @param isNaive whether an obstacle that falls silent is taken for a meet point
     */
    record Ring(double cone, double minClearance, double maxClearance, boolean isNaive) {
        /** The angular resolution. Two local minima need a higher range between them, so closer ones merge. */
        double resolution() {
            return 1.5 * cone;
        }

        /** Sorts contacts by distance, and keeps only the nearest in each direction. */
        List<Contact> distinct(List<Contact> contacts, Point robot) {
            List<Contact> distinct = new ArrayList<>();
            contacts.stream()
                    .sorted(Comparator.comparingDouble(each -> each.distance(robot)))
                    .forEach(each -> {
                        if (distinct.stream().allMatch(nearer -> nearer.angleTo(each, robot) > resolution())) {
                            distinct.add(each);
                        }
                    });
            return distinct;
        }
    }

    private record Step(Point place, Contact left, Contact right) {
        double clearance() {
            return (left.distance(place) + right.distance(place)) / 2;
        }

        Point tangent() {
            Point across = left.direction(place).minus(right.direction(place));
            return new Point(across.y(), -across.x()).times(1 / across.length());
        }

        /** The corrector: a limited Newton step to the root of the paper's G, the difference of the two distances. */
        Point correction() {
            Point across = left.direction(place).minus(right.direction(place));
            Point newtonStep = across.times((left.distance(place) - right.distance(place)) / across.dot(across));
            return newtonStep.times(Math.min(1, 2 * LOOK_AHEAD / newtonStep.length()));
        }

        boolean isApproaching(Contact third) {
            return third.direction(place).dot(tangent()) > left.direction(place).dot(tangent());
        }
    }

    EdgeTracer(Ring ring, Roadmap roadmap, Roadmap.Exit exit) {
        this.ring = ring;
        this.roadmap = roadmap;
        left = new TrackedObstacle(exit.left());
        right = new TrackedObstacle(exit.right());
        steps.add(new Step(exit.node(), left.contact(), right.contact()));
    }

    List<Point> line() {
        return steps.stream().map(Step::place).toList();
    }

    /** The place to steer for, or nothing where the edge has ended and is in the roadmap. */
    Optional<Point> step(Point robot, List<Contact> heard) {
        boolean isLost = !trackObstacles(robot, heard);
        if (isLost && ring.isNaive && steps.size() > 1) {
            return end(
                    Event.Kind.MEET,
                    robot,
                    ring.distinct(heard, robot).stream().limit(3).toList());
        }
        Step now = new Step(robot, left.contact(), right.contact());
        if (steps.getLast().place.distance(robot) >= SPACING) {
            steps.add(now);
        }
        List<Contact> others = ring.distinct(
                Stream.concat(heard.stream(), roadmap.corners().stream().map(Contact::remembered))
                        .filter(each -> each.angleTo(now.left, robot) > ring.resolution()
                                && each.angleTo(now.right, robot) > ring.resolution())
                        .toList(),
                robot);
        Optional<Contact> third = others.stream()
                .filter(each -> each.distance(robot) <= now.clearance() && now.isApproaching(each))
                .findFirst();
        if (third.isPresent() && steps.size() > 2) {
            return meet(now, third.get(), others, heard);
        }
        if (now.clearance() < ring.minClearance
                || now.clearance() > ring.maxClearance
                || !Double.isFinite(now.tangent().length())) {
            return end(Event.Kind.BOUNDARY, robot, List.of());
        }
        if (hasJoined(robot)) {
            roadmap.addEdge(line());
            return Optional.empty();
        }
        return Optional.of(robot.plus(now.tangent().times(LOOK_AHEAD)).plus(now.correction()));
    }

    /** Case 5a. The meet point is the last place that was still as far from the corner as from the two. */
    void passedBy(Point corner) {
        roadmap.remember(corner);
        while (steps.size() > 1
                && steps.getLast().place.distance(corner) < steps.getLast().clearance()) {
            steps.removeLast();
        }
        Step meet = steps.getLast();
        end(Event.Kind.POST_MEET, meet.place, List.of(meet.left, meet.right, Contact.remembered(corner)));
    }

    void giveUp() {
        end(Event.Kind.BOUNDARY, steps.getLast().place, List.of());
    }

    /** Gives whether both obstacles are still heard. */
    private boolean trackObstacles(Point robot, List<Contact> heard) {
        boolean areApart = left.contact().angleTo(right.contact(), robot) > ring.resolution();
        boolean hasFallenSilent = false;
        for (TrackedObstacle flank : List.of(left, right)) {
            Contact other = (flank == left ? right : left).contact();
            List<Contact> own = heard.stream()
                    .filter(each -> areApart && each.angleTo(flank.contact(), robot) < each.angleTo(other, robot))
                    .toList();
            Optional<Contact> echo = flank.associate(own, robot, ring.resolution() + ring.cone);
            if (echo.isPresent()) {
                flank.moveTo(echo.get());
            } else if (flank.contact().isHeard() && !ring.isNaive) {
                flank.moveTo(Contact.remembered(flank.corner(ring.cone)));
                roadmap.remember(flank.contact().place());
                hasFallenSilent = true;
            } else {
                flank.moveTo(Contact.remembered(flank.contact().place()));
            }
        }
        long silent = Stream.of(left, right)
                .filter(flank -> !flank.contact().isHeard())
                .count();
        if (hasFallenSilent && areApart) {
            roadmap.note(silent == 2 ? Event.Kind.TWO_SHARP_OBJECTS : Event.Kind.PRE_MEET, robot);
        }
        return silent == 0 || !areApart;
    }

    private Optional<Point> meet(Step now, Contact third, List<Contact> others, List<Contact> heard) {
        if (third.distance(now.place) < now.clearance() - OVERSHOOT && !ring.isNaive) {
            passedBy(third.place());
            return Optional.empty();
        }
        List<Contact> obstacles = Stream.concat(
                        Stream.of(now.left, now.right),
                        others.stream()
                                .filter(each -> each.distance(now.place) < now.clearance() + EQUIDISTANCE_TOLERANCE))
                .toList();
        boolean areAllHeard = obstacles.stream()
                .allMatch(each -> heard.stream()
                        .anyMatch(echo -> echo.place().distance(each.place())
                                < ring.cone * now.clearance() + EQUIDISTANCE_TOLERANCE));
        return end(areAllHeard ? Event.Kind.MEET : Event.Kind.SHARP_MEET, now.place, obstacles);
    }

    /** Whether it has come to an edge that is known, or round a loop to itself. */
    private boolean hasJoined(Point robot) {
        int recent = (int) (3 * Roadmap.ON_EDGE / SPACING);
        return steps.size() > recent
                && (roadmap.isTraced(robot)
                        || steps.subList(0, steps.size() - recent).stream()
                                .anyMatch(step -> step.place.distance(robot) < Roadmap.ON_EDGE));
    }

    private Optional<Point> end(Event.Kind kind, Point place, List<Contact> obstacles) {
        roadmap.addEdge(
                Stream.concat(line().stream(), Stream.of(place)).distinct().toList());
        roadmap.addNode(kind, place, obstacles);
        return Optional.empty();
    }
}
