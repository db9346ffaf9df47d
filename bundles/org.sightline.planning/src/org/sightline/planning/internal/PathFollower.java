package org.sightline.planning.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sightline.core.control.DriveCommand;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Layer;
import org.sightline.core.result.Pen;
import org.sightline.core.stream.Odometry;
import org.sightline.freespace.internal.cse.Sight;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Angles;
import org.sightline.geometry.internal.Polylines;
import org.sightline.safety.internal.Chassis;
import org.sightline.safety.internal.Surroundings;

/**
 * Steers along a path, with the vehicle's whole outline in mind. It manoeuvres where steering would touch something.
 */
public final class PathFollower {
    /** More than the gate's, so that the gate seldom has to step in. */
    private static final double MARGIN = 0.08;

    private static final double SPACING = 0.05;
    /** With the path farther round than this, a vehicle that can turns on the spot. */
    private static final double SHARP = Math.toRadians(40);

    private static final int TRIED_STEPS = 30;
    private static final int MOST_MANOEUVRES = 12;
    /** In seconds. Without getting anywhere for so long, the way counts as blocked. */
    private static final double STUCK = 5;

    private final Chassis chassis;
    private final double speed;
    private final Sight seen;
    /** Lengths grow with the vehicle. */
    private final double scale;

    private List<Point> path = List.of();
    private int passed;
    private Optional<Stretch> stretch = Optional.empty();
    private int manoeuvres;
    private Odometry progress = new Odometry(Double.NaN, Pose.ORIGIN);
    private Point lastClear = Point.ORIGIN;

    private record Stretch(Manoeuvre manoeuvre, Pose start) {}

    public PathFollower(Chassis chassis, double speed) {
        this(chassis, speed, Sight.EVERYTHING);
    }

    /** One that backs onto ground that was not seen only if it must. */
    public PathFollower(Chassis chassis, double speed, Sight seen) {
        this.chassis = chassis;
        this.seen = seen;
        this.speed = Math.min(speed, chassis.maxSpeed());
        scale = Math.max(chassis.footprint().width() / 1.1, chassis.turningRadius() / 1.5);
    }

    /** How far around the vehicle obstacles matter. */
    public double reach() {
        return chassis.radius() + 2.2 * scale;
    }

    public void follow(List<Point> line) {
        path = Polylines.sample(line, SPACING);
        passed = 0;
    }

    /** What is left of the path. */
    public List<Point> ahead() {
        return path.subList(passed, path.size());
    }

    /** The same, to be drawn in a frame that has a pose in the path's. */
    public Layer routeAhead(Pose frame) {
        return new Layer.Lines(
                "Route",
                Ink.BLUE,
                Pen.BOLD,
                List.of(ahead().stream().map(frame::toLocal).toList()));
    }

    public boolean isManoeuvring() {
        return stretch.isPresent();
    }

    public boolean hasArrived(Pose pose) {
        return path.isEmpty()
                || path.size() - passed < scale / SPACING && pose.position().distance(path.getLast()) < 0.25 * scale;
    }

    /** Nothing where the way is blocked. The next call then starts afresh. */
    public Optional<DriveCommand> steer(Pose pose, double time, List<Point> obstacles) {
        passed = nearest(pose.position(), passed);
        Pose moved = progress.pose().to(pose);
        if (Double.isNaN(progress.time()) || moved.position().length() + Math.abs(moved.heading()) / 2 > 0.1) {
            progress = new Odometry(time, pose);
        }
        if (pose.position().distance(lastClear) > 2 * scale) {
            lastClear = pose.position();
            manoeuvres = 0;
        }
        Optional<DriveCommand> command =
                Math.abs(time - progress.time()) > STUCK ? Optional.empty() : decide(pose, time, obstacles);
        if (command.isEmpty()) {
            stretch = Optional.empty();
            manoeuvres = 0;
            progress = new Odometry(Double.NaN, pose);
        }
        return command;
    }

