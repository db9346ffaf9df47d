package org.sightline.mapping.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.Analysis;
import org.sightline.core.analysis.Run;
import org.sightline.core.format.Format;
import org.sightline.core.result.Figure;
import org.sightline.core.result.Result;
import org.sightline.core.stream.Fix;
import org.sightline.core.stream.Imu;
import org.sightline.core.stream.Odometry;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.SampleSource;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;
import org.sightline.geometry.Pose;
import org.sightline.io.internal.carmen.CarmenFormat;
import org.sightline.streams.internal.LocalFrame;
import org.sightline.streams.internal.Streams;

class TracksTest {
    private static final double BIAS = Math.toRadians(0.4);
    private static final double RADIUS = 40;
    private static final double SPEED = 4;
    private static final double WAIT = 5;
    private static final double START_HEADING = 2;

    /** After a wait, laps of a circle. */
    private static Pose truth(double time, double scale) {
        double angle = SPEED * Math.max(time - WAIT, 0) / RADIUS;
        return new Pose(0, 0, START_HEADING)
                .then(new Pose(scale * RADIUS * Math.sin(angle), scale * RADIUS * (1 - Math.cos(angle)), angle));
    }

    /** At the equator, where a radian is the equatorial radius to the east, and the meridian's to the north. */
    private static Fix fix(double time, Point place) {
        return new Fix(time, place.y() / 6_335_439.327, place.x() / 6_378_137, 0);
    }

    /** The encoder knows only how far it has rolled. The fixes stop for 20 s, and some are wild. */
    private static SampleSource drive(double from, double encoderScale, double fixNoise) {
        Random random = new Random(1);
        List<Sample> samples = new ArrayList<>();
        for (int tick = (int) (20 * from); tick <= 4000; tick++) {
            double time = tick / 20.0;
            samples.add(new Imu(
                    time,
                    new Point3(0, 0, BIAS + (time > WAIT ? SPEED / RADIUS : 0) + 2e-4 * random.nextGaussian()),
                    new Point3(0, 0, 9.8),
                    0,
                    0));
            samples.add(new Odometry(time, new Pose(encoderScale * SPEED * Math.max(time - WAIT, 0), 0, 0)));
            if (tick % 10 == 0 && (time < 120 || time > 140)) {
                double wild = fixNoise > 0 && tick % 500 == 490 ? 40 : 0;
                samples.add(fix(
                        time,
                        truth(time, 1)
                                .position()
                                .plus(new Point(
                                        wild + fixNoise * random.nextGaussian(), fixNoise * random.nextGaussian()))));
            }
        }
        return Streams.of(samples);
    }

    private static Result run(Analysis analysis, SampleSource source, Map<String, String> arguments)
            throws InputException {
        return analysis.run(new Run(source, arguments, Monitor.SILENT));
    }

    @Test
    void theBiasFromAStandstillTakesTheDriftOut() throws InputException {
        Result result = run(new DeadReckoningAnalysis(), drive(0, 1, 0), Map.of("accuracy", "0.1"));
        assertEquals(BIAS, (double) result.figure("bias_deg_s"), Math.toRadians(0.005));
        assertEquals(780, (double) result.figure("distance_m"), 1e-6);
        assertTrue((double) result.figure("drift_percent") < 0.001, result.summary()::toString);
    }

    /** A bias that is left in makes the circle tighter, by a closed form. */
    @Test
    void aBiasThatIsLeftInCurlsTheTrack() throws InputException {
        Result result = run(new DeadReckoningAnalysis(), drive(6, 1, 0), Map.of());
        double rate = SPEED / RADIUS + BIAS;
        assertEquals(0.0, result.figure("bias_deg_s"));
        assertEquals(
                Math.abs(2 * SPEED / rate * Math.sin(rate * 194 / 2)), (double) result.figure("start_to_end_m"), 0.05);
    }

    @Test
    void withoutAStandstillTheReferenceGivesTheBias() throws InputException {
        Result result =
                run(new DeadReckoningAnalysis(), drive(6, 1, 1), Map.of("estimate", "reference", "accuracy", "1"));
        assertEquals(BIAS, (double) result.figure("bias_deg_s"), Math.toRadians(0.02));
    }

    @Test
    void fusionBeatsTheFixesRefusesWildOnesAndBridgesAnOutage() throws InputException {
        Result result = run(new GnssTrackAnalysis(), drive(6, 1.03, 2), Map.of("latitude", "0", "longitude", "0"));
        DoubleSummaryStatistics squares = result.tables().getFirst().rows().stream()
                .skip(400)
                .mapToDouble(row -> Math.pow(
                        truth((double) row.get(0), 1).position().distance(new Point((double) row.get(1), (double)
                                row.get(2))),
                        2))
                .summaryStatistics();
        System.out.printf(
                "MEASURED fusion: RMS %.2f m, worst %.2f m%n",
                Math.sqrt(squares.getAverage()), Math.sqrt(squares.getMax()));
        assertTrue(Math.sqrt(squares.getAverage()) < 0.62 && Math.sqrt(squares.getMax()) < 1.4, squares::toString);
        assertEquals(1 / 1.03, (double) result.figure("encoder_scale"), 0.005);
        assertTrue((int) result.figure("refused") >= 7 && (int) result.figure("refused") <= 10);
    }

