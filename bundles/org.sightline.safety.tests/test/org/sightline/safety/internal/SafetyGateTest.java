package org.sightline.safety.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.core.control.DriveCommand;
import org.sightline.core.stream.Odometry;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Box;

/** On a simulated clock, so its times are exact. */
class SafetyGateTest {
    private static final Chassis CHAIR = new Chassis(new Box(-0.75, -0.325, 0.35, 0.325), 1, 1, 0, 0.8, 0, false);
    private static final DriveCommand AHEAD = new DriveCommand(5, 0);

    private final SafetyGate gate = new SafetyGate(CHAIR);
    private double now;

    /** Of a level laser at the origin, in a round room. */
    static Scan scan(double radius) {
        return new Scan(
                0,
                0,
                Optional.of(Pose.ORIGIN),
                30,
                IntStream.rangeClosed(-90, 90)
                        .mapToObj(i -> new Scan.Beam(Math.toRadians(i), radius, 0))
                        .toList());
    }

    private List<DriveCommand> run(double seconds, Optional<Scan> scan, Optional<DriveCommand> wish) {
        List<DriveCommand> sent = new ArrayList<>();
        for (long ticks = Math.round(seconds / SafetyGate.PERIOD); ticks > 0; ticks--) {
            now += SafetyGate.PERIOD;
            scan.ifPresent(each -> gate.observe(each, now));
            wish.ifPresent(each -> gate.propose(each, now));
            gate.tick(now).ifPresent(sent::add);
        }
        return sent;
    }

    private void driveOff() {
        run(0.1, Optional.of(scan(20)), Optional.empty());
        assertTrue(gate.arm(now));
        assertEquals(
                1, run(2, Optional.of(scan(20)), Optional.of(AHEAD)).getLast().speed());
    }

    @Test
    void sendsNothingUntilItIsArmedAndArmsOnlyOnFreshScans() {
        assertFalse(gate.arm(now));
        assertEquals(List.of(), run(1, Optional.of(scan(20)), Optional.of(AHEAD)));
        run(0.2, Optional.of(scan(0)), Optional.empty());
        assertFalse(gate.arm(now));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void odometryThatStopsHoldsTheVehicle(boolean posesGoToo) {
        driveOff();
        gate.observe(new Odometry(0, Pose.ORIGIN), now);
        Scan scan = posesGoToo ? new Scan(0, 0, Optional.empty(), 30, scan(20).beams()) : scan(20);
        assertEquals(
                DriveCommand.STILL,
                run(0.18, Optional.of(scan), Optional.of(AHEAD)).getLast());
        assertTrue(gate.note().contains("odometry"), gate.note());
    }

    @Test
    void aTiltedLaserWithoutPosesDoesNotArm() {
        gate.observe(new Scan(0, 0, Optional.empty(), 30, scan(2).beams()).withMount(Mount.above(0.75, 0.2)), now);
        assertFalse(gate.arm(now));
    }

    /** Someone steps in front of a standing vehicle, and leaves. */
    @Test
    void whatHasLeftIsForgottenUnderATiltedLaserToo() {
        Mount tilted = Mount.above(0.75, 0.2);
        run(0.2, Optional.of(scan(0.4).withMount(tilted)), Optional.empty());
        assertTrue(gate.arm(now));
        assertEquals(
                DriveCommand.STILL,
                run(0.2, Optional.of(scan(0.38).withMount(tilted)), Optional.of(AHEAD))
                        .getLast());
        assertTrue(run(0.5, Optional.of(scan(3.7).withMount(tilted)), Optional.of(AHEAD))
                        .getLast()
                        .speed()
                > 0);
    }

    @Test
    void afterAStopItSendsZeroAndThenNothing() {
        driveOff();
        gate.disarm("a test", now);
        List<DriveCommand> sent = run(2, Optional.of(scan(20)), Optional.of(AHEAD));
        assertEquals(Set.of(DriveCommand.STILL), Set.copyOf(sent));
        assertEquals(25, sent.size(), 1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void staleScansOrASilentControllerGiveZeroWithin200Milliseconds(boolean scansStop) {
        driveOff();
        Optional<Scan> scan = Optional.of(scan(20)).filter(_ -> !scansStop);
        assertEquals(
                DriveCommand.STILL,
                run(0.18, scan, Optional.of(AHEAD).filter(_ -> scansStop)).getLast());
        run(1.1, scan, Optional.empty());
        assertEquals(!scansStop, gate.isArmed());
    }

    @Property(seed = "1", tries = 50)
    void keepsItsLimitsWhateverIsAsked(@ForAll long seed) {
        SafetyGateTest fresh = new SafetyGateTest();
        fresh.driveOff();
        Random random = new Random(seed);
        DriveCommand last = fresh.gate.sent();
        for (int wish = 0; wish < 10; wish++) {
            for (DriveCommand sent : fresh.run(
                    0.3,
                    Optional.of(scan(20)),
                    Optional.of(new DriveCommand(3 * random.nextGaussian(), 3 * random.nextGaussian())))) {
                assertTrue(
                        sent.speed() <= 1 + 1e-9 && sent.speed() >= -0.3 - 1e-9 && Math.abs(sent.yawRate()) <= 1 + 1e-9,
                        sent::toString);
                assertTrue(gain(last.speed(), sent.speed()) <= SafetyGate.ACCELERATION * SafetyGate.PERIOD + 1e-9);
                assertTrue(gain(last.yawRate(), sent.yawRate())
                        <= SafetyGate.TURN_ACCELERATION * SafetyGate.PERIOD + 1e-9);
                last = sent;
            }
        }
    }

    private static double gain(double from, double to) {
        return Math.abs(to) - (from * to > 0 ? Math.abs(from) : 0);
    }

    /** A post beside the rear has passed out of the laser's view, and the rear would swing into it. */
    @Test
    void remembersWhatIsBesideTheVehicle() {
        List<Scan.Beam> beams = IntStream.rangeClosed(-90, 90)
                .mapToObj(i -> new Scan.Beam(Math.toRadians(i), i == 45 ? 0.36 * Math.sqrt(2) : 20, 0))
                .toList();
        gate.observe(new Scan(0, 0, Optional.of(new Pose(-0.96, 0, 0)), 30, beams), now);
        now += 1;
        driveOff();
        assertEquals(
                DriveCommand.STILL,
                run(0.5, Optional.of(scan(20)), Optional.of(new DriveCommand(0, -1)))
                        .getLast());
        assertTrue(run(0.5, Optional.of(scan(20)), Optional.of(new DriveCommand(0, 1)))
                        .getLast()
                        .yawRate()
                > 0);
    }

    @Test
    void aSecondLaserThatIsCoveredFromTheStartDoesNotArm() {
        gate.observe(scan(0).withTopic("/rear"), now);
        gate.observe(scan(20), now);
        assertFalse(gate.arm(now));
        assertEquals("Not armed: the laser sees nothing", gate.note());
        gate.observe(scan(20).withTopic("/rear"), now);
        assertTrue(gate.arm(now));
    }

    @Test
    void aLongWaitForTheSecondScanDoesNotMakeItPatient() {
        gate.observe(scan(20), now);
        now += 30;
        run(0.5, Optional.of(scan(20)), Optional.empty());
        run(0.18, Optional.empty(), Optional.empty());
        assertFalse(gate.arm(now));
    }
}
