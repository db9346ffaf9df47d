package org.sightline.planning.internal.sonar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sightline.core.control.Controller;
import org.sightline.core.control.DriveCommand;
import org.sightline.core.control.Goal;
import org.sightline.core.control.Status;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Layer;
import org.sightline.core.result.Pen;
import org.sightline.core.stream.Echo;
import org.sightline.core.stream.Odometry;
import org.sightline.core.stream.Sample;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.planning.internal.GridAStar;

/**
 * Explores by building the generalised Voronoi graph (GVG) incrementally: it drives onto the graph, traces an edge, and
 * backtracks to the nearest untraced edge until none is left. The constants are tuning values, not derived.
 */
final class GvgExplorer implements Controller {
    /** A waypoint or the target counts as reached within this many metres. */
    private static final double LOOK_AHEAD = 0.25;

    /** Positions and distances that differ by less than this many metres count as the same. */
    private static final double POSITION_TOLERANCE = 0.08;
    /** With a larger heading error, in radians, the robot turns on the spot. */
    private static final double TURN_ON_SPOT_ANGLE = 0.7;
    /** The robot is stuck after this many seconds without moving. */
    private static final double STUCK_TIMEOUT = 4;

    /** The yaw rate for each radian of heading error, in 1/s. */
    private static final double YAW_GAIN = 2.5;

    /** In rad/s. */
    private static final double MAX_YAW_RATE = 1.2;

    /** The cost of each metre from an untraced edge to the target, in metres of travel. */
    private static final double TARGET_DISTANCE_WEIGHT = 2;

    private final EdgeTracer.Ring ring;
    private final double speed;
    private final Roadmap roadmap = new Roadmap();
    private final Map<String, Echo> sweep = new HashMap<>();
    private final List<Point> touches = new ArrayList<>();
    private Optional<Pose> odometry = Optional.empty();
    private Optional<Point> goal = Optional.empty();
    private Optional<EdgeTracer> tracer = Optional.empty();
    private final Deque<Point> wayBack = new ArrayDeque<>();
    private Odometry lastProgress = new Odometry(Double.NaN, Pose.ORIGIN);
    private Status status = Status.of("Waiting for the sonars");

    GvgExplorer(EdgeTracer.Ring ring, double speed) {
        this.ring = ring;
        this.speed = speed;
    }

    Roadmap roadmap() {
        return roadmap;
    }

    @Override
    public Optional<DriveCommand> accept(Sample sample) {
        switch (sample) {
            case Odometry pose -> odometry = Optional.of(pose.pose());
            case Goal given -> goal = Optional.of(given.place());
            case Echo echo
            when echo.mount().isPresent() && odometry.isPresent() -> {
                if (echo.isTouch()) {
                    touches.add(odometry.orElseThrow()
                            .toWorld(echo.mount().orElseThrow().position().plan()));
                } else {
                    sweep.put(echo.sensor(), echo);
                }
                if (sweep.size() >= Math.round(Math.TAU / ring.cone())) {
                    return Optional.of(step(odometry.orElseThrow(), echo.time()));
                }
            }
            default -> {}
        }
        return Optional.empty();
    }

    @Override
    public Status status() {
        return status;
    }

    private DriveCommand step(Pose pose, double time) {
        Point robot = pose.position();
        List<Contact> heard = Contact.minima(pose, sweep.values());
        sweep.clear();
        roadmap.drove(robot);
        touches.stream().findFirst().ifPresent(corner -> touched(robot, corner));
        touches.clear();
        List<Contact> nearest = ring.distinct(
                Stream.concat(heard.stream(), roadmap.corners().stream().map(Contact::remembered))
                        .toList(),
                robot);
        if (nearest.isEmpty()) {
            return finish("no obstacle is in range");
        }
        if (goal.isPresent()
                && goal.get().distance(robot)
                        < Math.max(nearest.getFirst().distance(robot) - ring.minClearance(), LOOK_AHEAD)) {
            return goal.orElseThrow().distance(robot) < LOOK_AHEAD
                    ? finish("the target is reached")
                    : steer(pose, goal.orElseThrow(), "Leaving the graph for the target");
        }
        boolean isStuck = isStuck(pose, time);
        if (roadmap.events().stream().noneMatch(event -> event.kind() == Event.Kind.ACCESS)) {
            return isStuck ? finish("the way to the graph is blocked") : access(pose, nearest);
        }
        if (isStuck) {
            tracer.filter(_ -> wayBack.isEmpty()).ifPresent(EdgeTracer::giveUp);
            return chooseNextEdge(robot);
        }
        return wayBack.isEmpty() ? trace(pose, heard) : backtrack(pose);
    }

