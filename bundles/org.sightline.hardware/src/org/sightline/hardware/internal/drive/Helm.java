package org.sightline.hardware.internal.drive;

import java.util.Optional;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.function.Supplier;
import org.sightline.core.control.Controller;
import org.sightline.core.control.DriveCommand;
import org.sightline.core.control.Status;
import org.sightline.core.driver.Link;
import org.sightline.core.internal.plugins.Guard;
import org.sightline.core.internal.plugins.PluginFault;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.Scan;
import org.sightline.hardware.internal.Threads;

/**
 * The one way to a live vehicle's wheels. The gate ticks on a thread of its own, and the controller runs on another,
 * so one that throws or hangs cannot keep the vehicle moving.
 */
public final class Helm implements AutoCloseable {
    /** In seconds. Over a link that is slower, scans are old when they come. */
    private static final double SLOWEST_LINK = 0.25;
    /** A controller that is busy for longer is given up, and so is a person whose window no longer answers. */
    private static final double HUNG = 1.5;

    private static final int BACKLOG = 500;

    private final SafetyGate gate;
    private final Supplier<Optional<Link>> link;
    private final Thread ticker;
    private volatile Optional<Steersman> steersman = Optional.empty();
    private volatile double attended = Threads.now();
    private volatile boolean isClosed;
    private long stops;

    public Helm(Chassis chassis, Supplier<Optional<Link>> link) {
        gate = new SafetyGate(chassis);
        this.link = link;
        ticker = Threads.start("Sightline gate", this::keepTicking);
    }

    /** Only a person's own act may call this. Without a controller, that person steers. Gives whether it armed. */
    public synchronized boolean arm(Optional<Controller> controller) {
        stop("another driver took over");
        attend();
        if (isClosed || link.get().filter(Link::canDrive).isEmpty() || !gate.arm(Threads.now())) {
            return false;
        }
        steersman = controller.map(Steersman::new);
        return true;
    }

    /** Sends zero at once, and disarms. */
    public synchronized void stop(String reason) {
        stops++;
        gate.disarm(reason, Threads.now());
        steersman.ifPresent(Steersman::dismiss);
        tick();
    }

    /** When a link is about to end, has ended or has begun. One that still carries gets its zero. */
    public synchronized void linkChanged() {
        stops++;
        gate.reset("the link was lost", Threads.now());
        steersman.ifPresent(Steersman::dismiss);
        tick();
    }

    /** A person's command. It must be repeated for as long as it is meant. */
    public synchronized void steer(DriveCommand command) {
        if (steersman.isEmpty()) {
            gate.propose(command, Threads.now());
        }
    }

    /** Says that someone can still press Stop. It must be repeated while the vehicle is armed. */
    public void attend() {
        attended = Threads.now();
    }

    public void accept(Sample sample) {
        if (!isSlow()) {
            gate.observe(sample, Threads.now());
        }
        steersman.ifPresent(each -> each.hear(sample));
    }

    /** It changes with every stop, so that an arming that was asked for before one can be called off. */
    public synchronized long stops() {
        return stops;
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
        return steersman.map(each -> each.status);
    }

    @Override
    public void close() {
        isClosed = true;
        stop("the connection was closed");
        Threads.join(ticker, 1);
    }

    private boolean isSlow() {
        return link.get().filter(each -> each.latency() > SLOWEST_LINK).isPresent();
    }

    private void keepTicking() {
        while (!isClosed) {
            synchronized (this) {
                double busy = steersman.map(Steersman::busyFor).orElse(0.0);
                if (busy > SafetyGate.FRESH || isSlow()) {
                    gate.propose(SafetyGate.STILL, Threads.now());
                }
                if (busy > HUNG || Threads.now() - attended > HUNG) {
                    gate.disarm(
                            busy > HUNG ? steersman.orElseThrow().name + " hangs" : "the workbench did not respond",
                            Threads.now());
                }
                if (!gate.isArmed()) {
                    steersman.ifPresent(Steersman::dismiss);
                }
                tick();
            }
            Threads.pause(SafetyGate.PERIOD);
        }
    }

    private void tick() {
        try {
            gate.tick(Threads.now())
                    .ifPresent(command -> link.get().filter(Link::canDrive).ifPresent(each -> each.send(command)));
        } catch (RuntimeException e) {
            gate.disarm("a command could not be sent: " + e, Threads.now());
        }
    }

    /** Feeds one controller. */
    private final class Steersman {
        private final BlockingDeque<Sample> waiting = new LinkedBlockingDeque<>(BACKLOG);
        private final Thread thread;
        private final String name;
        private volatile Status status = Status.of("Starting");
        private volatile double busySince = Double.NaN;
        private volatile boolean isDismissed;

        Steersman(Controller controller) {
            name = Guard.nameOf(controller);
            thread = Threads.start("Sightline controller", () -> run(controller));
        }

        /** A controller that is behind gets only the newest scan of each laser. */
        void hear(Sample sample) {
            if (sample instanceof Scan scan) {
                waiting.removeIf(
                        old -> old instanceof Scan other && other.topic().equals(scan.topic()));
            }
            while (!isDismissed && !waiting.offer(sample)) {
                waiting.poll();
            }
        }

        double busyFor() {
            double since = busySince;
            return isDismissed || Double.isNaN(since) ? 0 : Threads.now() - since;
        }

        void dismiss() {
            isDismissed = true;
            thread.interrupt();
        }

        private void run(Controller controller) {
            String ending = "the controller failed";
            try {
                while (!isDismissed && !status.isFinished()) {
                    Threads.poll(waiting, 0.1).ifPresent(sample -> step(controller, sample));
                }
                ending = status.text();
            } catch (PluginFault e) {
                ending = e.toString();
            } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
                ending += " with " + e;
            } finally {
                synchronized (Helm.this) {
                    if (!isDismissed) {
                        stop(ending);
                    }
                }
            }
        }

        private void step(Controller controller, Sample sample) {
            busySince = Threads.now();
            Optional<DriveCommand> command = controller.accept(sample);
            status = controller.status();
            synchronized (Helm.this) {
                // An answer that took long is about a scan that is stale by now.
                if (!isDismissed && busyFor() <= SafetyGate.FRESH) {
                    command.ifPresent(each -> {
                        gate.propose(each, Threads.now());
                        // At once, or it would wait for up to a period.
                        tick();
                    });
                }
                busySince = Double.NaN;
            }
        }
    }
}
