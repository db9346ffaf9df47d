package org.sightline.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.control.DriveCommand;
import org.sightline.core.driver.Driver;
import org.sightline.core.driver.Link;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.Scan;
import org.sightline.drivers.internal.link.Threads;

/** Times each scan from its link's handing it over to that link's having sent the first command that knows of it. */
final class StopwatchDriver implements Driver {
    private final Driver driver;
    private final BooleanSupplier isDecided;
    private final List<Double> times = new ArrayList<>();
    private double received = Double.NaN;

    StopwatchDriver(Driver driver, BooleanSupplier isDecided) {
        this.driver = driver;
        this.isDecided = isDecided;
    }

    /** Of the times since the last report. */
    synchronized String report() {
        List<Double> sorted = times.stream().sorted().toList();
        times.clear();
        return String.format(
                Locale.ROOT,
                "%d scans, median %.2f ms, 99th percentile %.2f ms",
                sorted.size(),
                1000 * sorted.get(sorted.size() / 2),
                1000 * sorted.get(sorted.size() * 99 / 100));
    }

    @Override
    public String id() {
        return driver.id();
    }

    @Override
    public String name() {
        return driver.name();
    }

    @Override
    public Set<String> schemes() {
        return driver.schemes();
    }

    @Override
    public Link connect(java.net.URI url, String secret, Monitor monitor) throws IOException, InputException {
        Link link = driver.connect(url, secret, monitor);
        return new Link() {
            @Override
            public Optional<Sample> poll() throws IOException {
                Optional<Sample> sample = link.poll();
                sample.filter(Scan.class::isInstance).ifPresent(_ -> start());
                return sample;
            }

            @Override
            public boolean canDrive() {
                return true;
            }

            @Override
            public void send(DriveCommand command) {
                boolean isAnswer = isDecided.getAsBoolean();
                link.send(command);
                if (isAnswer) {
                    stop();
                }
            }

            @Override
            public void close() {
                link.close();
            }
        };
    }

    private synchronized void start() {
        received = Threads.now();
    }

    private synchronized void stop() {
        if (!Double.isNaN(received)) {
            times.add(Threads.now() - received);
        }
        received = Double.NaN;
    }
}
