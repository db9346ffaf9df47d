package org.sightline.ros.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sightline.core.Monitor;
import org.sightline.core.stream.Echo;
import org.sightline.core.stream.Fix;
import org.sightline.core.stream.Imu;
import org.sightline.core.stream.Odometry;
import org.sightline.core.stream.SampleSource;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Point;
import org.sightline.ros.internal.Logs.Read;

/**
 * Against the rosbag library and Foxglove's, which {@code releng/peers} drives. Both write the same simulated drive:
 * at eight steps a second, a vehicle that faces north moves east, with a laser 0.25 m ahead of its origin.
 */
class PeersTest {
    private static final Path ROOT = Path.of(System.getProperty("sightline.root"));
    private static final int STEPS = 200;

    @TempDir
    Path folder;

    private static List<String> peer(String script, Object... arguments) throws Exception {
        boolean isPython = script.endsWith(".py");
        assumeTrue(
                Files.exists(
                        isPython
                                ? Path.of("/usr/lib/python3/dist-packages/rosbag")
                                : ROOT.resolve(".build/peers/node_modules")),
                "The peer of " + script + " is not installed");
        List<String> command = new ArrayList<>(List.of(
                isPython ? "/usr/bin/python3" : "node",
                ROOT.resolve("releng/peers").resolve(script).toString()));
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment()
                .put("NODE_PATH", ROOT.resolve(".build/peers/node_modules").toString());
        Process process = builder.start();
        List<String> lines = process.inputReader().readAllLines();
        assertEquals(0, process.waitFor());
        return lines;
    }

    private static void assertDrive(Read read, int steps) {
        for (int step = 0; step < steps; step++) {
            Scan scan = read.scans().get(step);
            assertEquals(1000 + step / 8.0, scan.time());
            Logs.assertNear(
                    new Point(step / 8.0, 0.25), scan.pose().orElseThrow().position());
            for (int beam = 0; beam < 129; beam++) {
                assertEquals(
                        new Scan.Beam(beam / 64.0 - 1, 1 + (7 * step + beam) % 97 / 8.0, beam),
                        scan.beams().get(beam));
            }
            assertEquals(Math.PI / 2, read.all(Odometry.class).get(step).pose().heading(), 1e-12);
            assertEquals(step / 64.0, read.all(Imu.class).get(step).turnRate().z());
            assertEquals(
                    new Fix(scan.time(), Math.toRadians(65.5), Math.toRadians(22.125), step),
                    read.all(Fix.class).get(step));
            assertEquals(
                    new Echo(scan.time(), "sonar", Optional.empty(), 0.5, 1.5),
                    read.all(Echo.class).get(step));
        }
    }

    @ParameterizedTest
    @CsvSource({"bag.py, none", "bag.py, bz2", "bag.py, lz4", "mcap.cjs, none", "mcap.cjs, zstd", "mcap.cjs, lz4"})
    void readsWhatAPeerWroteWholeOrCutOff(String script, String compression) throws Exception {
        Path file = folder.resolve("simulated");
        peer(script, "write", file, compression, STEPS);
        Read read = Read.of(file);
        assertEquals(5 * STEPS, read.samples().size());
        assertEquals(Set.of(), read.warnings());
        assertDrive(read, STEPS);

        Read cut = Read.of(Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) (0.6 * Files.size(file)))));
        assertDrive(cut, STEPS * 4 / 10);
        cut.assertWarned("cut off");
    }

    @ParameterizedTest
    @CsvSource({"none, 200", "bz2, 180", "lz4, 180"})
    void readsABagWhoseWriterWasKilled(String compression, int steps) throws Exception {
        peer("bag.py", "write", folder.resolve("a.bag.active"), compression, STEPS, "unclosed");
        Read read = Read.of(folder.resolve("a.bag.active"));
        assertDrive(read, steps);
        read.assertWarned("no index");
    }

    /** A ROS 1 bag, turned into ROS 2 message by message or sample by sample, must read like Foxglove's own file. */
    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true"})
    void foxgloveReadsWhatWeWrote(boolean byMessage, boolean isCompressed) throws Exception {
        peer("bag.py", "write", folder.resolve("a.bag"), "none", 800);
        peer("mcap.cjs", "write", folder.resolve("theirs.mcap"), "none", 800);
        SampleSource source = Logs.source(folder.resolve("a.bag"), Monitor.SILENT);
        long count = new Cut(0, 1e9, List.of(), isCompressed)
                .write(byMessage ? source : source::open, folder.resolve("ours.mcap"), Monitor.SILENT);
        List<String> ours = peer("mcap.cjs", "read", folder.resolve("ours.mcap"));
        assertEquals("ros2 true " + count, ours.getFirst());
        assertEquals(
                List.of(),
                ours.stream().filter(line -> line.contains("differs")).toList());
        // Samples do not keep messages that were never filled in.
        UnaryOperator<List<String>> compared = lines -> lines.stream()
                .filter(line -> line.matches(byMessage ? "/(?!imu).*" : "/(scan|tf_static) .*"))
                .sorted()
                .toList();
        assertEquals(compared.apply(peer("mcap.cjs", "read", folder.resolve("theirs.mcap"))), compared.apply(ours));
        assertDrive(Read.of(folder.resolve("ours.mcap")), 800);
    }

    @ParameterizedTest
    @CsvSource({
        "ccny-scan-matcher-demo, /scan",
        "neato-wall-follower, /stable_scan",
        "sick-lms1xx-bz2, /sick_lms_1xx/scan"
    })
    void agreesWithRosbagOnRealBags(String name, String topic) throws Exception {
        Path file = Logs.shared("rosbag1/" + name + ".bag");
        List<String> theirs = peer("bag.py", "ranges", file, topic);
        List<Scan> ours = Read.of(file, Logs.topics(topic)).scans();
        assertEquals(theirs.size(), ours.size());
        for (Scan scan : ours) {
            DoubleSummaryStatistics ranges = scan.beams().stream()
                    .filter(Scan.Beam::hasReturn)
                    .mapToDouble(Scan.Beam::range)
                    .summaryStatistics();
            assertArrayEquals(
                    Stream.of(theirs.get((int) scan.number()).split(" "))
                            .mapToDouble(Double::parseDouble)
                            .toArray(),
                    new double[] {scan.time(), ranges.getCount(), ranges.getSum()},
                    1e-5);
        }
    }
}
