package org.sightline.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordingsTest {
    @TempDir
    static Path folder;

    private static final String DRIVE = "demo/snowfall-simulated.mcap";

    @BeforeAll
    static void writeExamples() throws Exception {
        assertEquals(0, Call.in(folder, "examples", "demo").status());
    }

    @Test
    void theSnowfallExampleGivesItsRoadItsSnowAndItsGyro() throws Exception {
        Call edges = Call.in(folder, "run", "snow-edge", DRIVE, "--json");
        assertEquals(12, edges.number("/summary/mean_width_m"), 0.15);
        assertTrue(edges.number("/summary/with_both_edges") >= 0.97 * edges.number("/summary/scans"));
        assertEquals(2, Call.in(folder, "run", "snowfall", DRIVE, "--json").number("/summary/shape"), 0.15);
        assertEquals(
                0.3,
                Call.in(folder, "run", "gnss-track", DRIVE, "--accuracy=0.5", "--json")
                        .number("/summary/bias_deg_s"),
                0.05);
    }

    @Test
    void aCutIsReckonedAndStitchedIntoPly() throws Exception {
        assertEquals(
                0, Call.in(folder, "cut", DRIVE, "--to=8", "--out", "cut.mcap").status());
        assertEquals(101, Call.in(folder, "info", "cut.mcap", "--json").number("/summary/scans"), 1);
        assertEquals(
                0,
                Call.in(folder, "run", "dead-reckoning", "cut.mcap", "--out", "track")
                        .status());
        Call stitch = Call.in(
                folder,
                "run",
                "stitch-3d",
                "cut.mcap",
                "--tilt=estimated",
                "--poses=track/poses.csv",
                "--out",
                "3d",
                "--json");
        long points = (long) stitch.number("/summary/points");
        String ply = Files.readString(folder.resolve("3d/surface.ply"), StandardCharsets.ISO_8859_1);
        assertTrue(ply.startsWith("ply\nformat binary_little_endian 1.0\n")
                && ply.contains("element vertex " + points + "\n"));
        assertEquals(
                27 * points + 13 * stitch.number("/summary/triangles"),
                ply.length() - ply.indexOf("end_header\n") - 11);
    }

    @Test
    void aBuiltMapIsAnalysedAsAMapAndAsASite() throws Exception {
        assertEquals(
                0,
                Call.in(
                                folder,
                                "run",
                                "build-map",
                                "demo/basement-simulated.log",
                                "--vehicle=demo/wheelchair.vehicle",
                                "--out",
                                "map")
                        .status());
        assertTrue(Call.in(folder, "info", "map/map.yaml", "--json").number("/summary/free_percent") > 10);
        assertTrue(Call.in(folder, "run", "cse", "map/map.site", "--json").number("/summary/sectors") > 20);
    }

    @Test
    void aRealBagIsGivenAsItsFolderAndATopicIsChosen() throws Exception {
        Path data = Path.of(System.getProperty("sightline.data"));
        assumeTrue(Files.exists(data), "Skipped: the public data folder " + data + " is absent");
        Path bag = data.resolve("rosbag2/wall_follower_demo");
        assertTrue(Files.exists(bag), bag + " is missing");
        assertEquals(
                97,
                Call.in(folder, "run", "cse", bag.toString(), "--topic=stable_scan", "--json")
                        .number("/summary/scans"));
        Call wrong = Call.in(folder, "run", "cse", bag.toString(), "--topic=/front");
        assertEquals(1, wrong.status());
        assertTrue(wrong.err().contains("no samples on /front") && wrong.err().contains("/stable_scan"), wrong.err());
    }
}
