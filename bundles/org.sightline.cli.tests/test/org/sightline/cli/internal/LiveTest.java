package org.sightline.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class LiveTest {
    @TempDir
    static Path folder;

    private static Process simulator;
    private static String url;

    @BeforeAll
    static void simulate() throws IOException {
        simulator = Call.builder(folder, "simulate", "--port=0").start();
        url = simulator.inputReader().readLine();
        assertTrue(url.startsWith("ws://127.0.0.1:"), url);
    }

    @AfterAll
    static void end() {
        simulator.destroy();
    }

    @Test
    void recordsSoManyScansWithTheirPoses() throws Exception {
        Call record = Call.in(folder, "record", url, "--out", "a.mcap", "--scans=20", "--json");
        assertEquals(20, record.number("/summary/scans"));
        Call info = Call.in(folder, "info", "a.mcap", "--json");
        assertEquals(
                List.of(20.0, 20.0, 10.0),
                List.of(
                        info.number("/summary/scans"),
                        info.number("/summary/scans_with_pose"),
                        Math.rint(info.number("/summary/laser_pitch_deg"))));
        assertEquals("", info.err());
    }

    @Test
    void aRecordingThatIsKilledCanBeRead() throws Exception {
        Process recorder =
                Call.builder(folder, "record", url, "--out", "killed.mcap").start();
        while (folder.resolve("killed.mcap").toFile().length() < 60_000) {
            assertFalse(recorder.waitFor(50, TimeUnit.MILLISECONDS));
        }
        recorder.destroyForcibly().waitFor();
        Call info = Call.in(folder, "info", "killed.mcap", "--json");
        assertTrue(info.number("/summary/scans") > 20 && info.err().contains("killed.mcap: it "), info.err());
    }

    @Test
    void aWrongUrlIsExplainedAndLeavesNoFile() throws Exception {
        Call call = Call.in(folder, "record", url + "?topics=/scan", "--out", "b.mcap");
        assertTrue(
                call.status() == 1
                        && call.err().contains("is no option of this driver")
                        && !Files.exists(folder.resolve("b.mcap")),
                call.err());
    }

    @Test
    void aRecordingThatIsToldToEndIsCompletedAndSummedUp() throws Exception {
        Process recorder = Call.builder(folder, "record", url, "--out", "ended.mcap", "--json")
                .start();
        while (folder.resolve("ended.mcap").toFile().length() < 20_000) {
            assertFalse(recorder.waitFor(50, TimeUnit.MILLISECONDS));
        }
        recorder.toHandle().destroy();
        Call summary = new Call(0, recorder.inputReader().readLine(), "");
        Call info = Call.in(folder, "info", "ended.mcap", "--json");
        assertEquals(List.of(summary.number("/summary/scans"), ""), List.of(info.number("/summary/scans"), info.err()));
    }
}
