package org.sightline.safety.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.core.Monitor;
import org.sightline.core.control.DriveCommand;
import org.sightline.core.stream.Echo;
import org.sightline.core.stream.Odometry;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point3;
import org.sightline.geometry.Pose;
import org.sightline.ros.internal.samples.Interpreter;
import org.sightline.ros.internal.samples.Kind;
import org.sightline.streams.internal.Selection;
import org.sightline.streams.internal.kinds.Message;
import org.sightline.vehicle.internal.Equipment;

/**
 * The gate on a straight track, with sensors whose readings are closed forms and come as ROS messages. The vehicle does
 * at once what it is told, and its front is 0.35 m ahead of its origin.
 */
class GateMemoryTest {
    private static final double FRONT = 0.35;
    private static final double MIN_RANGE = 0.15;
    private static final DriveCommand AHEAD = new DriveCommand(0.5, 0);
    private static final Mount NOSE = new Mount(new Point3(FRONT, 0, 0.2), 0, 0, 0);

    private final Interpreter interpreter = new Interpreter(Selection.DEFAULT);
    private SafetyGate gate = new SafetyGate(Chassis.of(Equipment.wheelchair()));
    private double now = 1;
    private double x;

    /** Ticks the gate, and lets the sensors speak before each tick. Gives the last speed. */
    private double drive(double seconds, IntConsumer sensors) {
        for (int tick = 0; tick < Math.round(seconds / SafetyGate.PERIOD); tick++) {
            now += SafetyGate.PERIOD;
            x += gate.sent().speed() * SafetyGate.PERIOD;
            sensors.accept(tick);
            if (gate.isArmed() || gate.arm(now)) {
                gate.propose(AHEAD, now);
            }
            gate.tick(now);
        }
        return gate.sent().speed();
    }

    private Sample decode(Kind kind, Message message) {
        interpreter.accept(kind, kind.usualTopic(), message, now, Monitor.SILENT);
        return interpreter.poll(true, Monitor.SILENT).orElseThrow();
    }

    /** From the nose, over 180°. */
    private List<Scan.Beam> beams(DoubleUnaryOperator rangeByBearing) {
        double step = Math.toRadians(0.5);
        double[] ranges = IntStream.rangeClosed(-180, 180)
                .mapToDouble(i -> rangeByBearing.applyAsDouble(i * step))
                .toArray();
        Message scan = Message.of(
                "angle_min", -Math.PI / 2, "angle_increment", step, "range_min", MIN_RANGE, "ranges", ranges);
        return ((Scan) decode(Kind.SCAN, scan)).beams();
    }

    /** A board 0.2 m wide at a distance ahead of the nose, before a far wall. */
    private static DoubleUnaryOperator board(double distance) {
        return bearing -> Math.abs(distance * Math.tan(bearing)) < 0.1 ? distance / Math.cos(bearing) : 20;
    }

    private static DoubleUnaryOperator blindNearby(DoubleUnaryOperator ranges, double tooNear) {
        return bearing -> ranges.applyAsDouble(bearing) < MIN_RANGE ? tooNear : ranges.applyAsDouble(bearing);
    }

    private void scan(String topic, double stamp, Optional<Double> place, DoubleUnaryOperator ranges) {
        gate.observe(
                new Scan(0, stamp, place.map(at -> new Pose(at + FRONT, 0, 0)), 30, beams(ranges))
                        .withTopic(topic)
                        .withMount(NOSE),
                now);
    }

