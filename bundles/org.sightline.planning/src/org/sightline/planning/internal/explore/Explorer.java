package org.sightline.planning.internal.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import org.sightline.core.control.Controller;
import org.sightline.core.control.DriveCommand;
import org.sightline.core.control.Goal;
import org.sightline.core.control.Status;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Layer;
import org.sightline.core.result.Pen;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.PointIndex;
import org.sightline.planning.internal.PathFollower;
import org.sightline.safety.internal.Chassis;
import org.sightline.safety.internal.Obstacles;
import org.sightline.streams.internal.Pace;
import org.sightline.streams.internal.scans.LaserPose;

/**
 * Frontier exploration: drives from frontier to frontier until none is left, or to a target through unknown space.
 * Constants that give no reason are tuning values, not derived.
 */
final class Explorer implements Controller {
    /** Returns from farther away than this many metres are not mapped. */
    private static final double MAPPING_RANGE = 8;
    /** In seconds. */
    private static final double MAPPING_PERIOD = 0.1;

    private static final double PLANNING_PERIOD = 1;

    /** How long the vehicle may take to face a frontier, in seconds. */
    private static final double TURN_TIMEOUT = 6;

    /** A scan that comes up to this many seconds before the mapping period is over is still mapped. */
    private static final double PERIOD_TOLERANCE = 0.03;

    /** How long the vehicle waits at a frontier that it faces, in seconds: enough for one new plan. */
    private static final double OBSERVATION_TIME = PLANNING_PERIOD + 0.3;

    /** The vehicle faces a frontier whose bearing is within this many radians. */
    private static final double FACING_TOLERANCE = 0.3;

    /** The yaw rate at which it turns to face a frontier, in rad/s. */
    private static final double TURN_RATE = 0.6;

    private final Chassis chassis;
    private final FrontierPlanner planner;
    private final PathFollower follower;
    private final Obstacles obstacles = new Obstacles(MAPPING_RANGE, Double.POSITIVE_INFINITY);
    private final SeenGround seen = new SeenGround();
    private final List<Point> blacklist = new ArrayList<>();
    private Optional<Point> target;
    private Optional<FrontierPlanner.Route> route = Optional.empty();
    /** The next route, which is planned between two steps. No step may change the map while it is. */
    private Optional<ForkJoinTask<Optional<FrontierPlanner.Route>>> pendingPlan = Optional.empty();

    private Pace pace = Pace.START;
    private double lastMappingTime = Double.NEGATIVE_INFINITY;
    private double lastPlanningTime = Double.NEGATIVE_INFINITY;
    private double arrivalTime = Double.NaN;
    private DriveCommand command = DriveCommand.STILL;
    private Status status = Status.of("Waiting for a scan");

    Explorer(Chassis chassis, FrontierPlanner planner, double speed, Optional<Point> target) {
        this.chassis = chassis;
        this.planner = planner;
        this.target = target;
        follower = new PathFollower(chassis, speed, seen);
    }

    @Override
    public Optional<DriveCommand> accept(Sample sample) {
        if (sample instanceof Goal goal) {
            target = Optional.of(goal.place());
            blacklist.clear();
            route = Optional.empty();
        }
        if (!(sample instanceof Scan scan)) {
            return Optional.empty();
        }
        if (scan.pose().isEmpty()) {
            status = Status.of("Waiting for odometry");
            return Optional.of(DriveCommand.STILL);
        }
        pace = pace.after(scan);
        if (pace.elapsed() - lastMappingTime >= MAPPING_PERIOD - PERIOD_TOLERANCE) {
            lastMappingTime = pace.elapsed();
            pendingPlan.map(ForkJoinTask::join).filter(_ -> route.isPresent()).ifPresent(this::adopt);
            LaserPose laser = LaserPose.of(scan);
            obstacles.add(scan);
            seen.add(scan, laser, MAPPING_RANGE);
            seen.add(chassis, laser.vehicle());
            command = drive(laser.vehicle(), lastMappingTime);
            // Planning takes milliseconds, so it runs in the background. Its result is used at the next step,
            // however early it is ready, which keeps simulations deterministic.
            boolean isDue = route.isPresent()
                    && lastMappingTime - lastPlanningTime >= PLANNING_PERIOD
                    && !follower.isManoeuvring();
            pendingPlan = isDue
                    ? Optional.of(planningTask(laser.vehicle(), lastMappingTime).fork())
                    : Optional.empty();
        }
        return Optional.of(command);
    }

