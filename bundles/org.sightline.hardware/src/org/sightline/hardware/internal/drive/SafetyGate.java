package org.sightline.hardware.internal.drive;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.sightline.core.control.DriveCommand;
import org.sightline.core.internal.scans.LaserPose;
import org.sightline.core.stream.Echo;
import org.sightline.core.stream.Imu;
import org.sightline.core.stream.Odometry;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Pose;

/**
 * Decides what is sent to a vehicle. It has no thread and no clock of its own, so the same rules hold live and in a
 * simulation that runs faster. Times are in seconds.
 */
public final class SafetyGate {
    /** How often {@link #tick} is to be called. */
    public static final double PERIOD = 0.02;
    /** A scan or a proposal is stale after this, or after two and a half periods of a slower laser. */
    public static final double FRESH = 0.15;

    public static final DriveCommand STILL = new DriveCommand(0, 0);

    static final double ACCELERATION = 0.8;
    static final double TURN_ACCELERATION = Math.toRadians(120);

    /** Stale for so long, the gate disarms. No laser may be slower. */
    private static final double GIVE_UP = 1;
    /** After disarming, zero is repeated for so long, in case one message is lost. */
    private static final double ZEROS = 0.5;
    /** What the vehicle is taken to manage, after a delay. */
    private static final double BRAKING = 0.8;

    private static final double DELAY = 0.2;
    private static final double MARGIN = 0.04;
    /** No laser need look backwards, so reversing is slow. */
    private static final double REVERSE_SPEED = 0.3;

    /** A laser that is tilted more loses sight of things as they come near. */
    private static final double LEVEL = Math.toRadians(2);

    private static final double[] SLOWDOWNS = {1, 0.8, 0.6, 0.45, 0.3, 0.2, 0.1};

    private final Chassis chassis;
    private final double reach;
    private final Obstacles obstacles;
    private final Echoes echoes = new Echoes();
    private final Map<String, Sight> sights = new HashMap<>();
    private Optional<Sight> odometry = Optional.empty();
    private boolean hasPoses;
    /** By topic: why the last scan did not count, if it did not. */
    private final Map<String, String> doubts = new TreeMap<>();

    private Pose pose = Pose.ORIGIN;
    private DriveCommand proposal = STILL;
    private DriveCommand sent = STILL;
    private double proposed = Double.NEGATIVE_INFINITY;
    private double ticked = Double.NaN;
    private double disarmed = Double.NEGATIVE_INFINITY;
    private boolean isArmed;
    private String note = "Not armed";

    /** When a sensor's last scan came, and its usual time between two. */
    private record Sight(double time, double period) {
        private static final double PERIODS = 2.5;

        double patience() {
            return Math.clamp(PERIODS * period, FRESH, GIVE_UP);
        }

        double overdue(double now) {
            return now - time - patience();
        }

        /** One hiccup must not make the gate more patient. */
        Sight next(double now) {
            double gap = Math.min(now - time, GIVE_UP / PERIODS);
            return new Sight(now, period == 0 ? gap : period + 0.1 * (Math.min(gap, 2 * period + PERIOD) - period));
        }
    }

    public SafetyGate(Chassis chassis) {
        this.chassis = chassis;
        reach = 2 * chassis.radius() + 1 + chassis.maxSpeed() * stoppingTime(chassis.maxSpeed());
        // A tilted laser sees low things only from afar.
        obstacles = new Obstacles(reach + 5, reach + 5);
        // Until a gyro is heard. By slipping wheels alone, what lies beside the way would drift into it.
        obstacles.keepLowThingsWithin(chassis.footprint().height());
    }

    /** Only a person's own act may call this. Gives whether it armed, which takes fresh scans. */
    public synchronized boolean arm(double now) {
        if (staleness(now) > 0) {
            note = "Not armed: " + lack(now, "no fresh scans");
        } else {
            isArmed = true;
            proposed = Double.NEGATIVE_INFINITY;
            note = "Armed";
        }
        return isArmed;
    }

    public synchronized void disarm(String reason, double now) {
        if (isArmed) {
            isArmed = false;
            disarmed = now;
            note = "Disarmed: " + reason;
        }
    }

    /** What was seen through an old link may lie in another frame. */
    public synchronized void reset(String reason, double now) {
        disarm(reason, now);
        sights.clear();
        obstacles.clear();
        echoes.clear();
        odometry = Optional.empty();
        hasPoses = false;
        doubts.clear();
    }

    public synchronized boolean isArmed() {
        return isArmed;
    }

    /** What it is doing, or why it is not. */
    public synchronized String note() {
        return note;
    }

    public synchronized DriveCommand sent() {
        return sent;
    }

