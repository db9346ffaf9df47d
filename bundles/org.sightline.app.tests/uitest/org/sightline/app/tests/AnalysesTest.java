package org.sightline.app.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sightline.core.result.Ink;
import org.sightline.ui.internal.files.WorkspaceFiles;
import org.sightline.ui.internal.results.Export;
import org.sightline.ui.internal.results.PicturePanel;
import org.sightline.ui.internal.results.ResultEditor;
import org.sightline.ui.replay.internal.ReplayEditor;

class AnalysesTest extends Journey {
    @TempDir
    private Path folder;

    /** Waits until the picture in front has many pixels of a colour. */
    private static PicturePanel awaitPicture(int rgb) {
        return (PicturePanel) Robot.get(Robot.find(
                Canvas.class,
                canvas -> canvas.getData() instanceof PicturePanel panel && Robot.shows(panel.image(), rgb))::getData);
    }

    private static void slideTo(int index) {
        Scale slider = Robot.find(Scale.class, _ -> true);
        Robot.run(() -> {
            slider.setSelection(index);
            slider.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** A recording opens in its replay, with its form beside it. */
    private static void analyse(Path recording) {
        Robot.open(recording);
        editor(ReplayEditor.class);
        Robot.run(() -> Robot.page().closeAllEditors(false));
        Robot.press("Run");
    }

    private static int series() {
        org.eclipse.swtchart.Chart chart = Robot.find(org.eclipse.swtchart.Chart.class, _ -> true);
        return Robot.get(() -> chart.getSeriesSet().getSeries().length);
    }

    @Test
    void flashRangeFollowsItsFormAndExports() throws Exception {
        Robot.open(example("improved-leds.csv"));
        Robot.awaitText("Usable to 7.547 m");
        Robot.type("angle", "200");
        Robot.awaitText("Angle must be a number from -90 to 90°");
        Robot.type("angle", "20");
        Robot.press("Run");
        Robot.awaitText("Usable to 9.828 m");
        assertEquals(5, series());
        Robot.tab("Distance and angle");
        awaitPicture(0x440154);

        ResultEditor result = editor(ResultEditor.class);
        for (Export export : EnumSet.complementOf(EnumSet.of(Export.FILE))) {
            Robot.get(() -> export.start(result, folder.resolve(export.name()))).join();
        }
        assertTrue(Files.readString(folder.resolve("HTML")).contains("<td>--angle</td><td>20</td>"));
        assertTrue(Files.readString(folder.resolve("JSON")).contains("\"far_m\":9.82"));
        assertTrue(Files.readString(folder.resolve("CSV")).startsWith("distance_m,angle_deg,power_nw\n"));
        assertTrue(Files.readString(folder.resolve("SVG")).contains("Power in a pixel (nW)"));
        assertEquals(1440, new ImageData(folder.resolve("PNG").toString()).width);
        assertTrue(Files.exists(folder.resolve("FOLDER/groups.csv")));
    }

    @Test
    void snowEdgesShowScanByScan() {
        Robot.open(example("ice-track-simulated.csv"));
        Robot.awaitText("Roadline measured");
        awaitPicture(Ink.RED.rgb());
        slideTo(40);
        Robot.awaitText("Scan 40");
        Robot.tab("Profile");
        assertEquals(5, series());
        Robot.tab("Whole run");
        Robot.awaitText("With both edges 85");
        Robot.tab("All edges");
        Robot.find(
                org.eclipse.swt.widgets.Table.class,
                table -> table.getItemCount() == 85
                        && table.getItem(84).getText().equals("84"));
    }

    @Test
    void freeSpaceShowsOnAPlanThatZooms() {
        analyse(example("basement-simulated.log"));
        Robot.awaitText("Path ends at frontier");
        PicturePanel plan = awaitPicture(Ink.BLUE.rgb());
        Canvas canvas = Robot.find(Canvas.class, each -> each.getData() == plan);
        Callable<Double> zoomIn = () -> {
            Event wheel = new Event();
            wheel.count = 3;
            wheel.x = 200;
            wheel.y = 150;
            canvas.notifyListeners(SWT.MouseWheel, wheel);
            return plan.view().orElseThrow().width();
        };
        assertEquals(1.25, Robot.get(zoomIn) / Robot.get(zoomIn), 1e-9);
        Robot.choose("unseen", "free");
        Robot.press("Run");
        Robot.awaitText("Frontiers 0");
    }

    @Test
    void theIntelLogOpensFromOutsideTheWorkspace() {
        Path data = Path.of(System.getProperty("sightline.data"));
        assumeTrue(Files.exists(data), "Skipped: the public data folder " + data + " is absent");
        Path log = data.resolve("carmen/corrected/intel-corrected.log.gz");
        assertTrue(Files.exists(log), log + " is missing");
        analyse(log);
        Robot.awaitText("1 of 910");
        slideTo(909);
        Robot.awaitText("Scan 909");
        awaitPicture(Ink.BLUE.rgb());
        Robot.tab("Whole run");
        Robot.awaitText("Scans 910");
        awaitPicture(Ink.BLACK.rgb());
    }

    @Test
    void aLongRunIsCancelled() throws IOException {
        Path log = Files.writeString(
                folder.resolve("long.log"),
                Files.readString(example("basement-simulated.log")).repeat(200));
        analyse(log);
        Robot.find(ProgressBar.class, bar -> bar.getSelection() > 0 && bar.getSelection() < 50);
        Job job = Stream.of(Job.getJobManager().find(null))
                .filter(each -> each.getName().endsWith(": long.log"))
                .findFirst()
                .orElseThrow();
        Robot.press("Cancel");
        Robot.until("the job to end", () -> job.getResult() != null);
        assertEquals(IStatus.CANCEL, job.getResult().getSeverity());
        assertEquals(0, Robot.get(() -> Robot.page().getEditorReferences().length));
    }

    @Test
    void badInputIsExplained() throws IOException {
        Robot.open(Files.writeString(folder.resolve("bad.csv"), "x_m,y_m\n1,2\n3,four\n"));
        Robot.awaitText("bad.csv, line 3, column y_m: \"four\" is not a number");
    }

    @Test
    void filesThatAreOpenedTogetherAreAllAnalysed() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String name : List.of("one.csv", "two.csv", "three.csv")) {
            files.add(Files.writeString(example(name), "x_m,y_m\n1,1\n-1,1\n0,-1\n"));
        }
        Robot.run(() -> files.forEach(file -> WorkspaceFiles.open(Robot.page(), file)));
        Robot.until("three results", () -> Robot.page().getEditorReferences().length == 3);
    }

    @Test
    void recentFilesAndTheirParametersAreOnDiskForTheNextStart() throws IOException {
        Robot.open(Files.writeString(example("kept.csv"), "x_m,y_m\n1,1\n-1,1\n0,-1\n"));
        Robot.awaitText("Points 3");
        String kept = Files.readString(Platform.getLocation()
                .toPath()
                .resolve(".metadata/.plugins/org.eclipse.core.runtime/.settings/org.sightline.ui.prefs"));
        assertTrue(kept.matches("(?s).*kept.csv/cse/threshold=0.8.*recent/0=\\V*kept.csv.*"), kept);
    }
}
