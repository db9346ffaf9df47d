package org.sightline.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The files and the plug-in in {@code releng/fixtures} were made by a release, and the figures are that release's. */
@Timeout(180)
class ReleasedTest {
    private static final Path FIXTURES = Path.of(System.getProperty("sightline.root"), "releng/fixtures/87de86e");

    @TempDir
    Path folder;

    private Call run(String analysis, String file) throws Exception {
        return Call.in(folder, "run", analysis, FIXTURES.resolve(file).toString(), "--json");
    }

    @Test
    void itsFilesGiveWhatTheyGave() throws Exception {
        assertEquals(7.547159813965, run("flash-range", "improved.flash").number("/summary/far_m"), 1e-9);
        assertEquals(
                0.0044739924194895,
                run("beacon-coverage", "basement.site").number("/tables/routes/0/position_error_m"),
                1e-9);
        assertEquals(7, run("signature-graph", "basement-graph-simulated.json").number("/summary/signatures"));
        Call info =
                Call.in(folder, "info", FIXTURES.resolve("drive-simulated.mcap").toString(), "--json");
        assertEquals(
                List.of(18.0, 25.0, 21.0, 4.0, ""),
                List.of(
                        info.number("/summary/scans_with_pose"),
                        info.number("/summary/poses"),
                        info.number("/summary/sightings"),
                        info.number("/summary/imu_samples"),
                        info.err()));
    }

    @Test
    void itsPlugInRunsUnchanged() throws Exception {
        Call install = Call.in(
                folder,
                "plugin",
                "install",
                FIXTURES.resolve("com.example.kit.jar").toString());
        assertEquals(List.of(0, ""), List.of(install.status(), install.err()));
        assertEquals(1.4734544754028, run("nearest", "drive-simulated.mcap").number("/summary/nearest_m"), 1e-9);
        assertEquals(7, run("sensor-coverage", "probed.vehicle").number("/tables/sensors/1/range_m"));
        Files.writeString(folder.resolve("points.txt"), "XY\n1 2\n3 4\n");
        assertEquals(
                "xy-points",
                Call.in(folder, "info", "points.txt", "--json").json().get("/summary/format"));
        assertEquals(
                3,
                Call.in(folder, "record", "circle://room", "--out", "room.mcap", "--scans=3", "--json")
                        .number("/summary/scans"));
        assertTrue(Call.in(folder, "list").out().contains("creep"));
    }
}
