package org.sightline.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
    void beaconsLocateTheVehicleFromBearingsAndOdometry() throws Exception {
        Call call = call(
                "run",
                "beacon-locate",
                "basement-sightings-simulated.csv",
                "--beacons",
                "basement.site",
                "--odometry=basement-odometry-simulated.csv",
                "--json");
        assertEquals(85, call.number("/summary/located"));
        // The laser is 0.35 m ahead of the route's end, at which the vehicle heads down the plan.
        assertEquals(1.2, call.number("/tables/poses/84/x_m"), 0.05);
        assertEquals(2.65, call.number("/tables/poses/84/y_m"), 0.05);
        assertEquals(-90, call.number("/tables/poses/84/heading_deg"), 0.5);
    }

    @Test
    void aProposedSiteKeepsItsVehicleAndCoversItsRoute() throws Exception {
        assertEquals(
                0,
                call("run", "beacon-place", "basement.site", "--accuracy=0.008", "--swaps=100", "--out", "proposal")
                        .status());
        Call call =
                call("run", "beacon-coverage", "proposal/proposed.site", "--accuracy=0.008", "--cell=0.5", "--json");
        assertEquals(100, call.number("/summary/routes_good_percent"));
        assertEquals("", call.err());
    }

    @Test
    void cseStopsAtAMapsUnknownSpace() throws Exception {
        String row = "0 " + "254 ".repeat(18) + "0\n";
        Files.writeString(
                folder.resolve("simulated.pgm"),
                "P2 20 50 255\n" + "205 ".repeat(200) + row.repeat(39) + "0 ".repeat(20));
        Files.writeString(
                folder.resolve("simulated.yaml"), "image: simulated.pgm\nresolution: 0.1\norigin: [0, 0, 0]\n");
        Call call = call("run", "cse", "simulated.yaml", "--start=1,1,90", "--json");
        assertEquals("frontier", call.json().get("/summary/path_end"));
        assertEquals(2.9, call.number("/summary/path_length_m"), 0.2);
    }

    @Test
    void snowEdgesAreNullWhereTheyAreMissing() throws Exception {
        Call call = call(
                "run", "snow-edge", "ice-track-simulated.csv", "--height", "1.65", "--pitch=11", "--reach=5", "--json");
        assertEquals(-3.45, call.number("/tables/edges/0/right_m"), 0.1);
        assertEquals(11, call.number("/tables/edges/0/pitch_deg"), 0.1);
        assertEquals("null", call.json().get("/tables/edges/0/left_m"));
        assertTrue(call.err().contains("warning: An edge is missing"), call.err());
    }

    @Test
    void goesThroughTheIntelLog() throws Exception {
        Path data = Path.of(System.getProperty("sightline.data"));
        assumeTrue(Files.exists(data), "Skipped: the public data folder " + data + " is absent");
        Path log = data.resolve("carmen/corrected/intel-corrected.log.gz").toAbsolutePath();
        assertTrue(Files.exists(log), log + " is missing");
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
            1 | run flash-range basement.site           | try beacon-coverage or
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

    @Test
    void oneBadInputOfManyStopsNoOtherAndTheRowsKeepTheirOrder() throws Exception {
        Call call = call(
                "run",
                "flash-range",
                "ring.flash",
                "absent.flash",
                "improved.flash",
                "basement.site",
                "ring.flash",
                "--json");
        assertEquals(1, call.status());
        Map<String, String> values = new Call(0, call.out(), "").json();
        assertEquals("2", values.get("/summary/failed"));
        assertEquals(
                List.of("ring.flash", "improved.flash", "ring.flash"),
                Stream.of(0, 1, 2)
                        .map(row -> values.get("/tables/runs/" + row + "/input"))
                        .toList());
    }

    @Test
    void resultsThatAFullDiskRefusesAreAnError() throws Exception {
        Call call = Call.of(Call.builder(folder, "list").redirectOutput(new File("/dev/full")));
        assertTrue(call.status() == 1 && call.err().contains("could not be written"), call.err());
    }
}
