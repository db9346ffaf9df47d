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

/** Plans a chain for every scan, and steers for its second centre: the paper's section 5. */
public final class ChainDriver implements Controller {
    public static final String ARRIVAL = "the goal is reached";

    private static final double YAW_GAIN = 2;
    private static final double MAX_YAW_RATE = 0.8;
    /** In the tightest circle, and in the widest. */
    private static final double LEAST_SPEED = 0.2;

    private static final double LEAST_THRESHOLD = 0.2;
    private static final double MOST_THRESHOLD = 0.8;
    private static final double ARRIVED = 0.2;
    /** In seconds. Without getting farther along the global path for so long, it is in a deadlock. */
    private static final double PATIENCE = 40;

    private final CircleChain search;
    private final double speed;
    private final Obstacles obstacles;
    private Optional<Point> target;
    private Optional<LocalPlanner> planner;
    private List<CircleChain.Link> chain = List.of();
    private Pace pace = Pace.START;
    private double leastRemaining = Double.POSITIVE_INFINITY;
    private double progressed;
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
                && planner.filter(each -> each.goal().distance(goal.place()) < ARRIVED)
                        .isEmpty()) {
            target = Optional.of(goal.place());
            planner = Optional.empty();
            leastRemaining = Double.POSITIVE_INFINITY;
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
        if (local.remaining() < leastRemaining - ARRIVED) {
            leastRemaining = local.remaining();
            progressed = pace.elapsed();
        }
        boolean hasArrived =
                pose.position().distance(local.goal()) < ARRIVED && local.remaining() < 3 * search.maxRadius();
        if (hasArrived || pace.elapsed() - progressed > PATIENCE) {
            status = new Status(hasArrived ? ARRIVAL : "it is in a deadlock", true, List.of());
            return DriveCommand.STILL;
        }
        status = new Status("Following the circles", false, FescrAnalysis.layers(chain, local.ahead()));
        if (chain.size() > 1) {
            return steer(pose.toLocal(chain.get(1).centre()), chain.get(1).isBackwards(), speed);
        }
        Point goal = pose.toLocal(local.goal());
        return chain.getFirst().circle().contains(local.goal())
                ? steer(goal, false, Math.min(speed, LEAST_SPEED + goal.length() / 2))
                : DriveCommand.STILL;
    }

    /** Equations 11 to 15. */
    private DriveCommand steer(Point aim, boolean isBackwards, double fastest) {
        double error = Angles.wrap(aim.angle() + (isBackwards ? Math.PI : 0));
        double scale = Math.clamp(
                (chain.getFirst().circle().radius() - search.minRadius()) / (search.maxRadius() - search.minRadius()),
                0,
                1);
        double threshold = LEAST_THRESHOLD + scale * (MOST_THRESHOLD - LEAST_THRESHOLD);
        double ahead =
                Math.abs(error) < threshold ? Math.min(fastest, LEAST_SPEED + scale * (fastest - LEAST_SPEED)) : 0;
        return new DriveCommand(
                isBackwards ? -ahead : ahead, Math.clamp(YAW_GAIN * error, -MAX_YAW_RATE, MAX_YAW_RATE));
    }
}