    private void touched(Point robot, Point corner) {
        roadmap.note(Event.Kind.BUMP, robot);
        if (wayBack.isEmpty() && tracer.isPresent()) {
            if (ring.isNaive()) {
                tracer.orElseThrow().giveUp();
            } else {
                tracer.orElseThrow().passedBy(corner);
            }
            tracer = Optional.empty();
        } else if (!ring.isNaive()) {
            roadmap.remember(corner);
        }
    }

    private boolean isStuck(Pose pose, double time) {
        Pose move = lastProgress.pose().to(pose);
        boolean isStuck = Math.abs(time - lastProgress.time()) > STUCK_TIMEOUT;
        if (Double.isNaN(lastProgress.time())
                || isStuck
                || move.position().length() > POSITION_TOLERANCE
                || Math.abs(move.heading()) > 2 * TURN_ON_SPOT_ANGLE) {
            lastProgress = new Odometry(time, pose);
        }
        return isStuck;
    }

    /** Drives onto the graph: away from the nearest obstacle, until a second one is as near. */
    private DriveCommand access(Pose pose, List<Contact> nearest) {
        Point robot = pose.position();
        if (nearest.size() > 1
                && nearest.get(1).distance(robot) - nearest.getFirst().distance(robot) < POSITION_TOLERANCE) {
            roadmap.addNode(Event.Kind.ACCESS, robot, nearest.subList(0, 2));
            return DriveCommand.STILL;
        }
        return steer(pose, robot.minus(nearest.getFirst().direction(robot)), "Making for the graph");
    }

    private DriveCommand trace(Pose pose, List<Contact> heard) {
        return tracer.flatMap(each -> each.step(pose.position(), heard))
                .map(aim -> steer(pose, aim, "Tracing an edge"))
                .orElseGet(() -> chooseNextEdge(pose.position()));
    }

    /**
     * Drives back to an untraced edge. It reverses where that saves turning, since there is no room to turn beside a
     * corner that it has touched.
     */
    private DriveCommand backtrack(Pose pose) {
        while (!wayBack.isEmpty()
                && wayBack.getFirst().distance(pose.position())
                        < (wayBack.size() > 1 ? LOOK_AHEAD : POSITION_TOLERANCE)) {
            wayBack.removeFirst();
        }
        if (wayBack.isEmpty()) {
            return DriveCommand.STILL;
        }
        boolean isBehind = pose.toLocal(wayBack.getFirst()).x() < 0;
        DriveCommand ahead = steer(
                pose.then(new Pose(0, 0, isBehind ? Math.PI : 0)), wayBack.getFirst(), "Going back to an open edge");
        return new DriveCommand(isBehind ? -ahead.speed() : ahead.speed(), ahead.yawRate());
    }

    private DriveCommand chooseNextEdge(Point robot) {
        List<GridAStar.Step> ways = roadmap.ways().flood(robot, Double.POSITIVE_INFINITY);
        Function<Roadmap.Exit, GridAStar.Step> way = exit -> Collections.min(
                ways, Comparator.comparingDouble(step -> step.place().distance(exit.node())));
        Optional<Roadmap.Exit> exit = roadmap.takeExit(each -> way.apply(each).length()
                + goal.map(place -> TARGET_DISTANCE_WEIGHT * place.distance(each.probe()))
                        .orElse(0.0));
        tracer = exit.map(each -> new EdgeTracer(ring, roadmap, each));
        wayBack.clear();
        exit.ifPresent(each -> wayBack.addAll(way.apply(each).path()));
        return exit.isPresent()
                ? DriveCommand.STILL
                : finish(goal.isPresent() ? "no edge leads to the target" : "every edge is traced");
    }

    private DriveCommand steer(Pose pose, Point aim, String statusText) {
        status = new Status(
                statusText,
                false,
                List.of(
                        new Layer.Lines(
                                "Voronoi graph",
                                Ink.BLUE,
                                Pen.BOLD,
                                Stream.concat(roadmap.edges().stream(), tracer.map(EdgeTracer::line).stream())
                                        .toList()),
                        new Layer.Marks("Meet points", Ink.GREEN, roadmap.meetPoints()),
                        new Layer.Marks("Remembered corners", Ink.RED, List.copyOf(roadmap.corners()))));
        double headingError = pose.toLocal(aim).angle();
        return new DriveCommand(
                speed * Math.max(1 - Math.abs(headingError) / TURN_ON_SPOT_ANGLE, 0),
                Math.clamp(YAW_GAIN * headingError, -MAX_YAW_RATE, MAX_YAW_RATE));
    }

    private DriveCommand finish(String outcome) {
        status = new Status(outcome, true, List.of());
        return DriveCommand.STILL;
    }
}
