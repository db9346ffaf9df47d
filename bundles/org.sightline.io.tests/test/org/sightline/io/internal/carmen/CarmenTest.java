package org.sightline.io.internal.carmen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.format.FileHead;
import org.sightline.core.stream.SampleSource;
import org.sightline.core.stream.SampleStream;
import org.sightline.core.stream.Scan;
import org.sightline.core.stream.Scan.Beam;
import org.sightline.geometry.Point;

class CarmenTest {
    private static final String LINE = "FLASER 3 1.0 2.0 3.0 0.25 0 0 0 0 0 100.0 host 0.5\n";

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    private Path folder;

    private List<Scan> read(Path file) throws IOException, InputException {
        Monitor monitor = new Monitor() {
            @Override
            public void progress(double share) {}

            @Override
            public void warn(String message) {
                warnings.add(message);
            }
        };
        assertTrue(new CarmenFormat().claims(FileHead.of(file)));
        List<Scan> scans = new ArrayList<>();
        try (SampleStream stream = ((SampleSource) new CarmenFormat().read(file, monitor)).open(monitor)) {
            for (Optional<Scan> scan = stream.next(Scan.class); scan.isPresent(); scan = stream.next(Scan.class)) {
                scans.add(scan.get());
            }
        }
        return scans;
    }

    private List<Scan> read(String text) throws IOException, InputException {
        return read(Files.writeString(folder.resolve("simulated.log"), text));
    }

    @Test
    void beamsRunFromRightToLeftFromTheLasersPose() throws IOException, InputException {
        Scan scan = read(LINE).getFirst();
        List<Point> expected = List.of(new Point(0.25, -1), new Point(2.25, 0), new Point(0.25, 3));
        for (int i = 0; i < 3; i++) {
            assertEquals(
                    0,
                    scan.pose().orElseThrow().toWorld(scan.beams().get(i).end()).distance(expected.get(i)),
                    1e-12);
        }
        assertEquals(100, scan.time());
    }

    @Test
    void aScanUnderTwoNamesCountsOnce() throws IOException, InputException {
        String twin = "ROBOTLASER1 0 -1 2 1 2.5 0.1 0 3 1 2 3 3 7 8 9 1 2 3 0 0 0 0 0 0 0 0 55.5 host 0.5\n";
        List<Scan> scans = read((twin + LINE).repeat(2));
        assertEquals(2, scans.size());
        assertEquals(55.5, scans.getFirst().time());
        assertEquals(
                List.of(new Beam(-1, 1, 7), new Beam(0, 2, 8), new Beam(1, 0, 9)),
                scans.getFirst().beams());
    }

    @Test
    void aWallThatStaysPutIsNotTakenForNoReturn() throws IOException, InputException {
        assertTrue(read(LINE.repeat(50)).getLast().beams().stream().allMatch(Beam::hasReturn));
    }

    @Test
    void aDamagedLineIsNamedAndACutLastLineIsLeftOut() throws IOException, InputException {
        String message = assertThrows(InputException.class, () -> read(LINE + LINE.replace("2.0", "2.x") + LINE))
                .getMessage();
        assertTrue(
                message.endsWith("simulated.log, line 2: FLASER: one of the ranges is \"2.x\", which is not a number"),
                message);
        assertEquals(1, read(LINE + "FLASER 999999999 1.0").size());
        assertTrue(warnings.getLast().contains("line 2: the last line is incomplete"), warnings.toString());
    }

    @Test
    void aCutGzipGivesWhatIsThere() throws IOException, InputException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            for (int i = 0; i < 4000; i++) {
                out.write(LINE.replace("100.0", "" + i).getBytes(StandardCharsets.US_ASCII));
            }
        }
        int count = read(Files.write(folder.resolve("cut"), Arrays.copyOf(packed.toByteArray(), packed.size() / 2)))
                .size();
        assertTrue(count > 1500 && count < 2500, "scans: " + count);
        assertTrue(warnings.getLast().contains("cut off after line " + count), warnings.toString());
    }

    /** The counts are those that the data's README gives; the longest true readings were found with a script. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            raw/intel.clf.bz2,                            13631, 180, 89,   2.78,
            raw/fr079.clf.bz2,                            4934,  360, 89.5, 2.08, 36.62
            raw/aces.clf.bz2,                             7374,  180, 89,   0.84, 49.91
            raw/mit-csail.clf.bz2,                        1988,  361, 90,   3.30, 42.4
            corrected/intel-corrected.log.gz,             910,   180, 89,   2.55,
            corrected/freiburg-079-corrected.log.gz,      4791,  360, 89.5, 2.09, 36.62
            corrected/aces-corrected.log.gz,              440,   180, 89,   0.78, 49.91
            corrected/csail-corrected.log.gz,             406,   361, 90,   2.67, 35.12
            corrected/belgioioso-corrected.log.gz,        395,   361, 90,   0.49, 79.34
            corrected/orebro-corrected.log.gz,            237,   181, 90,   2.26, 32.63
            corrected/infinite-corridor-corrected.log.gz, 1941,  180, 89,   1.33, 51.01
            robotlaser/mit-cscail.log,                    1051,  361, 90,   2.81, 42.25
            """)
    void readsRealLogs(String name, int count, int beams, double lastDegrees, double noReturnPercent, Double longest)
            throws IOException, InputException {
        Path data = Path.of(System.getProperty("sightline.data"));
        assumeTrue(Files.exists(data), "Skipped: the public data folder " + data + " is absent");
        Path file = data.resolve("carmen/" + name);
        assertTrue(Files.exists(file), file + " is missing");
        List<Scan> scans = read(file);
        assertEquals(count, scans.size());
        List<Beam> first = scans.getFirst().beams();
        assertEquals(beams, first.size());
        assertEquals(-90, Math.toDegrees(first.getFirst().bearing()), 0.01);
        assertEquals(lastDegrees, Math.toDegrees(first.getLast().bearing()), 0.01);
        DoubleSummaryStatistics returns = scans.stream()
                .flatMap(scan -> scan.beams().stream())
                .filter(Beam::hasReturn)
                .mapToDouble(Beam::range)
                .summaryStatistics();
        assertEquals(noReturnPercent, 100 - 100.0 * returns.getCount() / count / beams, 0.006);
        assertTrue(
                longest == null ? returns.getMax() < 30 : returns.getMax() == longest, "longest: " + returns.getMax());
        assertTrue(scans.stream().allMatch(scan -> scan.pose().isPresent() && Double.isFinite(scan.time())));
    }
}
