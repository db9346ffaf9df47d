package org.sightline.runner.internal.plugins;

import java.util.Optional;
import org.sightline.core.InputException;
import org.sightline.core.analysis.Run;
import org.sightline.core.control.Controller;
import org.sightline.core.control.ControllerType;
import org.sightline.core.control.DriveCommand;
import org.sightline.core.stream.Sample;

/** A third party's way to drive. */
final class GuardedControllerType extends Declared implements ControllerType {
    private final ControllerType type;
    private final Guard guard;

    GuardedControllerType(ControllerType type, Guard plugin) {
        super(type.id(), type.name(), type.description(), type.parameters());
        this.type = type;
        guard = plugin.of("controller", id());
    }

    @Override
    public Controller create(Run run) throws InputException {
        return new Steering(
                guard.watch(run.monitor(), monitor -> type.create(run.watchedBy(monitor))), guard.onOneThread());
    }

    /** The safety gate stops the vehicle long before this gives a controller up. */
    record Steering(Controller controller, Guard guard) implements Controller {
        @Override
        public Optional<DriveCommand> accept(Sample sample) {
            return guard.ask(() -> controller.accept(sample));
        }

        @Override
        public org.sightline.core.control.Status status() {
            return guard.ask(controller::status);
        }
    }
}
