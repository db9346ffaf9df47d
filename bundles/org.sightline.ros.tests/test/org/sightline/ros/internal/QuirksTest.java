package org.sightline.ros.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sightline.core.InputException;
import org.sightline.core.stream.Echo;
import org.sightline.core.stream.Fix;
import org.sightline.core.stream.Imu;
import org.sightline.core.stream.Scan;
import org.sightline.core.stream.Velocity;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;
import org.sightline.geometry.Pose;
import org.sightline.ros.internal.Logs.Read;
import org.sightline.ros.internal.samples.Encoding;
import org.sightline.ros.internal.samples.Kind;
import org.sightline.streams.internal.Mounts;
import org.sightline.streams.internal.Selection;
import org.sightline.streams.internal.kinds.Message;
import org.sightline.streams.internal.kinds.Messages;

/** What real drivers and recorders do, and other tools trip over. */
class QuirksTest {
    private static final double QUARTER = Math.PI / 2;

    @TempDir
    Path folder;

    private Read read(Logs log, Selection selection) throws Exception {
        return Read.of(log.mcap(folder.resolve("simulated.mcap")), selection);
    }

    private Read read(Logs log) throws Exception {
        return read(log, Selection.DEFAULT);
    }

    private Scan only(Message scan) throws Exception {
        return read(new Logs().add(1, Kind.SCAN, scan)).scans().getFirst();
    }

    @Test
    void noReturnIsNeverAnObstacle() throws Exception {
        Scan scan = only(Logs.scan(
                1, 0, 0.1, 0, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, Float.NaN, 0.05f, 10, 11, -1, 2));
        assertEquals(9, scan.beams().size());
        assertEquals(1, Logs.hits(scan).size());
        Logs.assertNear(Point.polar(2, 0.8), Logs.hits(scan).getFirst());
        assertTrue(scan.beams().stream().allMatch(beam -> Double.isNaN(beam.intensity())));
    }

    @Test
    void aNegativeStepSweepsFromTheLeft() throws Exception {
        List<Point> hits = Logs.hits(only(Logs.scan(1, QUARTER, -QUARTER, 1, 2, 3)));
        Logs.assertNear(new Point(0, -3), hits.getFirst());
        Logs.assertNear(new Point(0, 1), hits.getLast());
    }

    @Test
    void aSweepFromZeroToAFullTurnPutsItsLastQuarterOnTheRight() throws Exception {
        List<Point> hits = Logs.hits(only(Logs.scan(1, 0, QUARTER, 1, 2, 0, 4)));
        Logs.assertNear(new Point(0, -4), hits.getFirst());
        Logs.assertNear(new Point(0, 2), hits.getLast());
    }

    @Test
    void beamsGoByTheStepWhateverTheirCount() throws Exception {
        Logs log = new Logs();
        for (int count : new int[] {10, 11, 12, 7, 0}) {
            float[] ranges = new float[count];
            Arrays.fill(ranges, 2);
            Message scan = Logs.scan(1, -0.5, 0.1, ranges);
            scan.fields().putAll(Map.of("angle_max", 0.5, "intensities", new float[10]));
            log.add(1, Kind.SCAN, scan);
        }
        Read read = read(log);
        assertEquals(
                List.of(10, 11, 12, 7, 0),
                read.scans().stream().map(scan -> scan.beams().size()).toList());
        read.scans()
                .subList(0, 4)
                .forEach(
                        scan -> Logs.assertNear(new Point(2, 0), Logs.hits(scan).get(5)));
        read.assertWarned("does not fit angle_max");
    }

