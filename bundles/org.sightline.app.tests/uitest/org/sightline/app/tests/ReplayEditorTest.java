package org.sightline.app.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.sightline.core.result.Ink;
import org.sightline.report.internal.picture.Orbit;
import org.sightline.ui.internal.results.CloudPanel;
import org.sightline.ui.internal.results.PicturePanel;
import org.sightline.ui.replay.internal.ReplayEditor;

class ReplayEditorTest extends Journey {
    private static final String DRIVE = "snowfall-simulated.mcap";

    private static void scrub(double share) {
        Scale slider = Robot.find(Scale.class, _ -> true);
        Robot.run(() -> {
            slider.setSelection((int) (share * slider.getMaximum()));
            slider.notifyListeners(SWT.Selection, new Event());
        });
    }

    private static void awaitInk(Ink ink) {
        Robot.until(
                ink + " in a picture",
                () -> Robot.visible(Canvas.class)
                        .anyMatch(canvas -> canvas.getData() instanceof PicturePanel panel
                                && Robot.shows(panel.image(), ink.rgb())));
    }

    private static void openToItsEnd() {
        Robot.open(example(DRIVE));
        editor(ReplayEditor.class);
        Robot.until(
                "the whole recording",
                () -> Robot.texts().contains("Scan 0 ") && !Robot.texts().contains("Read so far"));
    }

    @Test
    void stepsScrubsPlaysPlotsAndOverlays() {
        openToItsEnd();
        Robot.tool("Step On");
        Robot.awaitText("Scan 1 ");
        Robot.tool("Step Back");
        Robot.awaitText("Scan 0 ");

        Table channels = Robot.find(Table.class, each -> "channels".equals(each.getData("name")));
        assertTrue(Robot.get(() ->
                Stream.of(channels.getItems()).anyMatch(item -> item.getText().equals("/imu angular_velocity.z"))));
        scrub(0.5);
        Robot.choose("overlay", "Snow edges");
        Robot.awaitText("Roadline measured");
        awaitInk(Ink.GREEN);

        Robot.choose("speed", "50×");
        Robot.tool("Play");
        Robot.until(
                "the end",
                () -> Pattern.compile("(\\d+\\.\\d)\\d of \\1 s")
                        .matcher(Robot.texts())
                        .find());
    }

    @Test
    void cutsAStretch() {
        openToItsEnd();
        Robot.tool("Cut to MCAP");
        Robot.type("to", "2");
        Robot.press("OK");
        Robot.awaitText("messages were saved");
        Robot.press("OK");
        assertTrue(Files.exists(example("snowfall-simulated-cut.mcap")));
    }

    @Test
    void aSurfaceTurnsWithADrag() {
        openToItsEnd();
        Robot.choose("analysis", "3D from scans");
        Robot.press("Run");
        Canvas canvas = Robot.find(Canvas.class, each -> each.getData() instanceof CloudPanel);
        Robot.run(() -> {
            canvas.notifyListeners(SWT.MouseDown, new Event());
            Event drag = new Event();
            drag.x = 100;
            drag.stateMask = SWT.BUTTON1;
            canvas.notifyListeners(SWT.MouseMove, drag);
        });
        assertEquals(
                Orbit.START.azimuth() - Math.toRadians(40),
                Robot.get(() -> ((CloudPanel) canvas.getData()).orbit().azimuth()),
                1e-9);
    }
}