    private Optional<DriveCommand> decide(Pose pose, double time, List<Point> obstacles) {
        Optional<DriveCommand> going =
                stretch.flatMap(each -> goOn(each, pose)).filter(_ -> time - progress.time() < STUCK / 2);
        if (going.isPresent()) {
            return going;
        }
        boolean wasHeld = stretch.isEmpty() && time - progress.time() > STUCK / 3;
        stretch = Optional.empty();
        Surroundings around = new Surroundings(chassis, obstacles, pose, MARGIN);
        if (!wasHeld && isFree(pose, around)) {
            double room = around.room(Pose.ORIGIN, Double.NEGATIVE_INFINITY);
            double toEnd = pose.position().distance(path.getLast()) + (path.size() - passed) * SPACING / 2;
            return Optional.of(Chassis.scaled(
                    pursuit(pose, passed), Math.clamp(Math.min(room / 0.3, toEnd / 1.2) / scale, 0.35, 1)));
        }
        int goal = Math.min(passed + (int) (1.2 * scale / SPACING), path.size() - 1);
        Pose there = new Pose(
                path.get(goal),
                path.get(goal).minus(path.get(Math.max(goal - 4, 0))).angle());
        if (++manoeuvres <= MOST_MANOEUVRES) {
            stretch = Manoeuvre.towards(
                            pose.to(there),
                            goal < path.size() - 1,
                            chassis,
                            around,
                            place -> seen.sees(pose.toWorld(place)),
                            0.15 * scale)
                    .map(found -> new Stretch(found, pose));
        }
        return stretch.map(_ -> DriveCommand.STILL);
    }

    /** It slows towards the end of the stretch, so as not to overshoot. */
    private static Optional<DriveCommand> goOn(Stretch stretch, Pose pose) {
        DriveCommand move = stretch.manoeuvre.command();
        Pose moved = stretch.start.to(pose);
        double turned = Angles.positive(moved.heading() * Math.signum(move.yawRate()) + 0.5) - 0.5;
        double left = stretch.manoeuvre.seconds()
                - (move.yawRate() == 0 ? moved.x() / move.speed() : turned / Math.abs(move.yawRate()));
        return left < 0.05 ? Optional.empty() : Optional.of(Chassis.scaled(move, Math.clamp(3 * left, 0.5, 2)));
    }

    /** Whether the steering, played forward for a metre or so, keeps clear. */
    private boolean isFree(Pose start, Surroundings around) {
        Pose pose = start;
        int at = passed;
        double driven = 0;
        for (int step = 0;
                step < TRIED_STEPS && driven < scale && pose.position().distance(path.getLast()) > 0.2 * scale;
                step++) {
            at = nearest(pose.position(), at);
            DriveCommand command = pursuit(pose, at);
            double fastest = chassis.cornerSpeed(command);
            if (fastest == 0) {
                return false;
            }
            Pose move = Chassis.arc(command, 0.12 * scale / fastest);
            pose = pose.then(move);
            driven += move.position().length();
            if (!around.allows(start.to(pose))) {
                return false;
            }
        }
        return true;
    }

    private DriveCommand pursuit(Pose pose, int from) {
        Point aim = pose.toLocal(path.get(Math.min(from + (int) (0.7 * scale / SPACING), path.size() - 1)));
        if (chassis.turningRadius() > 0) {
            return aim.x() <= 0
                    ? DriveCommand.STILL
                    : chassis.limit(new DriveCommand(speed, speed * 2 * aim.y() / aim.dot(aim)));
        }
        double pace = speed / 0.7;
        return chassis.limit(new DriveCommand(
                speed * Math.max(1 - Math.abs(aim.angle()) / SHARP, 0),
                pace * Math.clamp(2 * aim.angle() / scale, -0.8, 0.8)));
    }

    /** The nearest point of the next stretch, so that a path that comes back is not cut short. */
    private int nearest(Point place, int from) {
        return IntStream.range(from, Math.min(from + (int) (1.5 * scale / SPACING), path.size()))
                .boxed()
                .min(Comparator.comparingDouble(i -> path.get(i).distance(place)))
                .orElse(from);
    }
}