    /** Turned over about x it still faces ahead; about y, it faces back. The transform comes after the scan. */
    @ParameterizedTest
    @CsvSource({"1, 0, 1", "0, 1, -1"})
    void anUpsideDownScannerOffCentreSeesWhatIsThere(double aboutX, double aboutY, double ahead) throws Exception {
        Scan scan = read(new Logs()
                        .add(1, Kind.ODOMETRY, Logs.odometry(1, 10, QUARTER))
                        .add(1, Kind.SCAN, Logs.scan(1, 0.5, 0.1, 2))
                        .mount(2, new Point3(0.3, 0.1, 0.2), aboutX, aboutY, 0, 0))
                .scans()
                .getFirst();
        Point onVehicle = new Point(0.3, 0.1).plus(Point.polar(2, -0.5).times(ahead));
        Logs.assertNear(
                new Pose(10, 0, QUARTER).toWorld(onVehicle),
                scan.pose().orElseThrow().toWorld(scan.beams().getFirst().end()));
        assertEquals(0, scan.mount().orElseThrow().roll(), 1e-9);
    }

    @Test
    void withoutTransformsTheVehicleGivesTheMount() throws Exception {
        Logs log = new Logs()
                .add(1, Kind.ODOMETRY, Logs.odometry(1, 10, 0))
                .add(1, Kind.SCAN, Logs.scan(1, QUARTER, 0.1, 2));
        read(log).assertWarned("--vehicle gives its mount");
        SequencedMap<String, Mount> lasers = new LinkedHashMap<>();
        lasers.put("Rear", new Mount(new Point3(-1, 0, 1), 0, 0, Math.PI));
        lasers.put("Laser", new Mount(new Point3(0.5, 0, 1), Math.PI, 0, 0));
        Read read = read(
                log, new Selection(List.of(), Selection.Clock.AUTO, "", new Mounts(lasers, Optional.empty()), false));
        Logs.assertNear(new Point(10.5, -2), Logs.hits(read.scans().getFirst()).getFirst());
        assertEquals(Set.of(), read.warnings());
    }

    @Test
    void thePoseIsInterpolatedAtTheStampAndLiesInTheRootFrame() throws Exception {
        Logs log = new Logs().mount(1, new Point3(0, 0, 1), 0, 0, 0, 1);
        for (int i = 0; i < 100; i++) {
            double time = 1 + 0.1 * i;
            log.add(time, Kind.TRANSFORMS, Logs.link(time, "/odom", "base_link", new Point3(time, 0, 0), 0, 0, 0, 1))
                    .add(time, Kind.TRANSFORMS, Logs.link(time + 0.5, "map", "odom", new Point3(0, 7, 0), 0, 0, 0, 1))
                    .add(time + 0.04, Kind.SCAN, Logs.scan(time + 0.03, 0, 0.1, 2));
        }
        read(log)
                .scans()
                .subList(0, 99)
                .forEach(scan -> Logs.assertNear(
                        new Point(scan.time(), 7), scan.pose().orElseThrow().position()));
        assertEquals(
                0,
                read(log, new Selection(List.of(), Selection.Clock.AUTO, "odom", Mounts.NONE, false))
                        .scans()
                        .getFirst()
                        .pose()
                        .orElseThrow()
                        .y(),
                1e-9);
    }

    @Test
    void aScanLongAfterTheLastOdometryHasNoPose() throws Exception {
        Read read = read(
                new Logs().add(1, Kind.ODOMETRY, Logs.odometry(1, 0, 0)).add(9, Kind.SCAN, Logs.scan(9, 0, 0.1, 2)));
        assertEquals(Optional.empty(), read.scans().getFirst().pose());
        read.assertWarned("no pose");
    }

    @Test
    void ofSeveralScanTopicsOneIsReadUnlessMoreAreNamed() throws Exception {
        Logs log = new Logs()
                .add(1, "/rear", Kind.SCAN, Logs.scan(1, 0, 0.1, 1))
                .add(1, Kind.SCAN, Logs.scan(1, 0, 0.1, 2))
                .add(60, "/late", Kind.SCAN, Logs.scan(60, 0, 0.1, 3));
        assertEquals(
                List.of("/scan"), read(log).scans().stream().map(Scan::topic).toList());
        read(log).assertWarned("/rear was left out for /scan");
        assertEquals(
                List.of("/rear", "/late"),
                read(log, Logs.topics("rear", "/late")).scans().stream()
                        .map(Scan::topic)
                        .toList());
        assertEquals(
                "it has no samples on /front. Topics with samples: /rear, /scan, /late",
                assertThrows(InputException.class, () -> read(log, Logs.topics("/front")))
                        .getMessage());
    }

