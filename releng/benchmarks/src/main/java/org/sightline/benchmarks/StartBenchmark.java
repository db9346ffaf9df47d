package org.sightline.benchmarks;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.sightline.checks.Checkout;

/** A whole process of {@code sightline run flash-range}, after the first. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3)
@Measurement(iterations = 15)
public class StartBenchmark extends Timed {
    private ProcessBuilder process;

    @Setup
    public void prepare() throws IOException {
        process = new ProcessBuilder(
                        Checkout.ROOT + "/sightline",
                        "run",
                        "flash-range",
                        Inputs.example("improved.flash").toString())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
    }

    @Benchmark
    public void flashRange() throws IOException, InterruptedException {
        if (process.start().waitFor() != 0) {
            throw new IOException("It failed");
        }
    }
}
