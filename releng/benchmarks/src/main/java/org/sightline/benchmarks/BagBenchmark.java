package org.sightline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.sightline.checks.Checkout;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.Run;
import org.sightline.core.stream.SampleSource;
import org.sightline.core.stream.Scan;

/**
 * All scans of a simulated bag of 500 MB, which python3-rosbag writes and the system has cached. Both sides decode
 * every message and count its beams. Python's is a process of its own.
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5)
@Measurement(iterations = 8)
public class BagBenchmark extends Timed {
    private Path bag;

    @Setup
    public void write() throws IOException, InterruptedException {
        bag = Inputs.scratch().resolve("scans-simulated.bag");
        if (Files.notExists(bag)) {
            python("fill", bag.toString(), "500");
        }
    }

    @Benchmark
    public long sightline() throws InputException {
        LongAdder sum = new LongAdder();
        new Run(Inputs.read(bag, SampleSource.class), Map.of(), Monitor.SILENT)
                .forEach(Scan.class, scan -> sum.add(scan.beams().size()));
        return sum.sum();
    }

    @Benchmark
    public void rosbag() throws IOException, InterruptedException {
        python("count", bag.toString());
    }

    static void python(String... arguments) throws IOException, InterruptedException {
        ProcessBuilder python =
                new ProcessBuilder("/usr/bin/python3", Checkout.ROOT + "/releng/peers/bag.py").inheritIO();
        python.command().addAll(List.of(arguments));
        if (python.start().waitFor() != 0) {
            throw new IOException("It needs python3-rosbag, which ./sightline test installs");
        }
    }
}
