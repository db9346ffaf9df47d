package org.sightline.beacon.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sightline.beacon.internal.Fixtures.line;
import static org.sightline.beacon.internal.Fixtures.locate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.core.InputException;
import org.sightline.core.result.Result;
import org.sightline.core.result.Table;
import org.sightline.core.stream.Odometry;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.Scan;
import org.sightline.core.stream.Sighting;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;

class LocateTest {
    private static final List<Point> BEACONS = line(0, 0, 7, -1, 15, 0.5, 20, 4, 19, 13, 11, 15, 3, 14, -1, 8, 9, 6);

    private static Sighting sight(double time, Pose pose, Point beacon, boolean hasRange, String id) {
        Point local = pose.toLocal(beacon);
        return new Sighting(time, local.angle(), hasRange ? local.length() : Double.NaN, id);
    }

    private static Pose anywhere(Random random) {
        return new Pose(random.nextDouble(2, 17), random.nextDouble(2, 12), random.nextDouble(-3, 3));
    }

    @Property(seed = "17", tries = 100)
    void threeExactBearingsGiveTheExactPose(@ForAll long seed) throws IOException, InputException {
        Pose truth = anywhere(new Random(seed));
        List<Sighting> sightings = IntStream.of(0, 3, 5)
                .mapToObj(i -> sight(0, truth, BEACONS.get(i), false, "" + i))
                .toList();
        Pose error = truth.to(locate(sightings, BEACONS, "bearing-noise=0.01").getFirst());
        assertEquals(0, error.position().length() + Math.abs(error.heading()), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aColdStartWithoutIdentitiesSeesThroughFalseReflections(boolean hasRanges) throws IOException, InputException {
        Random random = new Random(18);
        List<Pose> truths = Stream.generate(() -> anywhere(random)).limit(200).toList();
        List<Sighting> sightings = new ArrayList<>();
        for (int time = 0; time < truths.size(); time++) {
            List<Point> things = new ArrayList<>(BEACONS);
            Collections.shuffle(things, random);
            things.set(0, anywhere(random).position());
            things.set(1, anywhere(random).position());
            for (Point thing : things) {
                Sighting exact = sight(time, truths.get(time), thing, hasRanges, "");
                sightings.add(new Sighting(
                        time,
                        exact.bearing() + Math.toRadians(0.1) * random.nextGaussian(),
                        exact.range() + 0.02 * random.nextGaussian(),
                        ""));
            }
        }
        List<Pose> poses = locate(sightings, BEACONS, "bearing-noise=0.1", "range-noise=0.02");
        double[] errors = IntStream.range(0, 200)
                .mapToDouble(i -> truths.get(i).position().distance(poses.get(i).position()))
                .toArray();
        long right = Arrays.stream(errors).filter(error -> error < 0.2).count();
        long wrong = Arrays.stream(errors).filter(error -> error >= 0.2).count();
        System.out.println("MEASURED cold start, ranges " + hasRanges + ": " + right + " right, " + wrong + " wrong");
        assertTrue(right >= 194 && wrong <= 1);
    }

    @Test
    void aSymmetricLayoutGivesNoPoseUnlessAStartDecides() throws IOException, InputException {
        List<Point> square = line(0, 0, 6, 0, 6, 6, 0, 6);
        List<Sighting> sightings = square.stream()
                .map(beacon -> sight(0, new Pose(1, 2, 0.3), beacon, true, ""))
                .toList();
        assertEquals(Double.NaN, locate(sightings, square).getFirst().x());
        assertEquals(1, locate(sightings, square, "start=1.5,2,0").getFirst().x(), 1e-6);
    }

    @Test
    void aWrongIdentityIsLeftOut() throws IOException, InputException {
        List<Sighting> sightings = IntStream.range(0, 6)
                .mapToObj(i -> sight(0, new Pose(5, 5, 1), BEACONS.get(i), false, "" + (i == 2 ? 7 : i)))
                .toList();
        assertEquals(0, locate(sightings, BEACONS).getFirst().position().distance(new Point(5, 5)), 1e-6);
    }

    @Test
    void idsAreMatchedAsASpreadsheetWritesThem() throws IOException, InputException {
        List<String> ids = List.of("00", "1.0", "002", "", "nine");
        List<Sighting> sightings = IntStream.range(0, ids.size())
                .mapToObj(i -> sight(0, new Pose(5, 5, 1), BEACONS.get(i), false, ids.get(i)))
                .toList();
        Result result =
                Fixtures.run(new BeaconLocateAnalysis(), Fixtures.source(sightings), Fixtures.site(List.of(), BEACONS));
        assertEquals(List.of(4), result.tables().getFirst().column("used"));
        assertTrue(result.warnings().getFirst().endsWith("such as nine."));
    }

    @Test
    void aWrongStartIsDroppedAndAVehicleThatWasCarriedOffIsDoubted() throws IOException, InputException {
        List<Sample> samples = new ArrayList<>();
        for (int time = 0; time < 20; time++) {
            samples.add(new Odometry(time, Pose.ORIGIN));
            for (int i = 0; i < BEACONS.size(); i++) {
                samples.add(sight(
                        time, time < 10 ? new Pose(5, 5, 1) : new Pose(14, 9, -2), BEACONS.get(i), false, "" + i));
            }
        }
        Table poses = Fixtures.run(
                        new BeaconLocateAnalysis(),
                        Fixtures.source(samples),
                        Fixtures.site(List.of(), BEACONS),
                        "start=15,5,170")
                .tables()
                .getFirst();
        assertEquals(5, (double) poses.column("x_m").getFirst(), 1e-6);
        assertEquals(List.of("tracked", "doubtful"), poses.column("state").subList(9, 11));
        assertEquals(14, (double) poses.column("x_m").getLast(), 1e-6);
    }

    /** At 2 m/s on a curve, with a laser that turns six times a second. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theMotionDuringASweepIsTakenOut(boolean hasOwnTimes) throws IOException, InputException {
        DoubleFunction<Pose> truth =
                time -> new Pose(new Point(9, 7).plus(Point.polar(4, time / 2)), time / 2 + Math.PI / 2);
        List<Sample> samples = new ArrayList<>();
        IntStream.range(0, 600)
                .forEach(i -> samples.add(new Odometry(i / 50.0, truth.apply(0).to(truth.apply(i / 50.0)))));
        List<Double> starts = new ArrayList<>();
        for (int turn = 0; turn < 60; turn++) {
            double start = turn * 0.2;
            double first = Double.POSITIVE_INFINITY;
            for (Point beacon : BEACONS) {
                double time = start;
                for (int i = 0; i < 20; i++) {
                    time = start + (truth.apply(time).toLocal(beacon).angle() / Math.TAU + 0.5) / 6;
                }
                samples.add(sight(hasOwnTimes ? time : start, truth.apply(time), beacon, false, ""));
                first = Math.min(first, time);
            }
            starts.add(hasOwnTimes ? first : start);
        }
        ToDoubleFunction<List<Pose>> worst = poses -> IntStream.range(0, 60)
                .mapToDouble(i -> poses.get(i)
                        .position()
                        .distance(truth.apply(starts.get(i)).position()))
                .max()
                .orElseThrow();
        assertEquals(0, worst.applyAsDouble(locate(samples, BEACONS, "sweep=0.1666667")), 0.02);
        if (!hasOwnTimes) {
            assertFalse(worst.applyAsDouble(locate(samples, BEACONS)) < 0.1);
        }
    }

    @Test
    void sightingsBesideScansGiveTheirPose() throws IOException, InputException {
        List<Sample> samples =
                new ArrayList<>(List.of(new Scan(0, 0, Optional.empty(), 30, List.of(new Scan.Beam(0, 5, 1)))));
        IntStream.range(0, 6).forEach(i -> samples.add(sight(0, new Pose(5, 5, 1), BEACONS.get(i), false, "" + i)));
        assertEquals(0, locate(samples, BEACONS).getFirst().position().distance(new Point(5, 5)), 1e-6);
    }
}
