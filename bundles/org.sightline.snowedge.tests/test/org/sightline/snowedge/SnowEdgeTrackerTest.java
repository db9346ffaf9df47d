package org.sightline.snowedge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.Run;
import org.sightline.core.internal.Words;
import org.sightline.core.result.Table;
import org.sightline.core.stream.Imu;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.SampleSource;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point3;
import org.sightline.geometry.Pose;
import org.sightline.simulator.internal.scenes.GroundScene;
import org.sightline.simulator.internal.scenes.SimulatedLaser;
import org.sightline.snowedge.SnowEdgeTracker.Edges;
import org.sightline.snowedge.internal.SnowEdgeAnalysis;

/** The exported class against the analysis, on a simulated road that is 7 m wide. */
class SnowEdgeTrackerTest {
    private static final Mount CAR = Mount.above(1.65, Math.toRadians(11));
    private static final Mount LOW = Mount.above(1.2, Math.toRadians(20));

    /** Scans that do not tell their mount, of which the first and the fifth are blank, with a gyro between them. */
    private static List<Sample> drive(Mount mount) {
        GroundScene road = new GroundScene(place -> Math.clamp(Math.abs(place.y() - 0.5) - 3.5, 0, 0.4), 1);
        Random random = new Random(1);
        List<Sample> samples = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            Scan scan = SimulatedLaser.LMS200.scan(i, i / 10.0, road, Pose.ORIGIN, mount, random);
            samples.add(new Imu(i / 10.0, new Point3(0.01, 0.02, 0), new Point3(0, 0, 9.8), Double.NaN, Double.NaN));
            samples.add(new Scan(i, scan.time(), Optional.empty(), 80, i % 4 == 0 ? List.of() : scan.beams()));
        }
        return samples;
    }

    private static void assertAgrees(SnowEdgeTracker tracker, List<Sample> samples, Map<String, String> arguments)
            throws InputException {
        SampleSource source = _ -> {
            Iterator<Sample> next = samples.iterator();
            return () -> next.hasNext() ? Optional.of(next.next()) : Optional.empty();
        };
        Table table = new SnowEdgeAnalysis()
                .run(new Run(source, arguments, Monitor.SILENT))
                .tables()
                .getLast();
        List<Edges> edges = tracker.track(source);
        Map<String, Function<Edges, Object>> columns = Map.of(
                "time_s", Edges::time,
                "left_m", each -> each.left().y(),
                "right_m", each -> each.right().y(),
                "width_m", Edges::width,
                "left_sigma_m", Edges::leftSigma,
                "right_sigma_m", Edges::rightSigma,
                "pitch_deg", Edges::pitch,
                "roll_deg", Edges::roll,
                "roadline", each -> Words.of(each.state()));
        columns.forEach((key, value) ->
                assertEquals(table.column(key), edges.stream().map(value).toList(), key));
        assertEquals(7, edges.getLast().width(), 0.3);
        assertEquals(3, edges.stream().map(Edges::state).distinct().count());
        assertEquals(edges, tracker.track(source));
    }

    @Test
    void theDefaultsAreThoseOfTheAnalysis() throws InputException {
        assertAgrees(new SnowEdgeTracker(), drive(CAR), Map.of());
    }

    @Test
    void theOptionsAreThoseOfTheAnalysis() throws InputException {
        assertAgrees(
                new SnowEdgeTracker().withHeight(1.2).withPitch(LOW.pitch()).withThreshold(0.15),
                drive(LOW),
                Map.of("height", "1.2", "pitch", "20", "threshold", "0.15"));
    }

    @Test
    void aScanMayTellItsOwnMount() throws InputException {
        List<Sample> samples = drive(LOW);
        samples.replaceAll(sample -> sample instanceof Scan scan ? scan.withMount(LOW) : sample);
        assertAgrees(new SnowEdgeTracker(), samples, Map.of());
    }

    @Test
    void arraysServeAsAScan() {
        Scan scan = (Scan) drive(CAR).getLast();
        double[] bearings =
                scan.beams().stream().mapToDouble(Scan.Beam::bearing).toArray();
        double[] ranges = scan.beams().stream().mapToDouble(Scan.Beam::range).toArray();
        assertEquals(new SnowEdgeTracker().update(scan), new SnowEdgeTracker().update(scan.time(), bearings, ranges));
    }

    @Test
    void badInputIsRefused() {
        SnowEdgeTracker tracker = new SnowEdgeTracker();
        Scan level = ((Scan) drive(CAR).getLast()).withMount(Mount.above(1, 0));
        assertThrows(IllegalArgumentException.class, () -> tracker.update(level));
        assertThrows(IllegalArgumentException.class, () -> tracker.withPitch(11));
        assertThrows(IllegalArgumentException.class, () -> tracker.update(0, new double[1], new double[2]));
        assertThrows(IllegalArgumentException.class, () -> tracker.update(0, new double[] {Double.NaN}, new double[1]));
    }
}
