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

/**
 * The vehicle's dynamics: its true motion under acceleration limits, wheel slip and collisions, and the odometry that
 * its wheels and gyro report. The figures of the noise models are assumed, not measured.
 */
final class Dynamics {
    /** Like the paper's wheelchair, the vehicle halts after this many seconds without a command. */
    static final double COMMAND_TIMEOUT = 0.3;

    /** In m/s², and the next in rad/s². The limits for braking come from the vehicle's document. */
    private static final double ACCELERATION = 2;

    private static final double TURN_ACCELERATION = 4;
    /** The standard deviation of the body's roll and pitch at speed on a snow road, in radians. */
    private static final double SWAY_SIGMA = Math.toRadians(0.5);

    /** The standard deviation of the white noise on the yaw rate in each step, in rad/s. */
    private static final double GYRO_SIGMA = Math.toRadians(0.02);

    /** The time over which a wheel's slip changes, in seconds. */
    private static final double SLIP_CORRELATION_TIME = 1;

    /** The time over which the sway changes, in seconds. */
    private static final double SWAY_CORRELATION_TIME = 0.5;

    /** The time over which the gyro's bias changes, in seconds. */
    private static final double BIAS_CORRELATION_TIME = 300;

    /** The sway grows with the speed up to this one, in m/s. */
    private static final double FULL_SWAY_SPEED = 0.5;

    /** The body follows the sway through a first-order low-pass filter with this time constant, in seconds. */
    private static final double TILT_TIME_CONSTANT = 0.1;

    /** A collision is over once the vehicle is this many metres clear. */
    private static final double RELEASE_CLEARANCE = 0.05;

    private final Chassis chassis;
    private final Limiter limiter;
    private final World world;
    private final double trackWidth;
    private final double slip;
    private final boolean hasGyro;
    private final RandomGenerator random;
    private final List<OrnsteinUhlenbeck> slipNoise;
    private final List<OrnsteinUhlenbeck> swayNoise;
    private final OrnsteinUhlenbeck gyroBias;
    private DriveCommand command = DriveCommand.STILL;
    private double commandAge;
    private DriveCommand wheelVelocity = DriveCommand.STILL;
    private Pose pose;
    private Pose odometry;
    private Point tilt = Point.ORIGIN;
    private Point3 gyroAngles = new Point3(0, 0, 0);
    private double driven;
    private int collisions;
    private boolean isTouching;

    Dynamics(Vehicle vehicle, World world, Pose start, Conditions conditions, RandomGenerator random) {
        chassis = Chassis.of(vehicle);
        this.world = world;
        this.random = random;
        trackWidth = vehicle.getDrive().getTrack();
        slip = conditions.slip();
        limiter = conditions.limiter();
        Optional<Gyro> gyro = vehicle.getSensors().stream()
                .filter(Gyro.class::isInstance)
                .map(Gyro.class::cast)
                .findFirst();
        hasGyro = gyro.isPresent();
        slipNoise = List.of(
                new OrnsteinUhlenbeck(slip / 2, SLIP_CORRELATION_TIME, random),
                new OrnsteinUhlenbeck(slip / 2, SLIP_CORRELATION_TIME, random));
        swayNoise = List.of(
                new OrnsteinUhlenbeck(SWAY_SIGMA, SWAY_CORRELATION_TIME, random),
                new OrnsteinUhlenbeck(SWAY_SIGMA, SWAY_CORRELATION_TIME, random));
        gyroBias = new OrnsteinUhlenbeck(gyro.map(Gyro::getBias).orElse(0.0), BIAS_CORRELATION_TIME, random);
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
        wheelVelocity = chassis.respond(limiter, wheelVelocity, wanted, ACCELERATION, TURN_ACCELERATION, seconds);
        DriveCommand actual = velocityWithSlip(seconds);
        Pose next = pose.then(Chassis.arc(actual, seconds));
        if (!next.equals(pose) && world.clearance(chassis, next, 0.01) <= 0) {
            // The wheels stall against the obstacle. One collision is counted until the vehicle has come clear.
            collisions += isTouching ? 0 : 1;
            isTouching = true;
            wheelVelocity = DriveCommand.STILL;
            actual = DriveCommand.STILL;
        } else {
            isTouching = isTouching && world.clearance(chassis, next, RELEASE_CLEARANCE) < RELEASE_CLEARANCE;
            pose = next;
        }
        driven += Math.abs(actual.speed()) * seconds;
        double gyroRate = actual.yawRate() + gyroBias.advance(seconds) + GYRO_SIGMA * random.nextGaussian();
        // The gyro is ignored while the wheels stand still, so that its bias does not turn the odometry.
        odometry = odometry.then(Chassis.arc(
                new DriveCommand(
                        wheelVelocity.speed(),
                        hasGyro && !wheelVelocity.equals(DriveCommand.STILL) ? gyroRate : wheelVelocity.yawRate()),
                seconds));
        double swayFactor = world.hasSnow() ? Math.min(Math.abs(actual.speed()) / FULL_SWAY_SPEED, 1) : 0;
        tilt = tilt.towards(
                new Point(
                                swayNoise.getFirst().advance(seconds),
                                swayNoise.getLast().advance(seconds))
                        .times(swayFactor),
                Math.min(seconds / TILT_TIME_CONSTANT, 1));
        gyroAngles = new Point3(tilt.x(), tilt.y(), gyroAngles.z() + gyroRate * seconds);
    }

    Pose pose() {
        return pose;
    }

    Pose odometry() {
        return odometry;
    }

    /** The body's roll as x and its pitch as y, in radians. */
    Point tilt() {
        return tilt;
    }

    /** What a gyro has integrated about each axis. */
    Point3 gyroAngles() {
        return gyroAngles;
    }

    /** The velocity that the wheel encoders measure, which does not show the slip. */
    DriveCommand velocity() {
        return wheelVelocity;
    }

    double speed() {
        return wheelVelocity.speed();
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

    /** The true velocity. Unequal slip turns a differential drive, but only slows one with Ackermann steering. */
    private DriveCommand velocityWithSlip(double seconds) {
        double leftGrip = 1 - Math.clamp(slip + slipNoise.getFirst().advance(seconds), 0, 2 * slip);
        double rightGrip = 1 - Math.clamp(slip + slipNoise.getLast().advance(seconds), 0, 2 * slip);
        if (chassis.turningRadius() > 0) {
            return Chassis.scaled(wheelVelocity, (leftGrip + rightGrip) / 2);
        }
        double left = leftGrip * (wheelVelocity.speed() - wheelVelocity.yawRate() * trackWidth / 2);
        double right = rightGrip * (wheelVelocity.speed() + wheelVelocity.yawRate() * trackWidth / 2);
        return new DriveCommand((left + right) / 2, (right - left) / trackWidth);
    }
}
