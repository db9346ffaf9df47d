package org.sightline.planning.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.sightline.core.control.DriveCommand;
import org.sightline.freespace.internal.cse.SeenArea;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Angles;
import org.sightline.geometry.internal.Box;
import org.sightline.safety.internal.Chassis;
import org.sightline.safety.internal.Surroundings;

/**
 * The first move of a way out of a tight place, such as backing out of a doorway or a three-point turn. It is found by
 * hybrid A*: a search over short arcs (motion primitives) that keeps continuous poses, and expands one for each cell of
 * a grid of positions and headings. The heuristic is weighted, and there is no analytic expansion. The costs and
 * tolerances are tuning values, not derived.
 *
 * @param command what to do first, and for how many seconds
 */
record Manoeuvre(DriveCommand command, double seconds) {
    private static final int MAX_EXPANSIONS = 2500;

    /** In radians. A cell of the search's grid spans half of this angle, and half a step. */
    private static final double MAX_TURN_PER_STEP = Math.toRadians(15);

    /** How far the heading may differ from the goal's, in radians. */
    private static final double HEADING_TOLERANCE = Math.toRadians(35);

    /** How far the position may lie from the goal's, in steps. */
    private static final double GOAL_TOLERANCE = 1.5;

    /** How far a corner of the footprint moves between two collision checks, in steps. */
    private static final double COLLISION_CHECK_SPACING = 0.7;

    /** The cost of a step backwards. A step forwards costs 1. */
    private static final double REVERSE_COST = 1.6;

    /** The extra cost of changing from one motion primitive to another. */
    private static final double SWITCH_COST = 1;
    /** The extra cost of reversing onto ground that no beam has crossed, since a wall may stand there. */
    private static final double UNSEEN_REVERSE_COST = 10;

    /** Inflates the heuristic as in weighted A*, since a quick answer matters more than the best one. */
    private static final double HEURISTIC_WEIGHT = 2;

    /**
     * A state of the search.
     *
     * @param priority the cost so far plus the weighted heuristic
     * @param first the primitive with which the way to this node begins
     * @param repeats how many times in a row the way uses that primitive at its beginning
     * @param isFirstRun whether the way has used no other primitive yet
     */
    private record Node(
            Pose pose,
            DriveCommand last,
            double cost,
            double priority,
            DriveCommand first,
            int repeats,
            boolean isFirstRun) {}

    /**
     * Searches for a way to the goal, and gives nothing if it finds none. Each motion primitive takes one second.
     *
     * @param goal in the vehicle's frame
     * @param seen in the vehicle's frame too
     * @param step the length of a move
     */
    static Optional<Manoeuvre> towards(
            Pose goal, boolean mustAlign, Chassis chassis, Surroundings surroundings, SeenArea seen, double step) {
        List<DriveCommand> primitives = primitives(chassis, step);
        Queue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::priority));
        open.add(new Node(Pose.ORIGIN, DriveCommand.STILL, 0, 0, DriveCommand.STILL, 0, true));
        Set<List<Long>> closed = new HashSet<>();
        while (!open.isEmpty() && closed.size() < MAX_EXPANSIONS) {
            Node node = open.remove();
            Pose toGoal = node.pose.to(goal);
            if (node.repeats > 0
                    && toGoal.position().length() < GOAL_TOLERANCE * step
                    && (!mustAlign || Math.abs(toGoal.heading()) < HEADING_TOLERANCE)) {
                return Optional.of(new Manoeuvre(node.first, node.repeats));
            }
            if (closed.add(List.of(
                    Math.round(2 * node.pose.x() / step),
                    Math.round(2 * node.pose.y() / step),
                    Math.round(2 * Angles.wrap(node.pose.heading()) / MAX_TURN_PER_STEP)))) {
                primitives.stream()
                        .filter(move -> surroundings.allows(node.pose, move, 1, COLLISION_CHECK_SPACING * step))
                        .forEach(move -> open.add(
                                successor(node, move, moveCost(node, move, chassis, seen), goal, mustAlign, step)));
            }
        }
        return Optional.empty();
    }

    private static List<DriveCommand> primitives(Chassis chassis, double step) {
        double turnPerStep = Math.min(MAX_TURN_PER_STEP, step / chassis.turningRadius());
        List<DriveCommand> primitives = new ArrayList<>();
        for (double speed : chassis.turningRadius() > 0 ? List.of(step, -step) : List.of(step, -step, 0.0)) {
            Stream.of(0.0, turnPerStep, -turnPerStep)
                    .filter(turn -> speed != 0 || turn != 0)
                    .forEach(turn -> primitives.add(new DriveCommand(speed, turn)));
        }
        return primitives;
    }

    private static double moveCost(Node node, DriveCommand move, Chassis chassis, SeenArea seen) {
        double change = node.repeats > 0 && !move.equals(node.last) ? SWITCH_COST : 0;
        if (move.speed() >= 0) {
            return 1 + change;
        }
        Pose pose = node.pose.then(Chassis.arc(move, 1));
        Box body = chassis.footprint();
        boolean isSeen = Stream.of(body.minY(), body.maxY())
                .allMatch(side -> seen.sees(pose.toWorld(new Point(body.minX(), side))));
        return REVERSE_COST + change + (isSeen ? 0 : UNSEEN_REVERSE_COST);
    }

    private static Node successor(
            Node node, DriveCommand move, double moveCost, Pose goal, boolean mustAlign, double step) {
        Pose pose = node.pose.then(Chassis.arc(move, 1));
        double cost = node.cost + moveCost;
        Pose toGoal = pose.to(goal);
        double heuristic = toGoal.position().length() / step
                + (mustAlign ? Math.abs(toGoal.heading()) / MAX_TURN_PER_STEP / 2 : 0);
        boolean isFirstRun = node.isFirstRun && (node.repeats == 0 || move.equals(node.last));
        return new Node(
                pose,
                move,
                cost,
                cost + HEURISTIC_WEIGHT * heuristic,
                isFirstRun ? move : node.first,
                node.repeats + (isFirstRun ? 1 : 0),
                isFirstRun);
    }
}