    @Override
    public Status status() {
        return status;
    }

    private DriveCommand drive(Pose pose, double time) {
        if (route.isEmpty()) {
            adopt(planningTask(pose, time).invoke());
        }
        if (route.isEmpty()) {
            return finish(target.isPresent() ? "no way leads to the target" : "no frontier is left");
        }
        FrontierPlanner.Route current = route.get();
        if (follower.hasArrived(pose)) {
            return current.isToTarget() ? finish("the target is reached") : faceFrontier(pose, time, current.lookAt());
        }
        Optional<DriveCommand> steering = follower.steer(pose, time, obstacles.near(pose.position(), follower.reach()));
        if (steering.isEmpty() && current.isToTarget()) {
            return finish("the way to the target is blocked");
        }
        return steering.orElseGet(() -> giveUp(current.lookAt()));
    }

    private ForkJoinTask<Optional<FrontierPlanner.Route>> planningTask(Pose pose, double time) {
        lastPlanningTime = time;
        Optional<Point> previous = route.map(FrontierPlanner.Route::lookAt);
        Optional<Point> currentTarget = target;
        List<Point> blacklistCopy = List.copyOf(blacklist);
        return ForkJoinTask.adapt(() -> planner.plan(
                new PointIndex(obstacles.near(pose.position(), Double.POSITIVE_INFINITY)),
                seen,
                pose,
                currentTarget,
                previous,
                blacklistCopy));
    }

    private void adopt(Optional<FrontierPlanner.Route> found) {
        Optional<Point> previous = route.map(FrontierPlanner.Route::lookAt);
        route = found;
        route.ifPresent(next -> {
            arrivalTime =
                    previous.filter(place -> place.distance(next.lookAt()) < FrontierPlanner.SAME_FRONTIER_DISTANCE)
                                    .isPresent()
                            ? arrivalTime
                            : Double.NaN;
            follower.follow(next.path());
            status = new Status(
                    target.isPresent() ? "Making for the target" : "Exploring",
                    false,
                    List.of(
                            new Layer.Circles("Free circles", Ink.SKY, next.circles()),
                            new Layer.Lines("Planned path", Ink.BLUE, Pen.BOLD, List.of(next.path())),
                            new Layer.Marks("Target", Ink.GREEN, target.stream().toList())));
        });
    }

    /** Turns to face the frontier that has been reached. If it stays unseen even so, it is blacklisted. */
    private DriveCommand faceFrontier(Pose pose, double time, Point lookAt) {
        arrivalTime = Double.isNaN(arrivalTime) ? time : arrivalTime;
        double turn = pose.toLocal(lookAt).angle();
        boolean isFacing = Math.abs(turn) < FACING_TOLERANCE || chassis.turningRadius() > 0;
        if (time - arrivalTime > (isFacing ? OBSERVATION_TIME : TURN_TIMEOUT)) {
            return giveUp(lookAt);
        }
        return new DriveCommand(0, isFacing ? 0 : Math.copySign(TURN_RATE, turn));
    }

    private DriveCommand giveUp(Point lookAt) {
        blacklist.add(lookAt);
        route = Optional.empty();
        return DriveCommand.STILL;
    }

    private DriveCommand finish(String outcome) {
        status = new Status(outcome, true, List.of());
        return DriveCommand.STILL;
    }
}
