package com.example.plugin;

import java.util.*;
import org.sightline.core.analysis.*;
import org.sightline.core.sensor.*;
import org.sightline.core.stream.Echo;
import org.sightline.units.Unit;

/** A sensor with one narrow beam. */
public final class Rangefinder implements SensorType {
    private static final double WIDTH = Math.toRadians(4);
    private static final Parameter<Double> REACH =
            Parameter.number("reach", "Reach", Unit.METRE, 0.1, 100).withDefault("4");

    @Override
    public String id() {
        return "rangefinder";
    }

    @Override
    public String name() {
        return "Rangefinder";
    }

    @Override
    public String description() {
        return "Measures one distance, straight ahead.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(REACH);
    }

    @Override
    public Optional<FieldOfView> field(Run run) {
        return Optional.of(new FieldOfView(WIDTH, WIDTH, 0, run.get(REACH), true));
    }

    @Override
    public Optional<SimulatedSensor> simulate(Run run) {
        double reach = run.get(REACH);
        return Optional.of(new SimulatedSensor(10, (time, view) -> {
            double range = view.range(0, reach) + 0.01 * view.random().nextGaussian();
            return List.of(new Echo(time, "rangefinder", Optional.of(view.mount()), WIDTH, range));
        }));
    }
}