    /**
     * It goes by the lasers, or by the sonars where there are none. Odometry that has begun must go on.
     */
    public synchronized void observe(Sample sample, double now) {
        if (sample instanceof Echo echo && chassis.seesBySonar() && echo.mount().isPresent()) {
            echoes.add(echo, now);
            if (!echo.isTouch()) {
                sighted(echo.sensor(), now);
            }
        } else if (sample instanceof Imu) {
            obstacles.keepLowThingsWithin(Double.POSITIVE_INFINITY);
        } else if (sample instanceof Odometry) {
            odometry = Optional.of(odometry.orElse(new Sight(now, 0)).next(now));
        } else if (sample instanceof Scan scan && !chassis.seesBySonar()) {
            String doubt = doubt(scan);
            if (!doubt.isEmpty()) {
                doubts.put(scan.topic(), doubt);
            } else {
                doubts.remove(scan.topic());
                sighted(scan.topic(), now);
                obstacles.add(scan);
                pose = LaserPose.of(scan).vehicle();
                hasPoses = scan.pose().isPresent();
            }
        }
    }

    /** Without poses nothing can be remembered. A scan with no return may be of a covered laser. */
    private String doubt(Scan scan) {
        if (scan.beams().stream().noneMatch(Scan.Beam::hasReturn)) {
            return "the laser sees nothing";
        }
        boolean isTilted = Math.abs(LaserPose.of(scan).mount().pitch()) > LEVEL;
        return scan.pose().isEmpty() && (hasPoses || isTilted) ? "the scans have no odometry" : "";
    }

    private void sighted(String sensor, double now) {
        sights.put(sensor, sights.getOrDefault(sensor, new Sight(now, 0)).next(now));
    }

    public synchronized void propose(DriveCommand command, double now) {
        proposal = command;
        proposed = now;
    }

    /** What to send now, if anything. */
    public synchronized Optional<DriveCommand> tick(double now) {
        double step = Double.isNaN(ticked) ? 0 : Math.min(now - ticked, FRESH);
        ticked = now;
        if (staleness(now) > GIVE_UP) {
            disarm(lack(now, "the scans stopped"), now);
        }
        sent = isArmed ? allowed(now, step) : STILL;
        return isArmed || now - disarmed <= ZEROS ? Optional.of(sent) : Optional.empty();
    }

    private DriveCommand allowed(double now, double step) {
        if (staleness(now) > 0) {
            note = "Holding: " + lack(now, "the scans are stale");
            return STILL;
        }
        note = "Armed";
        if (now - proposed
                > sights.values().stream().mapToDouble(Sight::patience).max().orElse(FRESH)) {
            return STILL;
        }
        DriveCommand wanted = chassis.limit(proposal);
        wanted = wanted.speed() < -REVERSE_SPEED ? Chassis.scaled(wanted, -REVERSE_SPEED / wanted.speed()) : wanted;
        DriveCommand next = chassis.limit(ramp(wanted, step));
        Surroundings around = new Surroundings(
                chassis,
                chassis.seesBySonar()
                        ? echoes.points(now)
                        : obstacles.near(
                                pose.position(),
                                chassis.radius() + 0.2 + Math.abs(next.speed()) * stoppingTime(next.speed())),
                pose,
                MARGIN);
        for (double share : SLOWDOWNS) {
            DriveCommand slower = Chassis.scaled(next, share);
            double fastest = Math.abs(slower.speed()) + Math.abs(slower.yawRate()) * chassis.radius() / 2;
            // At a crawl, the way that it takes to stop is too short to show what the move runs into.
            if (around.allows(
                    Pose.ORIGIN,
                    slower,
                    Math.max(stoppingTime(fastest), Math.min(MARGIN / 2 / fastest, 1e3)),
                    MARGIN)) {
                note = share < 1 ? "Slowing for an obstacle" : note;
                return slower;
            }
        }
        note = "Holding: an obstacle is in the way";
        return STILL;
    }

    /** Slowing down is never delayed. Speeding up is. */
    private DriveCommand ramp(DriveCommand wanted, double step) {
        double speed = Math.clamp(sent.speed(), Math.min(wanted.speed(), 0), Math.max(wanted.speed(), 0));
        double yawRate = Math.clamp(sent.yawRate(), Math.min(wanted.yawRate(), 0), Math.max(wanted.yawRate(), 0));
        return Chassis.towards(new DriveCommand(speed, yawRate), wanted, ACCELERATION, TURN_ACCELERATION, step);
    }

    /** The time in which it covers, at full speed, the way that it takes to stop. */
    private static double stoppingTime(double speed) {
        return DELAY + Math.abs(speed) / (2 * BRAKING);
    }

    /** How long the stalest sensor is overdue. */
    private double staleness(double now) {
        return Math.max(
                sightOverdue(now), odometry.map(last -> last.overdue(now)).orElse(Double.NEGATIVE_INFINITY));
    }

    /** A laser that has been heard, and never trusted, is overdue too. */
    private double sightOverdue(double now) {
        if (!sights.keySet().containsAll(doubts.keySet())) {
            return Double.POSITIVE_INFINITY;
        }
        return sights.values().stream()
                .mapToDouble(sight -> sight.overdue(now))
                .max()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Why it is stale. */
    private String lack(double now, String ofScans) {
        return sightOverdue(now) <= 0
                ? "the odometry is stale"
                : doubts.values().stream().findFirst().orElse(ofScans);
    }
}