    @Test
    void timeThatRepeatsOrRunsBackwardsLosesNoScanAndMisplacesNone() throws Exception {
        double[] times = {100, 100.1, 100.1, 100.2, 50, 50.1, 50.1, 50.2};
        Logs log = new Logs();
        for (double time : times) {
            log.add(time, Kind.ODOMETRY, Logs.odometry(time, time, 0)).add(time, Kind.SCAN, Logs.scan(time, 0, 0.1, 2));
        }
        List<Scan> scans = read(log).scans();
        assertArrayEquals(times, scans.stream().mapToDouble(Scan::time).toArray(), 1e-6);
        assertArrayEquals(
                times,
                scans.stream()
                        .mapToDouble(scan -> scan.pose().orElseThrow().x())
                        .toArray(),
                1e-6);
    }

    /** All headers on a simulation's clock; the scanner on its own; and no stamps at all. */
    @ParameterizedTest
    @CsvSource({"-5000, -5000, differs from the recorder's", "0, -5990, not on the clock of /odom", "0, -1e9, ''"})
    void clocksThatDifferStillPutEachScanAtItsPose(double odometryOffset, double scanOffset, String warning)
            throws Exception {
        Logs log = new Logs().mount(6000, new Point3(0, 0, 1), 0, 0, 0, 1);
        for (int i = 0; i < 80; i++) {
            double time = 6000 + 0.125 * i;
            log.add(time, Kind.SCAN, Logs.scan(time + scanOffset, 0, 0.1, 2))
                    .add(time, Kind.ODOMETRY, Logs.odometry(time + odometryOffset, i, 0));
        }
        Read read = read(log);
        for (Scan scan : read.scans()) {
            assertEquals(scan.number(), scan.pose().orElseThrow().x(), 1e-6);
            assertEquals(6000 + odometryOffset + 0.125 * scan.number(), scan.time(), 1e-6);
        }
        assertTrue(
                warning.isEmpty()
                        ? read.warnings().isEmpty()
                        : read.warnings().toString().contains(warning),
                read.warnings()::toString);
        assertEquals(
                6000,
                read(log, new Selection(List.of(), Selection.Clock.RECORD, "", Mounts.NONE, false))
                        .scans()
                        .getFirst()
                        .time());
    }

    @Test
    void frozenStampsAndALateStaticTransformStillPlaceEveryScan() throws Exception {
        Logs log = new Logs();
        for (int i = 0; i < 80; i++) {
            log.add(1 + i / 4.0, Kind.ODOMETRY, Logs.odometry(i == 40 ? 1000 : 1 + i / 4.0, i, 0))
                    .add(1 + i / 4.0, Kind.SCAN, Logs.scan(1, 0, 0.1, 2));
        }
        Read read = read(log.mount(21, new Point3(0.5, 0, 1), 0, 0, 0, 1));
        read.scans()
                .forEach(scan -> assertEquals(
                        scan.number() + 0.5, scan.pose().orElseThrow().x(), 1e-6));
        read.assertWarned("/scan stand still");
    }

    @Test
    void anImuThatIsMountedUpsideDownTurnsWithTheVehicle() throws Exception {
        Imu imu = read(new Logs()
                        .add(
                                1,
                                "/tf_static",
                                Kind.TRANSFORMS,
                                Logs.link(0, "base_link", "imu", new Point3(0, 0, 0), 1, 0, 0, 0))
                        .add(
                                1,
                                Kind.of(Imu.class),
                                Message.of(
                                        "header",
                                        Messages.header(1, "imu"),
                                        "orientation",
                                        Message.of("x", 1),
                                        "angular_velocity",
                                        Message.of("z", -0.5))))
                .all(Imu.class)
                .getFirst();
        assertEquals(0.5, imu.turnRate().z(), 1e-9);
        assertEquals(0, imu.roll(), 1e-9);
    }

