package org.sightline.app.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.sightline.core.control.DriveCommand;
import org.sightline.drivers.internal.link.Threads;
import org.sightline.geometry.Pose;
import org.sightline.live.internal.SimulatedVehicle;
import org.sightline.model.Site;
import org.sightline.model.document.Documents;
import org.sightline.simulator.internal.Conditions;
import org.sightline.simulator.internal.Simulation;
import org.sightline.ui.internal.Perspective;
import org.sightline.ui.live.internal.LiveEditor;
import org.sightline.ui.live.internal.LiveInput;
import org.sightline.ui.live.internal.Session;

/**
 * A live tab that draws an overlay and records, fed at eight times the clock. It is a minute and a half of data, or as
 * many seconds as the property {@code sightline.soak} says.
 */
class SoakTest extends Journey {
    private static final int SECONDS = Integer.getInteger("sightline.soak", 90);

    private record Use(long heapMegabytes, int threads, long widgets, int resources) {
        static Use now() {
            System.gc();
            return Robot.get(() -> new Use(
                    Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory() >> 20,
                    Thread.activeCount(),
                    Robot.visible(Control.class).count(),
                    Display.getCurrent().getDeviceData().objects.length));
        }
    }

    @Test
    void heapThreadsAndHandlesStayFlat() throws Exception {
        Site site = (Site) Documents.load(example("basement.site"));
        Simulation simulation = new Simulation(
                site, site.getPoses().getFirst().getVehicle(), new Pose(12, 4.5, 0), new Conditions(1, 0, 0), 1);
        try (SimulatedVehicle real = new SimulatedVehicle(simulation, "127.0.0.1", 0, Set.of(), 8)) {
            Robot.run(() -> {
                Display.getCurrent().setTracking(true);
                new LiveInput(Robot.example("wheelchair.vehicle"), real.url(), Map.of()).open(Robot.page());
            });
            Session session = Robot.await("the session", editor(LiveEditor.class)::session);
            Robot.choose("overlay", "Free space (CSE)");
            Robot.tool("Record");
            List<Use> uses = new ArrayList<>();
            for (int sixth = 1; sixth <= 6; sixth++) {
                while (real.ask(Simulation::elapsed) < SECONDS * sixth / 6.0) {
                    real.ask(each -> {
                        each.command(new DriveCommand(0.3, 0.5));
                        return true;
                    });
                    Threads.pause(0.03);
                }
                uses.add(Use.now());
            }
            String report =
                    uses + " with " + session.live().recorder().orElseThrow().scans() + " scans recorded";
            System.out.println("MEASURED " + report);
            Use settled = uses.get(2);
            Use last = uses.getLast();
            assertTrue(last.heapMegabytes < settled.heapMegabytes + 25 && last.threads < settled.threads + 8, report);
            assertTrue(last.widgets == settled.widgets && last.resources < settled.resources + 10, report);
            closeEditors();
        } finally {
            Robot.get(() -> {
                Display.getCurrent().setTracking(false);
                return PlatformUI.getWorkbench().showPerspective(Perspective.ID, Robot.window());
            });
        }
    }
}
