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
import org.sightline.freespace.internal.cse.Sight;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Angles;
import org.sightline.geometry.internal.Box;
import org.sightline.safety.internal.Chassis;
import org.sightline.safety.internal.Surroundings;

/**
 * A short search among small moves, for where steering along the path would touch something: backing out of a
 * doorway, or a three-point turn.
 *
 * @param command what to do first, and for how many seconds
 */
record Manoeuvre(DriveCommand command, double seconds) {
    private static final int MAX_POSES = 2500;
    private static final double TURN = Math.toRadians(15);
    private static final double ALIGNED = Math.toRadians(35);
    /** The costs, in steps, of a step backwards and of changing from one kind of move to another. */
    private static final double REVERSING = 1.6;

    private static final double CHANGING = 1;
    /** What a step backwards costs more where no beam has been, since a wall may stand there. */
    private static final double BLIND = 10;

    /** The search is greedy by this factor, since it must be quick rather than best. */
    private static final double GREED = 2;

    private record Node(
            Pose pose,
            DriveCommand last,
            double cost,
            double estimate,
            DriveCommand first,
            int repeats,
            boolean isFirstRun) {}

    /**
     * Each move takes a second.
     *
     * @param goal in the vehicle's frame
     * @param seen in the vehicle's frame too
     * @param step the length of a move
     */
    static Optional<Manoeuvre> towards(
            Pose goal, boolean mindsHeading, Chassis chassis, Surroundings around, Sight seen, double step) {
        List<DriveCommand> moves = moves(chassis, step);
        Queue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::estimate));
        open.add(new Node(Pose.ORIGIN, DriveCommand.STILL, 0, 0, DriveCommand.STILL, 0, true));
        Set<List<Long>> closed = new HashSet<>();
        while (!open.isEmpty() && closed.size() < MAX_POSES) {
            Node node = open.remove();
            Pose left = node.pose.to(goal);
            if (node.repeats > 0
                    && left.position().length() < 1.5 * step
                    && (!mindsHeading || Math.abs(left.heading()) < ALIGNED)) {
                return Optional.of(new Manoeuvre(node.first, node.repeats));
            }
            if (closed.add(List.of(
                    Math.round(2 * node.pose.x() / step),
                    Math.round(2 * node.pose.y() / step),
                    Math.round(2 * Angles.wrap(node.pose.heading()) / TURN)))) {
                moves.stream()
                        .filter(move -> around.allows(node.pose, move, 1, 0.7 * step))
                        .forEach(move -> open.add(
                                after(node, move, price(node, move, chassis, seen), goal, mindsHeading, step)));
            }
        }
        return Optional.empty();
    }

    private static List<DriveCommand> moves(Chassis chassis, double step) {
        double bend = Math.min(TURN, step / chassis.turningRadius());
        List<DriveCommand> moves = new ArrayList<>();
        for (double speed : chassis.turningRadius() > 0 ? List.of(step, -step) : List.of(step, -step, 0.0)) {
            Stream.of(0.0, bend, -bend)
                    .filter(turn -> speed != 0 || turn != 0)
                    .forEach(turn -> moves.add(new DriveCommand(speed, turn)));
        }
        return moves;
    }

    private static double price(Node node, DriveCommand move, Chassis chassis, Sight seen) {
        double change = node.repeats > 0 && !move.equals(node.last) ? CHANGING : 0;
        if (move.speed() >= 0) {
            return 1 + change;
        }
        Pose pose = node.pose.then(Chassis.arc(move, 1));
        Box body = chassis.footprint();
        boolean isSeen = Stream.of(body.minY(), body.maxY())
                .allMatch(side -> seen.sees(pose.toWorld(new Point(body.minX(), side))));
        return REVERSING + change + (isSeen ? 0 : BLIND);
    }

    private static Node after(
            Node node, DriveCommand move, double price, Pose goal, boolean mindsHeading, double step) {
        Pose pose = node.pose.then(Chassis.arc(move, 1));
        double cost = node.cost + price;
        Pose left = pose.to(goal);
        double estimate = left.position().length() / step + (mindsHeading ? Math.abs(left.heading()) / TURN / 2 : 0);
        boolean isFirstRun = node.isFirstRun && (node.repeats == 0 || move.equals(node.last));
        return new Node(
                pose,
                move,
                cost,
                cost + GREED * estimate,
                isFirstRun ? move : node.first,
                node.repeats + (isFirstRun ? 1 : 0),
                isFirstRun);
    }
}
