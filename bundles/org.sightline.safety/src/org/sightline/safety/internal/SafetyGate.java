package org.sightline.safety.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sightline.core.control.DriveCommand;
import org.sightline.core.stream.Sample;

/**
 * Decides what is sent to a vehicle. It has no thread and no clock of its own, so the same rules hold live and in a
 * simulation that runs faster. Times are in seconds.
 */
public final class SafetyGate {
    /** How often {@link #tick} is to be called. */
    public static final double PERIOD = 0.02;

    /** A proposal must be made within this time of its scan. */
    public static final double FRESH = Heartbeats.FRESH;

    /** In m/s² and rad/s². */
    static final double ACCELERATION = 0.8;

    static final double TURN_ACCELERATION = Math.toRadians(120);

    /** Overdue for so long, the gate disarms. */
    private static final double GIVE_UP = 1;
    /** After disarming, zero is repeated for so long, in case one message is lost. */
    private static final double ZEROS = 0.5;
    /** In m/s. No laser need look backwards, so reversing is slow. */
    private static final double REVERSE_SPEED = 0.3;
    /** In m/s, of any part of the outline. Without odometry, errors grow with the speed. */
    private static final double SPEED_WITHOUT_ODOMETRY = 0.5;

    private static final double[] SLOWDOWNS = {1, 0.8, 0.6, 0.45, 0.3, 0.2, 0.1};

    private final Chassis chassis;
    /** Which limiter the vehicle has is not known, so it must be safe under each. */
    private final List<Momentum> momenta;

    private Perception perception;
    private DriveCommand proposal = DriveCommand.STILL;
    private DriveCommand sent = DriveCommand.STILL;
    private double proposed = Double.NEGATIVE_INFINITY;
    private double ticked = Double.NaN;
    private double disarmed = Double.NEGATIVE_INFINITY;
    private double roundTrip;
    private boolean isArmed;
    private boolean mayDriveBlind;
    private String note = "Not armed";

    /**
     * How the gate stands.
     *
     * @param mayDriveBlind whether a person has allowed driving onto unseen ground
     * @param note what it is doing, or why it is not
     */
    public record State(boolean isArmed, boolean mayDriveBlind, String note) {}

    public SafetyGate(Chassis chassis) {
        this.chassis = chassis;
        momenta = Stream.of(Limiter.values())
                .map(limiter -> new Momentum(chassis, limiter))
                .toList();
        perception = knowingNothing(chassis);
    }

    /** Only a person's own act may call this. Gives whether it armed, which takes fresh scans. */
    public synchronized boolean arm(double now) {
        if (perception.heartbeats().overdue(now) > 0) {
            note = "Not armed: " + perception.heartbeats().lack(now, "no fresh scans");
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

    /** Only a person's own act may allow it. What has been seen is avoided all the same. */
    public synchronized void allowUnseenGround(boolean isAllowed) {
        mayDriveBlind = isAllowed;
    }

    /** What was seen through an old link may lie in another frame, and what was allowed was allowed there. */
    public synchronized void reset(String reason, double now) {
        disarm(reason, now);
        perception = knowingNothing(chassis);
        mayDriveBlind = false;
    }

    public synchronized State state() {
        return new State(isArmed, mayDriveBlind, note);
    }

    public synchronized boolean isArmed() {
        return isArmed;
    }

    public synchronized String note() {
        return note;
    }

    public synchronized DriveCommand sent() {
        return sent;
    }

    /** The link's own, which adds to the delay that is assumed. NaN where it is not known. */
    public synchronized void setRoundTrip(double seconds) {
        roundTrip = seconds > 0 ? seconds : 0;
    }

    public synchronized void observe(Sample sample, double now) {
        perception.observe(sample, now);
    }

    public synchronized void propose(DriveCommand command, double now) {
        proposal = command;
        proposed = now;
    }

    /** What to send now, if anything. */
    public synchronized Optional<DriveCommand> tick(double now) {
        double step = Double.isNaN(ticked) ? 0 : now - ticked;
        ticked = now;
        momenta.forEach(momentum -> momentum.follow(sent, step, now));
        perception.reckoning().follow(sent, momenta.getFirst().velocity(), step, now);
        if (perception.heartbeats().overdue(now) > GIVE_UP) {
            disarm(perception.heartbeats().lack(now, "the scans stopped"), now);
        }
        sent = isArmed ? allowed(now, Math.min(step, Heartbeats.FRESH)) : DriveCommand.STILL;
        return isArmed || now - disarmed <= ZEROS ? Optional.of(sent) : Optional.empty();
    }

    private DriveCommand allowed(double now, double step) {
        Heartbeats heartbeats = perception.heartbeats();
        if (heartbeats.overdue(now) > 0) {
            return hold(heartbeats.lack(now, "the scans are stale"));
        }
        if (perception.isTouchedSomewhere(now)) {
            return hold("a bumper is pressed");
        }
        note = "Armed";
        if (now - proposed > heartbeats.patience() || proposal.equals(DriveCommand.STILL)) {
            return DriveCommand.STILL;
        }
        DriveCommand next = chassis.limit(ramp(withinSpeedLimits(proposal), step));
        Lookahead lookahead = new Lookahead(chassis, perception, momenta, next, mayDriveBlind, roundTrip, now);
        String inTheWay = "";
        for (double share : SLOWDOWNS) {
            DriveCommand slower = Chassis.scaled(next, share);
            Optional<Lookahead.Hindrance> hindrance = lookahead.hindrance(slower);
            if (hindrance.isEmpty()) {
                note = share < 1 ? "Slowing for " + inTheWay : note;
                return slower;
            }
            inTheWay = hindrance.get().words();
        }
        return hold(inTheWay + " is in the way");
    }

    private DriveCommand hold(String reason) {
        note = "Holding: " + reason;
        return DriveCommand.STILL;
    }

    private DriveCommand withinSpeedLimits(DriveCommand command) {
        DriveCommand wanted = chassis.limit(command);
        double excess = Math.max(
                -wanted.speed() / REVERSE_SPEED,
                perception.reckoning().hasOdometry() ? 0 : chassis.cornerSpeed(wanted) / SPEED_WITHOUT_ODOMETRY);
        return Chassis.scaled(wanted, 1 / Math.max(excess, 1));
    }

    /** Slowing down is never delayed. Speeding up is. */
    private DriveCommand ramp(DriveCommand wanted, double step) {
        double speed = Math.clamp(sent.speed(), Math.min(wanted.speed(), 0), Math.max(wanted.speed(), 0));
        double yawRate = Math.clamp(sent.yawRate(), Math.min(wanted.yawRate(), 0), Math.max(wanted.yawRate(), 0));
        return Limiter.IN_STEP.towards(new DriveCommand(speed, yawRate), wanted, ACCELERATION, TURN_ACCELERATION, step);
    }

    private static Perception knowingNothing(Chassis chassis) {
        double speed = chassis.maxSpeed();
        double stoppingWay = speed * (Heartbeats.LONGEST + speed / (2 * chassis.braking()));
        return new Perception(chassis, 2 * chassis.radius() + stoppingWay);
    }
}
