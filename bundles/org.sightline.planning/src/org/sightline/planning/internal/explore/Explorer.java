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

/** Drives from frontier to frontier until none is left, or to a target through whatever lies between. */
final class Explorer implements Controller {
    private static final double REACH = 8;
    /** In seconds. */
    private static final double MAPPING_PERIOD = 0.1;

    private static final double PLANNING_PERIOD = 1;
    private static final double LOOKING = 6;

    private final Chassis chassis;
    private final FrontierPlanner planner;
    private final PathFollower follower;
    private final Obstacles obstacles = new Obstacles(REACH, Double.POSITIVE_INFINITY);
    private final SeenGround seen = new SeenGround();
    private final List<Point> givenUp = new ArrayList<>();
    private Optional<Point> target;
    private Optional<FrontierPlanner.Route> route = Optional.empty();
    /** The next route, which is planned between two steps. No step may change the map while it is. */
    private Optional<ForkJoinTask<Optional<FrontierPlanner.Route>>> coming = Optional.empty();

    private Pace pace = Pace.START;
    private double mapped = Double.NEGATIVE_INFINITY;
    private double planned = Double.NEGATIVE_INFINITY;
    private double arrived = Double.NaN;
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
            givenUp.clear();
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
        if (pace.elapsed() - mapped >= MAPPING_PERIOD - 0.03) {
            mapped = pace.elapsed();
            coming.map(ForkJoinTask::join).filter(_ -> route.isPresent()).ifPresent(this::adopt);
            LaserPose laser = LaserPose.of(scan);
            obstacles.add(scan);
            seen.add(scan, laser, REACH);
            seen.add(chassis, laser.vehicle());
            command = drive(laser.vehicle(), mapped);
            // Planning takes milliseconds, for which no command should wait. It is taken up at the next step, however
            // early it ends, so that a simulation repeats.
            boolean isDue = route.isPresent() && mapped - planned >= PLANNING_PERIOD && !follower.isManoeuvring();
            coming = isDue ? Optional.of(planning(laser.vehicle(), mapped).fork()) : Optional.empty();
        }
        return Optional.of(command);
    }

    @Override
    public Status status() {
        return status;
    }

    private DriveCommand drive(Pose pose, double time) {
        if (route.isEmpty()) {
            adopt(planning(pose, time).invoke());
        }
        if (route.isEmpty()) {
            return finish(target.isPresent() ? "no way leads to the target" : "no frontier is left");
        }
        FrontierPlanner.Route current = route.get();
        if (follower.hasArrived(pose)) {
            return current.isToTarget() ? finish("the target is reached") : look(pose, time, current.sight());
        }
        Optional<DriveCommand> steering = follower.steer(pose, time, obstacles.near(pose.position(), follower.reach()));
        if (steering.isEmpty() && current.isToTarget()) {
            return finish("the way to the target is blocked");
        }
        return steering.orElseGet(() -> giveUp(current.sight()));
    }

    private ForkJoinTask<Optional<FrontierPlanner.Route>> planning(Pose pose, double time) {
        planned = time;
        Optional<Point> last = route.map(FrontierPlanner.Route::sight);
        Optional<Point> aim = target;
        List<Point> shunned = List.copyOf(givenUp);
        return ForkJoinTask.adapt(() -> planner.plan(
                new PointIndex(obstacles.near(pose.position(), Double.POSITIVE_INFINITY)),
                seen,
                pose,
                aim,
                last,
                shunned));
    }

    private void adopt(Optional<FrontierPlanner.Route> found) {
        Optional<Point> last = route.map(FrontierPlanner.Route::sight);
        route = found;
        route.ifPresent(next -> {
            arrived = last.filter(place -> place.distance(next.sight()) < 1).isPresent() ? arrived : Double.NaN;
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

    /** At a frontier, it turns to face it. One that stays unseen even so is given up. */
    private DriveCommand look(Pose pose, double time, Point sight) {
        arrived = Double.isNaN(arrived) ? time : arrived;
        double turn = pose.toLocal(sight).angle();
        boolean isFacing = Math.abs(turn) < 0.3 || chassis.turningRadius() > 0;
        if (time - arrived > (isFacing ? PLANNING_PERIOD + 0.3 : LOOKING)) {
            return giveUp(sight);
        }
        return new DriveCommand(0, isFacing ? 0 : Math.copySign(0.6, turn));
    }

    private DriveCommand giveUp(Point sight) {
        givenUp.add(sight);
        route = Optional.empty();
        return DriveCommand.STILL;
    }

    private DriveCommand finish(String outcome) {
        status = new Status(outcome, true, List.of());
        return DriveCommand.STILL;
    }
}
