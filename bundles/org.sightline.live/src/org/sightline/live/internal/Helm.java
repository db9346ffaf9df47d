package org.sightline.live.internal;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.sightline.core.control.Controller;
import org.sightline.core.control.DriveCommand;
import org.sightline.core.control.Status;
import org.sightline.core.stream.Sample;
import org.sightline.drivers.internal.link.Threads;
import org.sightline.safety.internal.Chassis;
import org.sightline.safety.internal.SafetyGate;

/**
 * The one way to a live vehicle's wheels. Only the helm's own thread talks to the link, and the controller runs on
 * another, so neither a controller nor a driver that hangs can hold up a Stop.
 */
public final class Helm implements AutoCloseable {
    /** In seconds. Over a link that is slower, scans are old when they come. */
    private static final double SLOWEST_LINK = 0.25;
    /** A controller that is busy for longer is given up, and so is a person whose window no longer answers. */
    private static final double HUNG = 1.5;
    /** A vehicle that has not answered for so long is disarmed. */
    private static final double UNANSWERED = 1;
    /** How long a link that is about to go is waited for, so that it gets its zero. */
    private static final double LAST_ZERO = 1;

    private final SafetyGate gate;
    private final Wheels wheels;
    private final Listener listener;
    private final Thread ticker;
    private final AtomicLong rounds = new AtomicLong();
    private volatile Optional<ControllerThread> controller = Optional.empty();
    private volatile double attended = Threads.now();
    private volatile boolean isClosed;
    private long stops;

    /**
     * The vehicle's end of a link. Only sending may take time.
     *
     * @param latency the round trip in seconds, or NaN
     */
    record Wheels(BooleanSupplier canDrive, DoubleSupplier latency, Consumer<DriveCommand> sender) {}

    /** Hears each round of the gate on the helm's thread, and must not keep it. */
    @FunctionalInterface
    interface Listener {
        void decided(SafetyGate.State state, Optional<DriveCommand> sent);
    }

    Helm(Chassis chassis, Wheels wheels, Listener listener) {
        gate = new SafetyGate(chassis);
        this.wheels = wheels;
        this.listener = listener;
        ticker = Threads.start("Sightline gate", this::keepTicking);
    }

    /** Only a person's own act may call this. Without a controller, that person steers. Gives whether it armed. */
    public synchronized boolean arm(Optional<Controller> driver) {
        stop("another driver took over");
        attend();
        if (isClosed || isSlow() || !wheels.canDrive.getAsBoolean() || !gate.arm(Threads.now())) {
            return false;
        }
        controller = driver.map(each -> new ControllerThread(each, this::proposeFor, this::stopFor));
        return true;
    }

    /** Disarms, and has zero sent at once. It does not wait for the link. */
    public synchronized void stop(String reason) {
        stops++;
        gate.disarm(reason, Threads.now());
        controller.ifPresent(ControllerThread::dismiss);
        LockSupport.unpark(ticker);
    }

    /** When a link is about to end, has ended or has begun. One that still carries gets its zero. */
    public void linkChanged() {
        synchronized (this) {
            stop("the link was lost");
            gate.reset("the link was lost", Threads.now());
        }
        awaitZero();
    }

    /** Only a person's own act may allow it. It holds until the link is lost. */
    public void allowUnseenGround(boolean isAllowed) {
        gate.allowUnseenGround(isAllowed);
    }

    /** A person's command. It must be repeated for as long as it is meant. */
    public synchronized void steer(DriveCommand command) {
        if (controller.isEmpty()) {
            gate.propose(command, Threads.now());
        }
    }

    /** Says that someone can still press Stop. It must be repeated while the vehicle is armed. */
    public void attend() {
        attended = Threads.now();
    }

    public void accept(Sample sample) {
        gate.observe(sample, Threads.now());
        controller.ifPresent(each -> each.hear(sample));
    }

    /** It changes with every stop, so that an arming that was asked for before one can be called off. */
    public synchronized long stops() {
        return stops;
    }

    public SafetyGate.State state() {
        return gate.state();
    }

    public boolean isArmed() {
        return gate.isArmed();
    }

    public String note() {
        return gate.note();
    }

    public DriveCommand sent() {
        return gate.sent();
    }

    /** Of the controller that drives, or drove last. */
    public Optional<Status> status() {
        return controller.map(ControllerThread::status);
    }

    /** Zero has been handed to the link when it returns, unless the driver hangs. */
    @Override
    public void close() {
        stop("the connection was closed");
        awaitZero();
        isClosed = true;
        Threads.join(ticker, LAST_ZERO);
    }

    private synchronized void proposeFor(ControllerThread source, DriveCommand command) {
        if (!source.isDismissed()) {
            gate.propose(command, Threads.now());
            // At once, or it would wait for up to a period.
            LockSupport.unpark(ticker);
        }
    }

    private synchronized void stopFor(ControllerThread source, String reason) {
        if (!source.isDismissed()) {
            stop(reason);
        }
    }

    /** The round that is under way may have been decided before the stop, so it takes two. */
    private void awaitZero() {
        long enough = rounds.get() + 2;
        boolean wasInterrupted = Thread.interrupted();
        for (double end = Threads.now() + LAST_ZERO;
                rounds.get() < enough && ticker.isAlive() && Threads.now() < end; ) {
            LockSupport.unpark(ticker);
            Threads.pause(0.001);
        }
        if (wasInterrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean isSlow() {
        return wheels.latency.getAsDouble() > SLOWEST_LINK;
    }

    private void keepTicking() {
        while (!isClosed) {
            try {
                Optional<DriveCommand> command = decide();
                command.ifPresent(wheels.sender);
                listener.decided(gate.state(), command);
            } catch (RuntimeException e) {
                gate.disarm("a command could not be sent: " + e, Threads.now());
            }
            rounds.incrementAndGet();
            LockSupport.parkNanos((long) (SafetyGate.PERIOD * 1e9));
        }
    }

    private synchronized Optional<DriveCommand> decide() {
        double now = Threads.now();
        double busy = controller.map(ControllerThread::busyFor).orElse(0.0);
        if (busy > SafetyGate.FRESH || isSlow()) {
            gate.propose(DriveCommand.STILL, now);
        }
        if (busy > HUNG) {
            gate.disarm(controller.orElseThrow().name() + " hangs", now);
        } else if (now - attended > HUNG) {
            gate.disarm("the workbench did not respond", now);
        } else if (wheels.latency.getAsDouble() > UNANSWERED) {
            gate.disarm("the vehicle does not answer", now);
        }
        if (!gate.isArmed()) {
            controller.ifPresent(ControllerThread::dismiss);
        }
        gate.setRoundTrip(wheels.latency.getAsDouble());
        return gate.tick(now);
    }
}
