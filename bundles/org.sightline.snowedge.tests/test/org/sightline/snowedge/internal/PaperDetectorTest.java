package org.sightline.snowedge.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.simulator.internal.scenes.GroundScene;
import org.sightline.simulator.internal.scenes.Scene;
import org.sightline.simulator.internal.scenes.SimulatedLaser;
import org.sightline.simulator.internal.scenes.WallScene;
import org.sightline.site.internal.Face;

class PaperDetectorTest {
    private static final Mount CAR = Mount.above(1.65, Math.toRadians(11));
    private static final Mount WHEELCHAIR = Mount.above(0.75, Math.toRadians(10));

    private static Detection detect(Scene scene, Mount nominal, Mount actual, Random random) {
        Scan scan = SimulatedLaser.LMS200.scan(0, 0, scene, Pose.ORIGIN, actual, random);
        return new PaperDetector(Settings.DEFAULT)
                .detect(scan.withMount(nominal))
                .found();
    }

    /** A straight road. Each bank rises over a run, and is a ridge of some width or goes on for ever. */
    private static Scene road(double left, double right, double snow, double run, double ridge) {
        return new GroundScene(
                place -> {
                    double outside = Math.max(place.y() - left, right - place.y());
                    return outside > ridge ? 0 : snow * Math.clamp(outside / run, 0, 1);
                },
                snow);
    }

    @ParameterizedTest
    @CsvSource({"car, 4, 14, 1e9", "car, 4, 14, 1.5", "wheelchair, 2, 5, 1e9", "wheelchair, 2, 5, 1"})
    void findsBothEdgesPitchAndRollInNinetyNineScansOfAHundred(
            String vehicle, double narrowest, double widest, double ridge) {
        Mount nominal = vehicle.equals("car") ? CAR : WHEELCHAIR;
        Random random = new Random(10);
        int scans = 500;
        int right = 0;
        for (int i = 0; i < scans; i++) {
            double width = random.nextDouble(narrowest, widest);
            double left = width * random.nextDouble(0.25, 0.75);
            Mount actual = nominal.tilted(
                    Math.toRadians(random.nextDouble(-3, 3)),
                    nominal.pitch() + Math.toRadians(random.nextDouble(-2, 2)));
            Detection found = detect(
                    road(left, left - width, random.nextDouble(0.2, 0.6), random.nextDouble(0.01, 0.3), ridge),
                    nominal,
                    actual,
                    random);
            boolean isRight = found.aim().isPresent()
                    && Math.abs(found.left().get().y() - left) <= 0.25
                    && Math.abs(found.right().get().y() - (left - width)) <= 0.25
                    && Math.abs(found.mount().pitch() - actual.pitch()) <= Math.toRadians(0.3)
                    && Math.abs(found.mount().roll() - actual.roll()) <= Math.toRadians(0.3);
            right += isRight ? 1 : 0;
        }
        System.out.println("MEASURED snow edges, " + vehicle + ", ridge " + ridge + ": " + right + " of " + scans);
        assertEquals(scans, right);
    }

    @Test
    void aimsMidwayBetweenTheEdges() {
        Point aim = detect(road(5, -3, 0.3, 0.01, 1e9), CAR, CAR, new Random(1))
                .aim()
                .orElseThrow();
        assertEquals(1, aim.y(), 0.05);
        assertEquals(1.55 / Math.tan(CAR.pitch()), aim.x(), 0.05);
    }

    @Property(seed = "14", tries = 50)
    void beamsThatDropOutDoNotMoveTheEdges(@ForAll long seed) {
        Random random = new Random(seed);
        Scene road = road(5, -3, 0.3, 0.01, 1e9);
        Scene patchy = (origin, direction, reach) ->
                random.nextInt(10) == 0 ? Double.POSITIVE_INFINITY : road.cast(origin, direction, reach);
        Detection found = detect(patchy, CAR, CAR, random);
        assertEquals(5, found.left().orElseThrow().y(), 0.25);
        assertEquals(-3, found.right().orElseThrow().y(), 0.25);
    }

    @Test
    void aMissingEdgeIsMissing() {
        Detection found = detect(road(1e3, -3, 0.3, 0.01, 1e9), CAR, CAR.tilted(0.02, 0.2), new Random(1));
        assertEquals(Optional.empty(), found.left());
        assertEquals(Optional.empty(), found.aim());
        assertEquals(-3, found.right().orElseThrow().y(), 0.1);
    }

    @Test
    void aWallAheadOrAnEmptySkyIsNoRoad() {
        Scene wall = new WallScene(Face.along(List.of(new Point(3, -50), new Point(3, 50)), 3));
        assertEquals(List.of(), detect(wall, CAR, CAR, new Random(1)).road());
        assertEquals(
                List.of(),
                detect(new WallScene(List.of()), CAR, CAR.tilted(0, -0.1), new Random(1))
                        .road());
    }

    @Test
    void theMedianTakesOutFiveBeamsAndTheMeanLeavesJumps() {
        double[] ranges = new double[21];
        Arrays.fill(ranges, 9);
        double[] clean = ranges.clone();
        Arrays.fill(ranges, 8, 13, 1);
        assertArrayEquals(clean, RangeFilters.median(ranges, 11));
        assertArrayEquals(ranges, RangeFilters.guardedMean(ranges));
        assertArrayEquals(new double[] {1, 1.1, 1}, RangeFilters.guardedMean(new double[] {1, 1.3, 1}), 1e-12);
    }

    @Property(seed = "11", tries = 200)
    void pitchAndRollUndoTheMount(
            @ForAll @DoubleRange(min = 0.05, max = 1) double pitch,
            @ForAll @DoubleRange(min = -0.3, max = 0.3) double roll) {
        Scan scan = new SimulatedLaser(0.1, 3, 1e3, 0)
                .scan(0, 0, new WallScene(List.of()), Pose.ORIGIN, CAR.tilted(roll, pitch), new Random(1));
        Roadline line =
                Roadline.through(scan.beams().stream().map(Scan.Beam::end).toList());
        assertEquals(pitch, line.pitch(1.65), 1e-9);
        assertEquals(roll, line.roll(1.65), 1e-9);
    }
}
