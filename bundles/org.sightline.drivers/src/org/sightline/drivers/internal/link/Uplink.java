package org.sightline.drivers.internal.link;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.control.DriveCommand;
import org.sightline.core.driver.Link;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.Scan;

/**
 * Keeps a link to a device open, on a thread of its own: it notices silence, and reconnects with back-off. That thread
 * also asks the link for its figures, so that a driver that hangs holds up neither the window nor the gate.
 */
public final class Uplink implements AutoCloseable {
    /** In seconds, like the others. A device that speaks seldom is given two and a half of its own periods. */
    private static final double STALE = 0.8;

    private static final double SILENT = 3;
    private static final double FIRST_WAIT = 0.25;
    private static final double LONGEST_WAIT = 8;
    private static final double FIGURES_PERIOD = 0.02;
    private static final int MAX_WARNINGS = 20;

    private final Endpoint endpoint;

    private final Listener listener;
    private final Thread thread =
            Thread.ofPlatform().daemon().name("Sightline link").unstarted(this::run);
    private final Set<String> warnings = new CopyOnWriteArraySet<>();
    private final Rate samples = new Rate();
    private final Rate scans = new Rate();
    private volatile Optional<Link> link = Optional.empty();
    private volatile Figures figures = Figures.NONE;
    private volatile State state = State.CONNECTING;
    private volatile String fault = "";
    private volatile long droppedBefore;
    private volatile int connections;
    private volatile boolean isClosed;

    /** How the link stands. */
    public enum State {
        CONNECTING,
        LIVE,
        STALE,
        RECONNECTING,
        /** Closed, or given up for a fault that trying again would not mend. */
        ENDED
    }

    /** Is called on the link's thread, and must not keep it. */
    @FunctionalInterface
    public interface Listener {
        void accept(Sample sample);

        /** The link is about to be closed, has ended, or a new one has begun. */
        default void changed() {}

        /** A new link, before its first poll. */
        default void opened(Link link) {}

        /** Each warning once. */
        default void warn(String message) {}
    }

    /**
     * The figures of a link.
     *
     * @param fault why the last attempt or link ended; empty while all is well
     * @param rate of the scans, or else of all samples, in hertz
     */
    public record Health(
            State state,
            String fault,
            double rate,
            double latency,
            long dropped,
            int connections,
            List<String> warnings) {}

    private record Figures(double time, boolean canDrive, double latency, long dropped) {
        static final Figures NONE = new Figures(Double.NEGATIVE_INFINITY, false, Double.NaN, 0);
    }

    public Uplink(Endpoint endpoint, Listener listener) {
        this.endpoint = endpoint;
        this.listener = listener;
    }

    public void start() {
        thread.start();
    }

    public boolean canDrive() {
        return figures.canDrive;
    }

    /** The round trip in seconds, or NaN. */
    public double latency() {
        return figures.latency;
    }

    /** It may take time, where a driver hangs. */
    public void send(DriveCommand command) {
        link.filter(_ -> canDrive()).ifPresent(each -> each.send(command));
    }

    public Health health() {

        boolean isQuiet = state == State.LIVE && samples.silence() > Math.max(STALE, 2.5 * samples.period());
        return new Health(
                isQuiet ? State.STALE : state,
                fault,
                scans.hertz() > 0 ? scans.hertz() : samples.hertz(),
                latency(),
                droppedBefore + figures.dropped,
                connections,
                List.copyOf(warnings));
    }

    /** Waits a moment for the thread to let go of the device. */
    @Override
    public void close() {
        isClosed = true;
        thread.interrupt();
        Threads.join(thread, 2);
    }

    private void run() {
        double wait = FIRST_WAIT;
        try {
            while (!isClosed) {
                double start = Threads.now();
                attempt();
                state = State.RECONNECTING;
                wait = Threads.now() - start > LONGEST_WAIT && samples.silence() < LONGEST_WAIT ? FIRST_WAIT : wait;
                Threads.pause(isClosed ? 0 : wait);
                wait = Math.min(2 * wait, LONGEST_WAIT);
            }
        } catch (InputException e) {
            fault = e.getMessage();
        } finally {
            state = State.ENDED;
        }
    }

    private void attempt() throws InputException {
        try (Link opened = endpoint.driver().connect(endpoint.url(), endpoint.secret(), new Warnings())) {
            listener.changed();
            listener.opened(opened);
            link = Optional.of(opened);
            connections++;
            fault = "";
            try {
                read(opened);
            } finally {
                listener.changed();
            }
        } catch (IOException e) {
            fault = Objects.toString(e.getMessage(), "the connection was lost");
        } catch (RuntimeException | LinkageError e) {
            fault = "the driver " + endpoint.driver().id() + " failed: " + e;
        } finally {
            droppedBefore += link.map(Link::dropped).orElse(0L);
            link = Optional.empty();
            figures = Figures.NONE;
            listener.changed();
        }
    }

    private void read(Link opened) throws IOException {
        double start = Threads.now();
        while (!isClosed) {
            Optional<Sample> sample = opened.poll();
            if (Threads.now() - figures.time >= FIGURES_PERIOD) {
                figures = new Figures(Threads.now(), opened.canDrive(), opened.latency(), opened.dropped());
            }
            if (sample.isPresent()) {
                samples.tick();
                if (sample.get() instanceof Scan) {
                    scans.tick();
                }
                state = State.LIVE;
                listener.accept(sample.get());

            } else if (Math.min(samples.silence(), Threads.now() - start) > Math.max(SILENT, 3 * samples.period())
                    && !opened.isAlive()) {
                throw new IOException("nothing has come for "
                        + Math.round(Math.min(samples.silence(), Threads.now() - start)) + " s");
            }
        }
    }

    private final class Warnings implements Monitor {
        @Override
        public void progress(double share) {
            // A link has no end to get nearer to.
        }

        @Override
        public void warn(String message) {
            if (warnings.size() < MAX_WARNINGS && warnings.add(message)) {
                listener.warn(message);
            }
        }
    }
}
