package org.sightline.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.stream.Odometry;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.replay.internal.Moment;
import org.sightline.replay.internal.Player;
import org.sightline.replay.internal.RecordingIndexer;
import org.sightline.ros.internal.MessageWriter;
import org.sightline.ros.internal.RosFormat;
import org.sightline.ros.internal.log.McapWriter;
import org.sightline.streams.internal.Selection;

/** Seeking in 2 GB of simulated scans, which are written to the temporary folder, in a heap of 512 MB. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx512m")
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 5, time = 2)
public class ReplayBenchmark {
    private final Random random = new Random(1);
    private Path file;
    private RecordingIndexer survey;
    private Player player;

    @Setup
    public void writeAndSurvey() throws IOException, InputException {
        file = Files.createTempFile("sightline-", ".mcap");
        try (OutputStream out = Files.newOutputStream(file)) {
            McapWriter mcap = new McapWriter(out, false);
            MessageWriter writer = new MessageWriter(mcap, System.err::println);
            for (int i = 0; Files.size(file) < 2e9; i++) {
                double time = 1 + i / 40.0;
                Pose pose = new Pose(Point.polar(50, time / 50), time / 50 + Math.PI / 2);
                List<Scan.Beam> beams = IntStream.rangeClosed(-540, 540)
                        .mapToObj(beam ->
                                new Scan.Beam(Math.toRadians(beam / 4.0), 5 + Math.sin(beam / 50.0 + time), beam))
                        .toList();
                writer.add(new Odometry(time, pose), time, time);
                writer.add(new Scan(i, time, Optional.of(pose), 30, beams).withMount(Mount.above(0.5, 0)), time, time);
            }
            mcap.finish();
        }
        long start = System.nanoTime();
        survey = new RecordingIndexer(
                new RosFormat.Mcap().read(file, Monitor.SILENT).select(Selection.DEFAULT.andReadings()));
        survey.run(Monitor.SILENT);
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.printf("Read once in %.1f s; %d MB of heap stay in use%n", seconds, Inputs.heapInUse());
        player = new Player(survey);
    }

    @TearDown
    public void delete() throws IOException {
        player.close();
        Files.delete(file);
    }

    @Benchmark
    public Moment seek() throws InputException {
        return player.at(random.nextDouble(survey.duration()));
    }
}
