package org.sightline.simulator.internal;

import java.util.Optional;
import java.util.function.Predicate;
import org.sightline.core.control.Controller;
import org.sightline.core.control.DriveCommand;
import org.sightline.core.control.Status;
import org.sightline.core.stream.Sample;
import org.sightline.safety.internal.Chassis;
import org.sightline.safety.internal.SafetyGate;

/**
 * One drive of a controller through the safety gate in a simulation, as fast as it computes.
 *
 * @param status the controller's last
 * @param clearance the least, and at most 1 m
 * @param thinking the controller's mean time for a command, in seconds of the real clock
 */
public record Trial(Status status, int collisions, double length, double time, double clearance, double thinking) {
    /** Why it ended, unless the watcher ended it. */
    public String outcome() {
        return status.isFinished() ? status.text() : "the time ran out";
    }

    /**
     * Until the controller has finished, the watcher says that it is enough, or the time is up.
     *
     * @param watcher hears each sample, and gives whether to go on
     */
    public static Trial run(
            Simulation simulation,
            Chassis chassis,
            Controller controller,
            double timeLimit,
            Predicate<Sample> watcher) {
        SafetyGate gate = new SafetyGate(chassis);
        // Nothing real can move here, so no person is asked, for this or for the arming.
        gate.allowUnseenGround(true);
        double clearance = 1;
        long nanos = 0;
        long commands = 0;
        boolean wasArmed = false;
        boolean goesOn = true;
        for (long step = 0;
                goesOn
                        && simulation.elapsed() < timeLimit
                        && !controller.status().isFinished();
                step++) {
            for (Sample sample : simulation.step()) {
                gate.observe(sample, simulation.elapsed());
                wasArmed = wasArmed || gate.arm(simulation.elapsed());
                goesOn &= watcher.test(sample);
                long start = System.nanoTime();
                Optional<DriveCommand> command = controller.accept(sample);
                nanos += System.nanoTime() - start;
                if (command.isPresent()) {
                    gate.propose(command.get(), simulation.elapsed());
                    commands++;
                    clearance = simulation.clearance(clearance);
                }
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
                nanos / 1e9 / commands);
    }
}
