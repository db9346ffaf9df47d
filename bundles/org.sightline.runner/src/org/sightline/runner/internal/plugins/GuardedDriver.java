package org.sightline.runner.internal.plugins;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.control.DriveCommand;
import org.sightline.core.driver.Driver;
import org.sightline.core.driver.Link;
import org.sightline.core.stream.Sample;

/** A third party's driver. A fault in any call to its link ends that link at the next poll. */
final class GuardedDriver extends Declared implements Driver {
    private static final double CONNECTING = 30;

    /** In seconds. The window and the safety gate ask these questions, and must not wait long. */
    private static final double AT_ONCE = 0.5;

    private final Driver driver;
    private final Set<String> schemes;
    private final Guard guard;

    GuardedDriver(Driver driver, Guard plugin) {
        super(driver.id(), driver.name(), "", List.of());
        this.driver = driver;
        schemes = Set.copyOf(driver.schemes());
        guard = plugin.of("driver", id());
    }

    @Override
    public Set<String> schemes() {
        return schemes;
    }

    @Override
    public Link connect(java.net.URI url, String secret, Monitor monitor) throws IOException, InputException {
        try {
            return new GuardedLink(guard.call(CONNECTING, () -> driver.connect(url, secret, monitor)));
        } catch (PluginFault e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private final class GuardedLink implements Link {
        private final Link link;
        private volatile boolean couldDrive;
        private final Guard poller = guard.onOneThread();
        private final Map<String, Exception> faults = new ConcurrentHashMap<>();

        GuardedLink(Link link) {
            this.link = link;
        }

        @Override
        public Optional<Sample> poll() throws IOException {
            for (Exception fault : faults.values()) {
                throw new IOException(fault.getMessage(), fault);
            }
            try {
                return poller.call(Guard.BRIEF, link::poll);
            } catch (PluginFault | InputException e) {
                throw new IOException(e.getMessage(), e);
            }
        }

        @Override
        public boolean canDrive() {
            // What it last said holds after a fault, or the stop would not be sent.
            couldDrive = answer("canDrive", link::canDrive, couldDrive);
            return couldDrive;
        }

        @Override
        public void send(DriveCommand command) {
            // A zero is tried whatever has failed before.
            if (command.speed() == 0 && command.yawRate() == 0) {
                attempt("send", () -> sent(command), false);
            } else if (faults.isEmpty()) {
                answer("send", () -> sent(command), false);
            }
        }

        @Override
        public double latency() {
            return answer("latency", link::latency, Double.NaN);
        }

        @Override
        public boolean isAlive() {
            return answer("isAlive", link::isAlive, false);
        }

        @Override
        public long dropped() {
            return answer("dropped", link::dropped, 0L);
        }

        @Override
        public void close() {
            answer(
                    "close",
                    () -> {
                        link.close();
                        return true;
                    },
                    false);
        }

        private boolean sent(DriveCommand command) {
            link.send(command);
            return true;
        }

        /** A method that has failed is not called again. */
        private <T> T answer(String method, Guard.Work<T> question, T otherwise) {
            return faults.containsKey(method) ? otherwise : attempt(method, question, otherwise);
        }

        private <T> T attempt(String method, Guard.Work<T> question, T otherwise) {
            try {
                return guard.call(method.equals("close") ? Guard.BRIEF : AT_ONCE, question);
            } catch (PluginFault | InputException | IOException e) {
                faults.put(method, e);
                return otherwise;
            }
        }
    }
}
