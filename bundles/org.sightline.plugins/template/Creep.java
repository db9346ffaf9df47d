package com.example.plugin;

import java.util.*;
import org.sightline.core.analysis.*;
import org.sightline.core.control.*;
import org.sightline.core.stream.Scan;
import org.sightline.units.Unit;

/** Drives straight on, and turns left where something is ahead. The safety gate has the last word. */
public final class Creep implements ControllerType {
    private static final Parameter<Double> SPEED =
            Parameter.number("speed", "Speed", Unit.METRE_PER_SECOND, 0, 2).withDefault("0.3");

    @Override
    public String id() {
        return "creep";
    }

    @Override
    public String name() {
        return "Creep";
    }

    @Override
    public String description() {
        return "Drives straight on, and turns left where something is ahead.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SPEED);
    }

    @Override
    public Controller create(Run run) {
        DriveCommand onward = new DriveCommand(run.get(SPEED), 0);
        return sample -> sample instanceof Scan scan
                ? Optional.of(isBlocked(scan) ? new DriveCommand(0, 0.5) : onward)
                : Optional.empty();
    }

    private static boolean isBlocked(Scan scan) {
        return scan.beams().stream()
                .anyMatch(beam -> beam.hasReturn() && beam.range() < 1 && Math.abs(beam.bearing()) < 0.5);
    }
}
