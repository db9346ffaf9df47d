package org.sightline.planning.internal.fescr;

import java.util.List;
import java.util.Optional;
import org.sightline.core.control.Controller;
import org.sightline.core.control.DriveCommand;
import org.sightline.core.control.Goal;
import org.sightline.core.control.Status;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Angles;
import org.sightline.geometry.internal.PointIndex;
import org.sightline.safety.internal.Obstacles;
import org.sightline.streams.internal.Pace;
import org.sightline.streams.internal.scans.LaserPose;

/**
 * Plans a chain for every scan, and steers for its second centre with a proportional heading controller (the paper's
 * section 5). The constants are tuning values, not the paper's.
 */
public final class ChainDriver implements Controller {
    public static final String ARRIVAL = "the goal is reached";

    /** The yaw rate for each radian of heading error, in 1/s. */
    private static final double YAW_GAIN = 2;

    /** In rad/s. */
    private static final double MAX_YAW_RATE = 0.8;
    /** The speed in the smallest circle, in m/s. */
    private static final double MIN_SPEED = 0.2;

    /** With a larger heading error, in radians, the robot turns on the spot. This holds in the smallest circle. */
    private static final double MIN_HEADING_TOLERANCE = 0.2;

    /** The same in the largest circle. */
    private static final double MAX_HEADING_TOLERANCE = 0.8;

    /** In metres. It is also the least advance along the global path that counts as progress. */
    private static final double GOAL_TOLERANCE = 0.2;
    /** The robot is in a deadlock after this many seconds without progress along the global path. */
    private static final double DEADLOCK_TIMEOUT = 40;

    private final CircleChain search;
    private final double speed;
    private final Obstacles obstacles;
    private Optional<Point> target;
    private Optional<LocalPlanner> planner;
    private List<CircleChain.Link> chain = List.of();
    private Pace pace = Pace.START;
    private double minRemaining = Double.POSITIVE_INFINITY;
    private double lastProgressTime;
    private Status status = Status.of("Waiting for a scan");

    /** Without a global path it makes straight for a target, once it has one. */
    public ChainDriver(CircleChain search, double speed, List<Point> globalPath, Optional<Point> target) {
        this.search = search;
        this.speed = speed;
        this.target = target;
        planner = globalPath.isEmpty() ? Optional.empty() : Optional.of(new LocalPlanner(search, globalPath));
        double reach = (search.circles() + 1) * search.maxRadius();
        obstacles = new Obstacles(reach, reach);
    }

    @Override
    public Optional<DriveCommand> accept(Sample sample) {
        if (sample instanceof Goal goal
                && planner.filter(each -> each.goal().distance(goal.place()) < GOAL_TOLERANCE)
                        .isEmpty()) {
            target = Optional.of(goal.place());
            planner = Optional.empty();
            minRemaining = Double.POSITIVE_INFINITY;
        }
        if (!(sample instanceof Scan scan)) {
            return Optional.empty();
        }
        Pose pose = LaserPose.of(scan).vehicle();
        planner = planner.or(() -> target.map(place -> new LocalPlanner(search, List.of(pose.position(), place))));
        if (scan.pose().isEmpty() || planner.isEmpty()) {
            status = Status.of(scan.pose().isEmpty() ? "Waiting for odometry" : "Click the plan to give a target");
            return Optional.of(DriveCommand.STILL);
        }
        pace = pace.after(scan);
        obstacles.add(scan);
        return Optional.of(drive(planner.get(), pose));
    }

    @Override
    public Status status() {
        return status;
    }

    public List<CircleChain.Link> chain() {
        return chain;
    }

    private DriveCommand drive(LocalPlanner local, Pose pose) {
        chain = local.plan(new PointIndex(obstacles.near(pose.position(), Double.POSITIVE_INFINITY)), pose);
        if (local.remaining() < minRemaining - GOAL_TOLERANCE) {
            minRemaining = local.remaining();
            lastProgressTime = pace.elapsed();
        }
        boolean hasArrived =
                pose.position().distance(local.goal()) < GOAL_TOLERANCE && local.remaining() < 3 * search.maxRadius();
        if (hasArrived || pace.elapsed() - lastProgressTime > DEADLOCK_TIMEOUT) {
            status = new Status(hasArrived ? ARRIVAL : "it is in a deadlock", true, List.of());
            return DriveCommand.STILL;
        }
        status = new Status("Following the circles", false, FescrAnalysis.layers(chain, local.ahead()));
        if (chain.size() > 1) {
            return steer(pose.toLocal(chain.get(1).centre()), chain.get(1).isBackwards(), speed);
        }
        Point goal = pose.toLocal(local.goal());
        return chain.getFirst().circle().contains(local.goal())
                ? steer(goal, false, Math.min(speed, MIN_SPEED + goal.length() / 2))
                : DriveCommand.STILL;
    }

    /** Equations 11 to 15. */
    private DriveCommand steer(Point aim, boolean isBackwards, double maxSpeed) {
        double headingError = Angles.wrap(aim.angle() + (isBackwards ? Math.PI : 0));
        double relativeRadius = Math.clamp(
                (chain.getFirst().circle().radius() - search.minRadius()) / (search.maxRadius() - search.minRadius()),
                0,
                1);
        double headingTolerance =
                MIN_HEADING_TOLERANCE + relativeRadius * (MAX_HEADING_TOLERANCE - MIN_HEADING_TOLERANCE);
        double ahead = Math.abs(headingError) < headingTolerance
                ? Math.min(maxSpeed, MIN_SPEED + relativeRadius * (maxSpeed - MIN_SPEED))
                : 0;
        return new DriveCommand(
                isBackwards ? -ahead : ahead, Math.clamp(YAW_GAIN * headingError, -MAX_YAW_RATE, MAX_YAW_RATE));
    }
}
