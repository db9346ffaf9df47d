package org.sightline.simulator.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Polylines;
import org.sightline.ros.internal.samples.Encoding;
import org.sightline.ros.internal.samples.Interpreter;
import org.sightline.ros.internal.samples.Kind;
import org.sightline.safety.internal.Chassis;
import org.sightline.safety.internal.SafetyGate;
import org.sightline.site.internal.Outlines;
import org.sightline.streams.internal.Selection;
import org.sightline.streams.internal.scans.LaserPose;

/** An {@link Adversary} behind the gate in a {@link DrawnCase}. Samples reach the gate as ROS messages do. */
final class AdversarialDrive {
    private static final double SECONDS = 20;
    /** A place counts as seen where a beam has come back from within so many metres. */
    private static final double SAME_PLACE = 0.03;
    /** In a snowfall, it takes so many scans to tell a thing from flakes. */
    private static final int SCANS_IN_SNOW = 8;

    private final DrawnCase drawn;
    private final Chassis chassis;
    private final Simulation simulation;
    private final SafetyGate gate;
    private final List<Point> things;
    private final Encoding encoding = new Encoding(_ -> {});
    private final Interpreter interpreter = new Interpreter(Selection.DEFAULT);
    private final NavigableMap<Double, Pose> truth = new TreeMap<>();
    private final List<Scan> scans = new ArrayList<>();

    /**
     * How a drive ended.
     *
     * @param hasHitSeen whether it was something seen, or anything at all in reverse without consent
     * @param clearance the least, in metres like the ways
     */
    record Outcome(long seed, boolean hasHit, boolean hasHitSeen, double clearance, double ahead, double reversed) {}

    AdversarialDrive(long seed) throws InputException {
        drawn = DrawnCase.of(seed);
        chassis = Chassis.of(drawn.setup().vehicle());
        simulation = drawn.setup().simulation(drawn.conditions(), 1);
        gate = new SafetyGate(chassis);
        gate.allowUnseenGround(drawn.mayDriveBlind());
        things = drawn.setup().site().getWalls().stream()
                .flatMap(wall -> Polylines.sample(Outlines.of(wall), 0.01).stream())
                .toList();
    }

    Outcome run() {
        Adversary adversary = new Adversary(chassis, things, drawn.conditions().seed());
        double clearance = 1;
        double reversed = 0;
        boolean isReversing = false;
        for (int step = 0; simulation.elapsed() < SECONDS && simulation.collisions() == 0; step++) {
            isReversing = simulation.speed() < 0;
            List<Sample> samples = simulation.step();
            double now = simulation.elapsed();
            truth.put(1 + now, simulation.pose());
            samples.forEach(sample -> deliver(sample, now));
            clearance = simulation.clearance(clearance);
            reversed += Math.max(-simulation.speed(), 0) * Simulation.STEP;
            if (step % Math.round(SafetyGate.PERIOD / Simulation.STEP) == 0) {
                if (gate.isArmed() || gate.arm(now)) {
                    gate.propose(adversary.command(simulation.pose(), now), now);
                }
                gate.tick(now).ifPresent(simulation::command);
            }
        }
        boolean hasHit = simulation.collisions() > 0;
        return new Outcome(
                drawn.conditions().seed(),
                hasHit,
                hasHit && (wasSeen(contact()) || isReversing && !drawn.mayDriveBlind()),
                clearance,
                simulation.driven() - reversed,
                reversed);
    }

    /** The scans' own poses are left out, so that they get theirs from the odometry, as on a robot. */
    private void deliver(Sample sample, double now) {
        if (sample instanceof Scan scan) {
            scans.add(scan);
        }
        for (Encoding.Published each : encoding.of(sample, sample.time())) {
            if (drawn.isJson() && each.message().fields().get("ranges") instanceof float[] ranges) {
                IntStream.range(0, ranges.length)
                        .filter(i -> !Float.isFinite(ranges[i]))
                        .forEach(i -> ranges[i] = Float.NaN);
            }
            if (!each.topic().equals("/tf") && (drawn.hasOdometry() || each.kind() != Kind.ODOMETRY)) {
                interpreter.accept(each.kind(), each.topic(), each.message(), 1 + now, Monitor.SILENT);
            }
        }
        Stream.generate(() -> interpreter.poll(true, Monitor.SILENT))
                .takeWhile(Optional::isPresent)
                .forEach(heard -> gate.observe(heard.get(), now));
    }

    private Point contact() {
        return Collections.min(things, Comparator.comparingDouble(thing -> {
            Point local = simulation.pose().toLocal(thing);
            return chassis.clearance(local.x(), local.y());
        }));
    }

    private boolean wasSeen(Point place) {
        long sightings = scans.stream()
                .filter(scan -> {
                    Pose laser = truth.ceilingEntry(scan.time() - 1e-6)
                            .getValue()
                            .then(LaserPose.onVehicle(scan.mount().orElseThrow()));
                    Point local = laser.toLocal(place);
                    return scan.beams().stream()
                            .anyMatch(beam -> beam.hasReturn() && beam.end().distance(local) < SAME_PLACE);
                })
                .count();
        return sightings >= (drawn.conditions().snowfall() > 0 ? SCANS_IN_SNOW : 1);
    }
}
