package org.sightline.io.internal.nmea;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sightline.core.Monitor;
import org.sightline.core.format.FileHead;
import org.sightline.core.internal.NotingMonitor;
import org.sightline.core.result.Result;
import org.sightline.core.stream.Fix;
import org.sightline.core.stream.SampleSource;
import org.sightline.streams.internal.LocalFrame;
import org.sightline.streams.internal.Streams;

class NmeaTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private List<Fix> read(Path file) throws Exception {
        NmeaFormat format = new NmeaFormat();
        assertTrue(format.claims(FileHead.of(file)));
        Result.Builder notes = Result.builder();
        List<Fix> fixes = new ArrayList<>();
        Streams.forEach(
                (SampleSource) format.read(file, Monitor.SILENT),
                new NotingMonitor(Monitor.SILENT, notes),
                sample -> fixes.add((Fix) sample));
        warnings.addAll(notes.build().warnings());
        return fixes;
    }

    private List<Fix> read(String... bodies) throws Exception {
        return read(Files.write(
                folder.resolve("simulated.nmea"),
                Stream.of(bodies)
                        .map(body -> body.contains("*")
                                ? "$" + body
                                : "$%s*%02X".formatted(body, body.chars().reduce(0, (a, b) -> a ^ b)))
                        .toList()));
    }

    /** As gpsd decodes them. */
    @Test
    void joinsTheSentencesOfOneFix() throws Exception {
        List<Fix> fixes = read(
                "GPGGA,101530.00,5230.0000,N,01315.0000,W,1,09,0.8,40.0,M,45.5,M,,*4B",
                "GPRMC,101530.00,A,5230.0000,N,01315.0000,W,2.0,90.0,150324,,,A*72");
        assertEquals(
                List.of(new Fix(
                        Instant.parse("2024-03-15T10:15:30Z").getEpochSecond(),
                        Math.toRadians(52.5),
                        Math.toRadians(-13.25),
                        85.5)),
                fixes);
    }

    @Test
    void timeRunsOnOverMidnightAndBadSentencesAreLeftOut() throws Exception {
        List<Fix> fixes = read(
                "GNGGA,235959,0100.00,S,00100.00,E,4,9,1,5,M,,M,,",
                "GNGGA,000000,,,,,0,0,,,M,,M,,",
                "GNGGA,000001,0100.00,S,00100.00,E,4,9,1,5,M,,M,,*00",
                "GNRMC,000002,A,0100.00,S,00100.00,E,0,0,010125,,");
        assertEquals(
                List.of("2024-12-31T23:59:59Z", "2025-01-01T00:00:02Z"),
                fixes.stream()
                        .map(fix -> Instant.ofEpochSecond((long) fix.time()).toString())
                        .toList());
        assertTrue(warnings.getFirst().contains("line 3: a sentence is damaged"), warnings::toString);
    }

    @ParameterizedTest
    @CsvSource({
        "garmin48, 7, 14",
        "haicom-305N, 60, 74",
        "hemi, 21, 21",
        "mt3339, 30, 30",
        "ublox-8, 72, 73",
        "ublox-zed-f9p-nmea, 29, 29"
    })
    void readsRealReceivers(String name, int least, int most) throws Exception {
        Path data = Path.of(System.getProperty("sightline.data"));
        assumeTrue(Files.exists(data), "Skipped: the public data folder " + data + " is absent");
        Path file = data.resolve("nmea/" + name + ".log");
        assertTrue(Files.exists(file), file + " is missing");
        List<Fix> fixes = read(file);
        assertTrue(fixes.size() >= least && fixes.size() <= most, fixes.size() + " fixes");
        for (int i = 1; i < fixes.size(); i++) {
            double step = fixes.get(i).time() - fixes.get(i - 1).time();
            assertTrue(
                    step > 0
                            && new LocalFrame(fixes.get(i - 1))
                                                    .of(fixes.get(i))
                                                    .plan()
                                                    .length()
                                            / step
                                    < 50,
                    "fix " + i);
        }
    }
}
