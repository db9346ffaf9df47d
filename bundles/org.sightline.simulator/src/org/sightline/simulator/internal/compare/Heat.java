package org.sightline.simulator.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sightline.core.Monitor;
import org.sightline.core.control.Controller;
import org.sightline.core.control.DriveCommand;
import org.sightline.core.control.Goal;
import org.sightline.core.control.Status;
import org.sightline.core.stream.Sample;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Polylines;
import org.sightline.runner.internal.plugins.PluginFault;
import org.sightline.safety.internal.Chassis;
import org.sightline.simulator.internal.Simulation;
import org.sightline.simulator.internal.Trial;

/** How one controller did on one errand. */
record Heat(Contestant contestant, Errand errand, Trial trial, boolean hasArrived, List<Point> track) {
    /** How near to the goal the vehicle must truly come. */
    static final double ARRIVED = 0.5;

    /** The time allowed is a minute, and so many seconds for each metre of the map's path. */
    private static final double PACE = 8;

    /** A controller that throws has failed this errand, and no other. */
    static Heat run(
            Contestant contestant,
            Errand errand,
            Simulation simulation,
            Chassis chassis,
            Controller controller,
            Monitor monitor) {
        List<Point> track = new ArrayList<>(List.of(errand.start().position()));
        Guarded guarded = new Guarded(controller);
        guarded.accept(new Goal(0, errand.goal()));
        Trial trial = Trial.run(simulation, chassis, guarded, 60 + PACE * Polylines.length(errand.path()), _ -> {
            Point place = simulation.pose().position();
            if (place.distance(track.getLast()) > 0.1) {
                track.add(place);
            }
            monitor.progress(Double.NaN);
            return place.distance(errand.goal()) > ARRIVED;
        });
        return new Heat(
                contestant, errand, trial, simulation.pose().position().distance(errand.goal()) <= ARRIVED, track);
    }

    static Heat refused(Contestant contestant, Errand errand, String reason) {
        return new Heat(
                contestant,
                errand,
                new Trial(
                        new Status("it cannot drive here: " + reason, true, List.of()),
                        0,
                        0,
                        0,
                        Double.NaN,
                        Double.NaN),
                false,
                List.of(errand.start().position()));
    }

    String outcome() {
        return hasArrived ? "arrived" : trial.outcome();
    }

    private static final class Guarded implements Controller {
        private final Controller controller;
        private Status status = Status.of("Starting");
        private boolean hasFailed;

        Guarded(Controller controller) {
            this.controller = controller;
        }

        @Override
        public Optional<DriveCommand> accept(Sample sample) {
            if (hasFailed) {
                return Optional.empty();
            }
            try {
                Optional<DriveCommand> command = controller.accept(sample);
                status = status.isFinished() ? status : controller.status();
                return command;
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                hasFailed = true;
                status = new Status(e instanceof PluginFault ? e.toString() : "it failed with " + e, true, List.of());
                return Optional.empty();
            }
        }

        @Override
        public Status status() {
            return status;
        }
    }
}
