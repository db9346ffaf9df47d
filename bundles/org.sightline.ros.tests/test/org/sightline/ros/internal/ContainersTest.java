package org.sightline.ros.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.stream.SampleStream;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Point3;
import org.sightline.geometry.Pose;
import org.sightline.ros.internal.Logs.Read;
import org.sightline.ros.internal.samples.Kind;
import org.sightline.streams.internal.Streams;

/** Files that are split, packed, cut off, damaged or of another version. */
class ContainersTest {
    @TempDir
    Path folder;

    /** Scans of 1500 beams, which overflow a page of SQLite, each after its odometry. */
    private static Logs drive(int from, int to) {
        Logs log = from == 0 ? new Logs().mount(1, new Point3(0.5, 0, 1), 0, 0, 0, 1) : new Logs();
        for (int i = from; i < to; i++) {
            float[] ranges = new float[1500];
            Arrays.fill(ranges, 1 + i % 8);
            log.add(1 + i / 8.0, Kind.ODOMETRY, Logs.odometry(1 + i / 8.0, i, 0))
                    .add(1 + i / 8.0, Kind.SCAN, Logs.scan(1 + i / 8.0, 0, 0.001, ranges));
        }
        return log;
    }

    private static void assertDrive(int from, int count, List<Scan> scans) {
        assertArrayEquals(
                IntStream.range(from, from + count).mapToDouble(i -> i + 0.5).toArray(),
                scans.stream()
                        .mapToDouble(scan -> scan.pose().orElseThrow().x())
                        .toArray(),
                1e-6);
    }