    /** The clock is set back, one stamp is wild, and the gyro is silent for a while. The wheels know the turns too. */
    @ParameterizedTest
    @ValueSource(doubles = {-8, -0.4, 3600})
    void aClockThatJumpsLeavesTheTrackAsItIs(double jump) throws InputException {
        List<Sample> samples = new ArrayList<>();
        for (int tick = 0; tick <= 1000; tick++) {
            double time = tick / 20.0;
            double stamp = 100 + time + (time > 20 ? jump : 0);
            if (time < 30 || time > 36) {
                samples.add(new Imu(
                        stamp,
                        new Point3(0, 0, BIAS + (time > WAIT ? SPEED / RADIUS : 0)),
                        new Point3(0, 0, 9.8),
                        0,
                        0));
            }
            samples.add(new Odometry(tick == 300 ? 1100 : stamp, truth(time, 1)));
        }
        List<Object> end = run(new DeadReckoningAnalysis(), Streams.of(samples), Map.of())
                .tables()
                .getFirst()
                .rows()
                .getLast();
        assertEquals(0, truth(50, 1).position().distance(new Point((double) end.get(1), (double) end.get(2))), 0.5);
    }

    /** The lengths of a degree on WGS 84, as tabulated: at 45°, 111,132 m of latitude and 78,847 m of longitude. */
    @Test
    void localMetresAgreeWithTheEllipsoid() {
        LocalFrame frame = new LocalFrame(new Fix(0, Math.toRadians(45), Math.toRadians(179.9995), 0));
        Point3 place = frame.of(new Fix(0, Math.toRadians(45.001), Math.toRadians(-179.9995), 10));
        assertEquals(78.847, place.x(), 0.003);
        assertEquals(111.132, place.y(), 0.003);
        assertEquals(10, place.z(), 0.003);
    }

    /** The raw odometry of a real robot against the same drive after SLAM, whose clock starts 1211.504 s later. */
    @Test
    void realOdometryDriftsFromItsCorrectedTrack() throws Exception {
        Path data = Path.of(System.getProperty("sightline.data"));
        assumeTrue(Files.exists(data), "Skipped: the public data folder " + data + " is absent");
        Path logs = data.resolve("carmen");
        assertTrue(Files.exists(logs), logs + " is missing");
        Format carmen = new CarmenFormat();
        Result result = new DeadReckoningAnalysis()
                .run(new Run(
                        carmen.read(logs.resolve("raw/fr079.clf.bz2"), Monitor.SILENT),
                        Map.of(
                                "reference",
                                logs.resolve("corrected/freiburg-079-corrected.log.gz")
                                        .toString(),
                                "offset",
                                "1211.504"),
                        Monitor.SILENT,
                        List.of(carmen)));
        System.out.println("MEASURED Freiburg 079: "
                + result.summary().stream().map(Figure::value).toList());
        assertEquals(0.0, (double) result.figure("bias_deg_s"), 1e-6);
        assertEquals(392, (double) result.figure("distance_m"), 0.5);
        assertEquals(45.6, (double) result.figure("end_error_m"), 0.05);
        assertEquals(0.116, (double) result.figure("drift_percent"), 0.001);
    }

    /** Every other pose bears the stamp of the one before, and the first has none. */
    @Test
    void stampsThatRepeatOrAreMissingCountNoTurnTwice() throws InputException {
        List<Sample> samples = new ArrayList<>();
        for (int tick = 0; tick <= 400; tick++) {
            double time = 1.7e9 + tick / 20.0;
            samples.add(new Imu(time, new Point3(0, 0, 0.05), new Point3(0, 0, 9.8), 0, 0));
            samples.add(new Odometry(tick == 0 ? 0 : 1.7e9 + (tick + 1) / 2 / 10.0, new Pose(0, 0, tick / 400.0)));
        }
        Result result = run(new DeadReckoningAnalysis(), Streams.of(samples), Map.of("bias", "0"));
        assertEquals(20, (double) result.figure("duration_s"), 0.2);
        assertEquals(
                1, (double) result.tables().getFirst().column("heading_deg").getLast(), 0.01);
    }

    @Test
    void anOffsetPutsTheFusedPosesOnTheClockOfTheFixes() throws InputException {
        List<Sample> samples = new ArrayList<>();
        Streams.forEach(
                drive(6, 1, 0),
                Monitor.SILENT,
                sample -> samples.add(
                        sample instanceof Fix fix
                                ? new Fix(fix.time() + 1000, fix.latitude(), fix.longitude(), 0)
                                : sample));
        Result fused = run(new GnssTrackAnalysis(), Streams.of(samples), Map.of("offset", "1000"));
        assertEquals(1200, (double) fused.tables().getFirst().column("time_s").getLast(), 1e-9);
        // Without it the two clocks do not meet, which costs dead reckoning only its reference.
        assertEquals(
                776,
                (double) run(new DeadReckoningAnalysis(), Streams.of(samples), Map.of())
                        .figure("distance_m"),
                1e-6);
    }
}