    @Test
    void aReceiverWithoutAFixGivesNone() throws Exception {
        assertEquals(
                List.of(),
                read(new Logs()
                                .add(
                                        1,
                                        Kind.of(Fix.class),
                                        Message.of("status", Message.of("status", -1), "latitude", 5)))
                        .samples());
    }

    @ParameterizedTest
    @CsvSource({"-Infinity, 0.01", "0.1, 0.01", "1.5, 1.5", "4, Infinity", "NaN, Infinity"})
    void somethingTooNearForASonarMayLieRightAtIt(double range, double expected) throws Exception {
        Message echo =
                Message.of("header", Messages.header(1, "sonar"), "min_range", 0.25, "max_range", 4, "range", range);
        assertEquals(
                expected,
                read(new Logs().add(1, Kind.ECHO, echo))
                        .all(Echo.class)
                        .getFirst()
                        .range());
    }

    @Test
    void aMountThatMovesAndComesBackIsRecordedEachTime() throws Exception {
        List<Double> heights = List.of(0.5, 0.75, 0.5);
        Encoding encoding = new Encoding(_ -> {});
        Logs log = new Logs();
        for (int i = 0; i < heights.size(); i++) {
            double time = 1 + i;
            Scan scan = new Scan(i, time, Optional.empty(), 9, List.of(new Scan.Beam(0, 1, 0), new Scan.Beam(1, 1, 0)))
                    .withMount(Mount.above(heights.get(i), 0));
            encoding.of(scan, time).forEach(each -> log.add(time, each.topic(), each.kind(), each.message()));
        }
        assertEquals(
                heights.subList(1, 3),
                read(log).scans().stream()
                        .skip(1)
                        .map(scan -> scan.mount().orElseThrow().position().z())
                        .toList());
    }

    /** Upside down and from the left, so that the beams are sorted and mirrored on the way. */
    @Test
    void tooNearStaysApartFromNoReturnAlsoWhenWrittenAgain() throws Exception {
        Message message =
                Logs.scan(1, 0.5, -0.1, Float.NEGATIVE_INFINITY, 0.05f, Float.POSITIVE_INFINITY, 11, Float.NaN, 0, 2);
        Scan scan = only(message).withMount(Mount.above(1, 0).tilted(Math.PI, 0));
        Scan again = only(new Encoding(_ -> {}).of(scan, 1).getLast().message());
        for (Scan each : List.of(scan, again)) {
            assertEquals(
                    "[TOO_NEAR, TOO_NEAR, NO_RETURN, NO_RETURN, UNKNOWN, UNKNOWN, RETURN]",
                    IntStream.range(0, 7).mapToObj(each::outcome).toList().toString());
            assertEquals(0.1, each.minRange(), 1e-6);
        }
    }

    @Test
    void aTwistThatIsLeftAtZeroWhileThePoseMovesIsNoVelocity() throws Exception {
        Message moving = Logs.odometry(4, 3, 0);
        moving.fields().put("twist", Message.of("twist", Messages.twist(0.5, 0, -0.25)));
        Logs log = new Logs()
                .add(1, Kind.ODOMETRY, Logs.odometry(1, 1, 0))
                .add(2, Kind.ODOMETRY, Logs.odometry(2, 2, 0))
                .add(3, Kind.ODOMETRY, Logs.odometry(3, 2, 0))
                .add(4, Kind.ODOMETRY, moving);
        assertEquals(
                List.of(new Velocity(3, 0, 0, 0), new Velocity(4, 0.5, 0, -0.25)),
                read(log).all(Velocity.class));
    }
}