    private Map<Path, String> contents() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.collect(Collectors.toMap(
                    file -> file,
                    file -> file.toFile().length() + " " + file.toFile().lastModified()));
        }
    }

    private Path split(String storage) throws Exception {
        StringBuilder metadata = new StringBuilder("rosbag2_bagfile_information:\n  relative_file_paths:\n");
        for (int part = 0; part < 12; part++) {
            Path file = folder.resolve("run_" + part + "." + storage);
            Logs log = drive(5 * part, 5 * part + 5);
            metadata.append("    - run/")
                    .append((storage.equals("mcap") ? log.mcap(file) : log.sqlite(file)).getFileName())
                    .append('\n');
        }
        return Files.writeString(folder.resolve("metadata.yaml"), metadata);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mcap", "db3"})
    void aSplitBagKeepsTheStaticTransformsOfItsFirstPart(String storage) throws Exception {
        Path metadata = split(storage);
        assertDrive(0, 60, Read.of(folder).scans());
        assertDrive(0, 60, Read.of(metadata).scans());
        assertDrive(50, 5, Read.of(folder.resolve("run_10." + storage)).scans());
        Files.delete(folder.resolve("run_11." + storage));
        Read.of(folder).assertWarned("run_11." + storage + ": no such file");
        Files.delete(metadata);
        assertDrive(0, 55, Read.of(folder).scans());
    }

    @ParameterizedTest
    @ValueSource(strings = {"mcap", "db3"})
    void aBookmarkResumesWithTheSameSamples(String storage) throws Exception {
        split(storage);
        List<Scan> all = Read.of(folder).scans();
        try (SampleStream stream = Logs.source(folder, Monitor.SILENT).open(Monitor.SILENT)) {
            for (int taken = 0; taken < all.size(); taken++) {
                try (SampleStream again = stream.bookmark().orElseThrow().open(Monitor.SILENT);
                        SampleStream twice = again.bookmark().orElseThrow().open(Monitor.SILENT)) {
                    Scan scan = twice.next(Scan.class).orElseThrow();
                    assertEquals(List.of((long) taken, all.get(taken).pose()), List.of(scan.number(), scan.pose()));
                }
                stream.next(Scan.class);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mcap", "db3"})
    void aFileThatIsCutOffGivesAllThatIsInIt(String storage) throws Exception {
        Path file = folder.resolve("simulated run." + storage);
        byte[] whole = Files.readAllBytes(
                storage.equals("mcap")
                        ? drive(0, 600).mcap(file)
                        : drive(0, 600).sqlite(file));
        for (double share : new double[] {0.1, 0.37, 0.9}) {
            Files.write(file, Arrays.copyOf(whole, (int) (share * whole.length)));
            Map<Path, String> before = contents();
            Read read = Read.of(file);
            assertEquals(600 * share, read.scans().size(), 6);
            assertDrive(
                    0,
                    read.scans().size() - 1,
                    read.scans().subList(0, read.scans().size() - 1));
            read.assertWarned(file + ": it is cut off");
            assertEquals(before, contents());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mcap", "db3"})
    void aTailOfZerosCostsOnlyWhatItCovers(String storage) throws Exception {
        Path file = folder.resolve("a." + storage);
        byte[] bytes = Files.readAllBytes(
                storage.equals("mcap")
                        ? drive(0, 200).mcap(file)
                        : drive(0, 200).sqlite(file));
        Arrays.fill(bytes, (int) (0.615 * bytes.length), bytes.length, (byte) 0);
        Read read = Read.of(Files.write(file, bytes));
        assertEquals(122.5, read.scans().size(), 2);
        read.assertWarned("lost");
    }

    @Test
    void whatOnlyTheWriteAheadLogHoldsIsRead() throws Exception {
        try (var writing = drive(0, 20)
                .database(Files.createDirectory(folder.resolve("live")).resolve("a.db3"), "WAL")) {
            assertFalse(writing.isClosed());
            Files.copy(folder.resolve("live/a.db3"), folder.resolve("a.db3"));
            Files.copy(folder.resolve("live/a.db3-wal"), folder.resolve("a.db3-wal"));
        }
        Map<Path, String> before = contents();
        Read read = Read.of(folder.resolve("a.db3"));
        assertDrive(0, 20, read.scans());
        read.assertWarned("was not closed");
        assertEquals(before, contents());
    }

    @Test
    void aDamagedChunkCostsOnlyItsOwnMessages() throws Exception {
        Path file = drive(0, 50).mcap(folder.resolve("a.mcap"));
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2] ^= 1;
        Read read = Read.of(Files.write(file, bytes));
        assertEquals(45, read.scans().size());
        read.assertWarned("is damaged, and its messages were left out");
    }

    @Test
    void bagsThatArePackedByFileOrByMessageAreRead() throws Exception {
        Path packed = Files.write(
                folder.resolve("a.db3.zstd"),
                com.github.luben.zstd.Zstd.compress(
                        Files.readAllBytes(drive(0, 9).sqlite(folder.resolve("plain.db3")))));
        assertDrive(0, 9, Read.of(packed).scans());
        drive(0, 9).packed(com.github.luben.zstd.Zstd::compress).sqlite(folder.resolve("b.db3"));
        assertDrive(0, 9, Read.of(folder.resolve("b.db3")).scans());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'#ROSRECORD V1.2\n' | ROS bag of version 1.2, which is not supported",
                "'#ROSBAG V3.0\n' | ROS bag of version 3.0, which is not supported",
                "'\u0089MCAP1\r\n' | MCAP of version 1, which is not supported",
                "'rosbag2_bagfile_information:\n  storage_identifier: leveldb'"
                        + " | the storage \"leveldb\" is not supported"
            })
    void whatIsNotSupportedIsNamed(String start, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("other"), start, StandardCharsets.ISO_8859_1);
        String message = assertThrows(InputException.class, () -> Read.of(file)).getMessage();
        assertTrue(message.startsWith(file.toString()) && message.contains(cause), message);
    }

    @Test
    void garbledFilesGiveSamplesOrAClearError() throws Exception {
        Random random = new Random(5);
        Logs log = new Logs()
                .mount(1, new Point3(0, 0, 1), 0, 0, 0, 1)
                .add(1, Kind.ODOMETRY, Logs.odometry(1, 0, 0))
                .add(1, Kind.SCAN, Logs.scan(1, 0, 0.1, 1, 2));
        for (Path file : List.of(log.mcap(folder.resolve("a.mcap")), log.sqlite(folder.resolve("a.db3")))) {
            byte[] whole = Files.readAllBytes(file);
            int read = 0;
            for (int attempt = 0; attempt < 300; attempt++) {
                byte[] bytes = Arrays.copyOf(whole, attempt % 3 == 0 ? random.nextInt(1, whole.length) : whole.length);
                random.ints(4, 0, bytes.length).forEach(at -> bytes[at] = (byte) random.nextInt());
                try {
                    read += Read.of(Files.write(file, bytes)).scans().size();
                } catch (InputException e) {
                    assertTrue(e.getMessage().startsWith(file.toString()), e.getMessage());
                }
            }
            assertTrue(read > 0);
        }
    }

    @Test
    void aCutKeepsItsStretchAndTheStaticTransformsAndOverwritesNothing() throws Exception {
        split("db3");
        Path out = Files.createDirectory(folder.resolve("out")).resolve("cut.mcap");
        Cut cut = new Cut(2, 3, List.of(), true);
        assertEquals(19, cut.write(Logs.source(folder, Monitor.SILENT), out, Monitor.SILENT));
        assertDrive(16, 9, Read.of(out).scans());
        assertThrows(InputException.class, () -> cut.write(Logs.source(out, Monitor.SILENT), out, Monitor.SILENT));
    }

    @Test
    void samplesWithoutTimesOrMountsComeBackFromMcapInTheirPlaces() throws Exception {
        List<Scan> scans = IntStream.range(0, 5)
                .mapToObj(i -> new Scan(
                        i,
                        Double.NaN,
                        Optional.of(new Pose(i, 2, 0.3 * i)),
                        Double.NaN,
                        List.of(
                                new Scan.Beam(-0.2, 1, 5),
                                new Scan.Beam(-0.1, 2, 6),
                                new Scan.Beam(0, 0, 7),
                                new Scan.Beam(0.3, 3, 8))))
                .toList();
        new Cut(0, 99, List.of(), false).write(Streams.of(scans), folder.resolve("a.mcap"), Monitor.SILENT);
        List<Scan> back = Read.of(folder.resolve("a.mcap")).scans();
        for (int i = 0; i < 15; i++) {
            Logs.assertNear(
                    Logs.hits(scans.get(i / 3)).get(i % 3),
                    Logs.hits(back.get(i / 3)).get(i % 3));
        }
    }

    @Test
    void anMcapWhoseMessagesArePackedOneByOneIsRead() throws Exception {
        assertDrive(
                0,
                9,
                Read.of(drive(0, 9).packed(com.github.luben.zstd.Zstd::compress).mcap(folder.resolve("a.mcap")))
                        .scans());
    }

    @Test
    void aWarningAboutAPackedFileNamesThatFile() throws Exception {
        byte[] whole = Files.readAllBytes(drive(0, 60).mcap(folder.resolve("plain.mcap")));
        Path packed = Files.write(
                folder.resolve("a.mcap.zstd"),
                com.github.luben.zstd.Zstd.compress(Arrays.copyOf(whole, whole.length / 2)));
        Read.of(packed).assertWarned(packed + ": it is cut off");
    }
}