    /** Too near is minus infinity by REP 117, NaN from JSON's null, and 0 or infinity from some drivers. */
    @ParameterizedTest
    @ValueSource(doubles = {Double.NEGATIVE_INFINITY, Double.NaN, 0, Double.POSITIVE_INFINITY})
    void whatHasComeInsideTheMinimumRangeIsNotForgotten(double tooNear) {
        drive(15, _ -> scan("/scan", now, Optional.of(x), blindNearby(board(Math.max(2 - x - FRONT, 0.01)), tooNear)));
        assertEquals(0.06, 2 - x - FRONT, 0.03);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NEGATIVE_INFINITY, Double.NaN})
    void whatMayStandInsideTheMinimumRangeFromTheStartHoldsTheVehicleUntilItHasLeft(double tooNear) {
        drive(5, _ -> scan("/scan", now, Optional.of(x), blindNearby(board(0.08), tooNear)));
        assertEquals(0, x, 0.02);
        assertEquals(AHEAD.speed(), drive(2, _ -> scan("/scan", now, Optional.of(x), _ -> 20)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NEGATIVE_INFINITY, Double.NaN})
    void aSonarThatIsTooNearHoldsTheVehicle(double tooNear) {
        gate = new SafetyGate(Chassis.of(Equipment.sonarRobot()));
        Mount front = new Mount(new Point3(0.18, 0, 0.3), 0, 0, 0);
        drive(15, _ -> {
            double gap = 2 - x - 0.18;
            Echo echo = (Echo)
                    decode(Kind.ECHO, Message.of("min_range", 0.2, "max_range", 5, "range", gap < 0.2 ? tooNear : gap));
            gate.observe(new Odometry(now, new Pose(x, 0, 0)), now);
            gate.observe(new Echo(now, "front", Optional.of(front), 0.3, echo.range()), now);
        });
        assertEquals(0.12, 2 - x - 0.18, 0.09);
    }

    @Test
    void withoutOdometryAFastLaserDoesNotAgeASlowOnesPoints() {
        drive(15, tick -> {
            if (tick % 10 == 0) {
                scan("/slow", now, Optional.empty(), board(Math.max(2 - x - FRONT, 0.01)));
            }
            Mount rear = new Mount(new Point3(-0.75, 0, 0.2), 0, 0, Math.PI);
            gate.observe(new Scan(0, now, Optional.empty(), 30, beams(_ -> 20)).withMount(rear), now);
        });
        assertEquals(0.1, 2 - x - FRONT, 0.07);
    }

    @Test
    void inASnowfallAFastLaserDoesNotKeepASlowOneFromConfirming() {
        Random flakes = new Random(1);
        drive(15, tick -> {
            DoubleUnaryOperator solid = board(Math.max(3 - x - FRONT, 0.01));
            if (tick % 10 == 0) {
                scan(
                        "/slow",
                        now,
                        Optional.of(x),
                        bearing -> Math.min(
                                solid.applyAsDouble(bearing),
                                flakes.nextDouble() < 0.19 ? flakes.nextDouble(1, 6) : 20));
            }
            Mount rear = new Mount(new Point3(-0.75, 0, 0.2), 0, 0, Math.PI);
            gate.observe(
                    new Scan(0, now, Optional.of(new Pose(x - 0.75, 0, Math.PI)), 30, beams(_ -> 20)).withMount(rear),
                    now);
        });
        assertEquals(0.1, 3 - x - FRONT, 0.07);
    }

    /** A low laser sees the legs and a high one the top of a table. */
    @Test
    void aLowLaserDoesNotClearWhatAHighOneSees() {
        drive(15, tick -> {
            if (tick % 5 == 0) {
                gate.observe(
                        new Scan(
                                        0,
                                        now,
                                        Optional.of(new Pose(x + FRONT, 0, 0)),
                                        30,
                                        beams(board(Math.max(2 - x - FRONT, 0.01))))
                                .withMount(new Mount(new Point3(FRONT, 0, 0.7), 0, 0, 0)),
                        now);
            }
            scan("/low", now, Optional.of(x), _ -> 20);
        });
        assertEquals(0.06, 2 - x - FRONT, 0.03);
    }

    /** In the odometry's frame, the wall that was seen to the left would lie where the vehicle's rear must swing. */
    @Test
    void whatWasSeenBeforeTheFirstPoseLeavesNoPhantom() {
        DoubleUnaryOperator postToTheLeft = bearing -> Math.abs(bearing - Math.atan2(2, 0.5)) < 0.02 ? 2.06 : 20;
        gate.observe(new Scan(0, now, Optional.empty(), 30, beams(postToTheLeft)).withMount(NOSE), now);
        for (int tick = 0; tick < 50; tick++) {
            now += SafetyGate.PERIOD;
            gate.observe(
                    new Scan(0, now, Optional.of(new Pose(1.5 + FRONT, 1.65, 0)), 30, beams(postToTheLeft))
                            .withMount(NOSE),
                    now);
            gate.arm(now);
            gate.propose(new DriveCommand(0, -0.5), now);
            gate.tick(now);
        }
        assertEquals(-0.5, gate.sent().yawRate());
    }

    /** The scans come steadily, but half a second after the odometry of the same moment. */
    @Test
    void odometryMovesThePoseWhileScansAreLate() {
        Deque<Double> places = new ArrayDeque<>(Collections.nCopies(25, 0.0));
        drive(15, _ -> {
            places.add(x);
            double then = places.remove();
            gate.observe(new Odometry(now, new Pose(x, 0, 0)), now);
            scan("/scan", now - 0.5, Optional.of(then), board(Math.max(2 - then - FRONT, 0.01)));
        });
        assertEquals(0.06, 2 - x - FRONT, 0.03);
    }

    /** A laser of 2.5 Hz, whose last scan is up to 0.4 s old. */
    @Test
    void theStoppingDistanceCountsTheAgeOfTheScan() {
        drive(15, tick -> {
            if (tick % 20 == 0) {
                scan("/scan", now, Optional.of(x), board(Math.max(2.05 - x - FRONT, 0.01)));
            }
            double braking = Math.pow(gate.sent().speed(), 2) / (2 * 0.8);
            assertTrue(braking < 2.05 - x - FRONT, () -> "Too fast at " + x);
        });
        assertEquals(0.06, 2.05 - x - FRONT, 0.03);
    }

    @Test
    void aBumperHoldsAVehicleThatHasALaser() {
        assertEquals(AHEAD.speed(), drive(2, _ -> scan("/scan", now, Optional.of(x), _ -> 20)));
        assertEquals(0, drive(0.1, _ -> {
            scan("/scan", now, Optional.of(x), _ -> 20);
            gate.observe(new Echo(now, "bumper", Optional.of(NOSE), 0, Echo.TOUCH), now);
        }));
    }

    @Test
    void aSonarsTooNearOutlastsTheNullsAfterIt() {
        gate = new SafetyGate(Chassis.of(Equipment.sonarRobot()));
        Optional<Mount> front = Optional.of(new Mount(new Point3(0.18, 0, 0.3), 0, 0, 0));
        drive(
                5,
                tick -> gate.observe(
                        new Echo(now, "front", front, 0.3, tick < 5 ? Echo.TOO_NEAR : Double.POSITIVE_INFINITY), now));
        assertEquals(0, x);
    }

    @Test
    void aMastOfItsOwnIsNoObstacle() {
        List<Scan.Beam> beams = beams(bearing -> Math.abs(bearing - 0.3) < 0.05 ? 0.3 : 20);
        assertEquals(
                AHEAD.speed(),
                drive(2, _ -> gate.observe(new Scan(0, now, Optional.of(new Pose(x, 0, 0)), 30, beams), now)));
    }

    @Test
    void aLaserThatIsMaskedAheadDoesNotCountAsLookingThere() {
        List<Scan.Beam> beams = beams(bearing -> Math.abs(bearing) < 0.8 ? Double.NaN : 20);
        drive(2, _ -> gate.observe(new Scan(0, now, Optional.of(new Pose(x, 0, 0)), 30, beams), now));
        assertEquals(List.of(0.0, "Holding: unseen ground is in the way"), List.of(x, gate.note()));
    }

    /** The board lies within the minimum range by then, so the memory is all that knows of it. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void neitherOdometryThatIsResetNorTransformsThatStallMoveWhatIsRemembered(boolean isReset) {
        drive(15, tick -> {
            double odometry = isReset && tick > 400 ? x - 1.5 : x;
            gate.observe(new Odometry(now, new Pose(odometry, 0, 0)), now);
            scan(
                    "/scan",
                    now,
                    Optional.of(isReset ? odometry : Math.min(x, 1.4)),
                    blindNearby(board(Math.max(2 - x - FRONT, 0.01)), Double.NaN));
        });
        assertEquals(0.06, 2 - x - FRONT, 0.03);
    }
}
