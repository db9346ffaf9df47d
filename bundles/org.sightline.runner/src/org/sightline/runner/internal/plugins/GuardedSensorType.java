package org.sightline.runner.internal.plugins;

import java.util.List;
import java.util.Optional;
import org.sightline.core.InputException;
import org.sightline.core.analysis.Run;
import org.sightline.core.sensor.FieldOfView;
import org.sightline.core.sensor.SensorType;
import org.sightline.core.sensor.SimulatedSensor;

/** A third party's kind of sensor. */
final class GuardedSensorType extends Declared implements SensorType {
    private final SensorType type;
    private final Guard guard;

    GuardedSensorType(SensorType type, Guard plugin) {
        super(type.id(), type.name(), type.description(), type.parameters());
        this.type = type;
        guard = plugin.of("sensor type", id());
    }

    @Override
    public Optional<FieldOfView> field(Run run) throws InputException {
        return guard.watch(run.monitor(), monitor -> type.field(run.watchedBy(monitor)));
    }

    @Override
    public Optional<SimulatedSensor> simulate(Run run) throws InputException {
        return guard.watch(run.monitor(), monitor -> type.simulate(run.watchedBy(monitor)))
                .map(sensor -> new SimulatedSensor(
                        sensor.rate(),
                        (time, view) ->
                                guard.ask(() -> List.copyOf(sensor.reading().at(time, view)))));
    }
}
