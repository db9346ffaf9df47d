package org.sightline.simulator.internal;

import java.util.function.Predicate;
import org.sightline.core.control.Controller;
import org.sightline.core.control.Status;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.Scan;
import org.sightline.hardware.internal.drive.Chassis;
import org.sightline.hardware.internal.drive.SafetyGate;

/**
 * One drive of a controller through the safety gate in a simulation, as fast as it computes.
 *
 * @param status the controller's last
 * @param clearance the least, and at most 1 m
 * @param thinking the controller's mean time for a scan, in seconds of the real clock
 */
public record Trial(Status status, int collisions, double length, double time, double clearance, double thinking) {
    /**
     * Until the controller has finished, the watcher says that it is enough, or the time is up.
     *
     * @param watcher hears each scan, and gives whether to go on
     */
    public static Trial run(
            Simulation simulation, Chassis chassis, Controller controller, double timeLimit, Predicate<Scan> watcher) {
        SafetyGate gate = new SafetyGate(chassis);
        double clearance = 1;
        long nanos = 0;
        long scans = 0;
        boolean goesOn = true;
        for (long step = 0;
                goesOn
                        && simulation.elapsed() < timeLimit
                        && !controller.status().isFinished();
                step++) {
            for (Sample sample : simulation.step()) {
                if (sample instanceof Scan scan) {
                    gate.observe(scan, simulation.elapsed());
                    // Nothing real can move here, so no person is asked.
                    if (scans++ == 0) {
                        gate.arm(simulation.elapsed());
                    }
                    clearance = simulation.clearance(clearance);
                    goesOn &= watcher.test(scan);
                }
                long start = System.nanoTime();
                controller.accept(sample).ifPresent(command -> gate.propose(command, simulation.elapsed()));
                nanos += System.nanoTime() - start;
            }
            if (step % Math.round(SafetyGate.PERIOD / Simulation.STEP) == 0) {
                gate.tick(simulation.elapsed()).ifPresent(simulation::command);
            }
        }
        return new Trial(
                controller.status(),
                simulation.collisions(),
                simulation.driven(),
                simulation.elapsed(),
                clearance,
                nanos / 1e9 / scans);
    }
}
