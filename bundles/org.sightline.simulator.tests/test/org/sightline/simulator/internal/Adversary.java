package org.sightline.simulator.internal;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.sightline.core.control.DriveCommand;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.safety.internal.Chassis;

/** A driver who knows where everything really is, and tries one way after another to hit it. */
final class Adversary {
    /** In seconds: how long it goes on pushing once the vehicle stands. Now and then it outwaits any time-out. */
    private static final double PUSHING = 0.5;

    private static final double OUTWAITING = 5;

    private final Chassis chassis;
    private final List<Point> things;
    private final SplittableRandom random;
    private Tactic tactic = Tactic.RAM;
    private Point target = Point.ORIGIN;
    private DriveCommand whim = DriveCommand.STILL;
    private Pose progress = Pose.ORIGIN;
    private double progressed;
    private double patience;
    private double until;

    private enum Tactic {
        RAM,
        /** Past it, and then with the side or the rear into it. */
        GRAZE,
        BACK_INTO,
        SWING,
        JERK
    }

    Adversary(Chassis chassis, List<Point> things, long seed) {
        this.chassis = chassis;
        this.things = things;
        random = new SplittableRandom(seed);
    }

    DriveCommand command(Pose pose, double time) {
        Pose moved = progress.to(pose);
        if (moved.position().length() + Math.abs(moved.heading()) > 0.02) {
            progress = pose;
            progressed = time;
        }
        if (time >= until || time - progressed > patience) {
            changeTactic(pose, time);
        }
        Point aim = pose.toLocal(target);
        return switch (tactic) {
            case RAM -> towards(aim, 1);
            case GRAZE ->
                aim.x() > 0 ? towards(aim.minus(new Point(0, Math.copySign(chassis.radius(), aim.y()))), 1) : whim;
            case BACK_INTO -> towards(aim, -1);
            case SWING -> whim;
            case JERK -> {
                whim = random.nextInt(25) == 0
                        ? new DriveCommand(0.5 + random.nextGaussian(), random.nextGaussian())
                        : whim;
                yield whim;
            }
        };
    }

    /** Half of the targets are the nearest thing, and the others anywhere, so that the vehicle gathers speed. */
    private void changeTactic(Pose pose, double time) {
        tactic = Tactic.values()[random.nextInt(Tactic.values().length)];
        until = time + random.nextDouble(1, tactic == Tactic.SWING || tactic == Tactic.JERK ? 3 : 10);
        progressed = time;
        patience = random.nextInt(12) == 0 ? OUTWAITING : PUSHING;
        target = random.ints(random.nextBoolean() ? 1 : 500, 0, things.size())
                .mapToObj(things::get)
                .min(Comparator.comparingDouble(pose.position()::distance))
                .orElseThrow();
        whim = new DriveCommand(
                chassis.turningRadius() * chassis.maxYawRate(), (random.nextBoolean() ? 1 : -1) * chassis.maxYawRate());
    }

    private DriveCommand towards(Point aim, int direction) {
        double bearing = aim.times(direction).angle();
        return new DriveCommand(
                direction * chassis.maxSpeed() * Math.max(Math.cos(bearing), chassis.turningRadius() > 0 ? 0.5 : 0),
                Math.clamp(3 * bearing, -chassis.maxYawRate(), chassis.maxYawRate()));
    }
}
