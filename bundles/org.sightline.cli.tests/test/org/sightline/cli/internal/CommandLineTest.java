package org.sightline.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    @TempDir
    private static Path folder;

    private static Call call(String... arguments) throws IOException, InterruptedException {
        return Call.in(folder, arguments);
    }

    @BeforeAll
    static void examplesRunAndSayWhereTheirReportsAre() throws Exception {
        Call call = call("examples", ".");
        assertEquals(0, call.status(), call.err());
        assertTrue(call.out().contains("7.547 m") && call.out().contains("reports/snow-edge/report.html"), call.out());
        assertTrue(Files.size(folder.resolve("reports/cse/overview.png")) > 0);
    }

    @Test
    void listsTheAnalyses() throws Exception {
        assertTrue(call("list", "--json")
                .json()
                .values()
                .containsAll(List.of("cse", "flash-range", "snow-edge", "carmen")));
    }

    @Test
    void infoCountsScans() throws Exception {
        assertEquals(85, call("info", "basement-simulated.log", "--json").number("/summary/scans"));
    }

    @Test
    void aFlashAndItsTableGiveTheSameRange() throws Exception {
        Call call = call("run", "flash-range", "improved.flash", "improved-leds.csv", "--angle=10", "--json");
        assertEquals(8.576, call.number("/tables/runs/0/far_m"), 0.001);
        assertEquals(8.576, call.number("/tables/runs/1/far_m"), 0.001);
    }

    @Test
    void cseStartsWhereItIsTold() throws Exception {
        Call call = call("run", "cse", "basement.site", "--start=21,1.2,180", "--target=5,5", "--json");
        assertEquals(21, call.number("/tables/sectors/0/x_m"));
        assertEquals(1, call.number("/tables/sectors/0/radius_m"), 1e-9);
        assertEquals("target", call.json().get("/summary/path_end"));
        assertEquals(2, call.number("/summary/loops"));
    }

    @Test
    void snowEdgesAreNullWhereTheyAreMissing() throws Exception {
        Call call = call(
                "run", "snow-edge", "ice-track-simulated.csv", "--height", "1.65", "--pitch=11", "--reach=5", "--json");
        assertEquals(-3.45, call.number("/tables/edges/0/right_m"), 0.1);
        assertEquals(11, call.number("/tables/edges/0/pitch_deg"), 0.1);
        assertEquals("null", call.json().get("/tables/edges/0/left_m"));
        assertTrue(call.err().startsWith("warning: An edge is missing"), call.err());
    }

    @Test
    void goesThroughTheIntelLog() throws Exception {
        Path log = Path.of(System.getProperty("sightline.data"), "carmen/corrected/intel-corrected.log.gz")
                .toAbsolutePath();
        assumeTrue(Files.exists(log), "Skipped: the public recording " + log + " is absent");
        assertEquals(
                910,
                call("run", "cse", log.toString(), "--out", "intel lab", "--json")
                        .number("/summary/scans"));
        assertEquals(
                911, Files.readAllLines(folder.resolve("intel lab/scans.csv")).size());
        assertTrue(Files.readString(folder.resolve("intel lab/report.html")).contains("intel-corrected.log.gz"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | run cse missing.csv                     | missing.csv: no such file
            1 | run flash-range basement.site           | try cse
            1 | run cse basement-simulated.log --scan=99 | numbered from 0 to 84
            2 | run flash-range ring.flash --angle=wide | must be a number from -90 to 90°
            2 | run flash-range ring.flash --colour=red | Unknown option
            2 | run nothing ring.flash                  | nothing
            2 | frobnicate                              | no such file or command
            """)
    void failsWithAStatusAndAReason(int status, String line, String reason) throws Exception {
        Call call = call(line.split(" "));
        assertEquals(status, call.status(), call.err());
        assertEquals("", call.out());
        assertTrue(call.err().startsWith("error: ") && call.err().contains(reason), call.err());
    }
}
