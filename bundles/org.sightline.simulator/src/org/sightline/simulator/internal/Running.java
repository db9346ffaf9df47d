package org.sightline.simulator.internal;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.sightline.core.control.DriveCommand;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;
import org.sightline.geometry.Pose;
import org.sightline.model.Gyro;
import org.sightline.model.Vehicle;
import org.sightline.safety.internal.Chassis;
import org.sightline.safety.internal.Limiter;

/** How the vehicle really moves, and where its own wheels and gyro say that it is. */
final class Running {
    /** In seconds. Like the paper's wheelchair, it halts when commands stop. */
    static final double COMMAND_TIMEOUT = 0.3;

    /** In m/s² and rad/s². It brakes only as well as its document says. */
    private static final double ACCELERATION = 2;

    private static final double TURN_ACCELERATION = 4;
    /** Of the body on a snow road at speed, in pitch and in roll. */
    private static final double SWAY = Math.toRadians(0.5);

    private static final double GYRO_NOISE = Math.toRadians(0.02);

    private final Chassis chassis;
    private final Limiter limiter;
    private final World world;
    private final double track;
    private final double slip;
    private final boolean hasGyro;
    private final RandomGenerator random;
    private final List<Wander> slips;
    private final List<Wander> sways;
    private final Wander bias;
    private DriveCommand command = DriveCommand.STILL;
    private double commandAge;
    private DriveCommand wheels = DriveCommand.STILL;
    private Pose pose;
    private Pose odometry;
    private Point lean = Point.ORIGIN;
    private Point3 turned = new Point3(0, 0, 0);
    private double driven;
    private int collisions;
    private boolean isTouching;

    Running(Vehicle vehicle, World world, Pose start, Conditions conditions, RandomGenerator random) {
        chassis = Chassis.of(vehicle);
        this.world = world;
        this.random = random;
        track = vehicle.getDrive().getTrack();
        slip = conditions.slip();
        limiter = conditions.limiter();
        Optional<Gyro> gyro = vehicle.getSensors().stream()
                .filter(Gyro.class::isInstance)
                .map(Gyro.class::cast)
                .findFirst();
        hasGyro = gyro.isPresent();
        slips = List.of(new Wander(slip / 2, 1, random), new Wander(slip / 2, 1, random));
        sways = List.of(new Wander(SWAY, 0.5, random), new Wander(SWAY, 0.5, random));
        bias = new Wander(gyro.map(Gyro::getBias).orElse(0.0), 300, random);
        pose = start;
        odometry = start;
    }

    void command(DriveCommand next) {
        command = chassis.limit(next);
        commandAge = 0;
    }

    void step(double seconds) {
        commandAge += seconds;
        DriveCommand wanted = commandAge > COMMAND_TIMEOUT ? DriveCommand.STILL : command;
        wheels = chassis.respond(limiter, wheels, wanted, ACCELERATION, TURN_ACCELERATION, seconds);
        DriveCommand actual = slipped(seconds);
        Pose next = pose.then(Chassis.arc(actual, seconds));
        if (!next.equals(pose) && world.clearance(chassis, next, 0.01) <= 0) {
            // The wheels stall against it. It counts once, until the vehicle has come clear.
            collisions += isTouching ? 0 : 1;
            isTouching = true;
            wheels = DriveCommand.STILL;
            actual = DriveCommand.STILL;
        } else {
            isTouching = isTouching && world.clearance(chassis, next, 0.05) < 0.05;
            pose = next;
        }
        driven += Math.abs(actual.speed()) * seconds;
        double gyroRate = actual.yawRate() + bias.after(seconds) + GYRO_NOISE * random.nextGaussian();
        // As is usual, the heading is held while the wheels stand still.
        odometry = odometry.then(Chassis.arc(
                new DriveCommand(
                        wheels.speed(), hasGyro && !wheels.equals(DriveCommand.STILL) ? gyroRate : wheels.yawRate()),
                seconds));
        double rough = world.hasSnow() ? Math.min(Math.abs(actual.speed()) / 0.5, 1) : 0;
        lean = lean.towards(
                new Point(sways.getFirst().after(seconds), sways.getLast().after(seconds)).times(rough),
                Math.min(seconds / 0.1, 1));
        turned = new Point3(lean.x(), lean.y(), turned.z() + gyroRate * seconds);
    }

    Pose pose() {
        return pose;
    }

    Pose odometry() {
        return odometry;
    }

    /** Its roll and its pitch. */
    Point lean() {
        return lean;
    }

    /** What a gyro has integrated about each axis. */
    Point3 turned() {
        return turned;
    }

    /** As its wheels tell. */
    DriveCommand velocity() {
        return wheels;
    }

    double speed() {
        return wheels.speed();
    }

    double driven() {
        return driven;
    }

    int collisions() {
        return collisions;
    }

    double clearance(double upTo) {
        return world.clearance(chassis, pose, upTo);
    }

    /** Wheels that slip unequally turn a vehicle that is steered by them, but not one with steered front wheels. */
    private DriveCommand slipped(double seconds) {
        double leftGrip = 1 - Math.clamp(slip + slips.getFirst().after(seconds), 0, 2 * slip);
        double rightGrip = 1 - Math.clamp(slip + slips.getLast().after(seconds), 0, 2 * slip);
        if (chassis.turningRadius() > 0) {
            return Chassis.scaled(wheels, (leftGrip + rightGrip) / 2);
        }
        double left = leftGrip * (wheels.speed() - wheels.yawRate() * track / 2);
        double right = rightGrip * (wheels.speed() + wheels.yawRate() * track / 2);
        return new DriveCommand((left + right) / 2, (right - left) / track);
    }
}
