package org.sightline.flash.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sightline.core.InputException;
import org.sightline.core.result.Ink;
import org.sightline.flash.internal.optics.CameraLimits;
import org.sightline.flash.internal.optics.Emitter;
import org.sightline.flash.internal.optics.FlashOptics;
import org.sightline.flash.internal.optics.UsableRange;
import org.sightline.model.Flash;
import org.sightline.model.LedType;

/**
 * A flash as plain values, taken at one moment, so that its figures can be worked out on any thread.
 *
 * @param groups the LEDs of each type
 */
public record Design(
        String name, FlashOptics optics, List<Group> groups, Optional<CameraLimits> limits, double halfField) {
    /** The LEDs of one type. The ink follows the type's position, as it does on the board. */
    public record Group(String name, Ink ink, List<Emitter> emitters) {}

    /** Of a flash that is free of errors. */
    public static Design of(Flash flash) {
        FlashOptics optics = FlashOptics.of(flash);
        List<Group> groups = new ArrayList<>();
        for (LedType type : flash.getLedTypes()) {
            List<Emitter> own = IntStream.range(0, flash.getLeds().size())
                    .filter(i -> flash.getLeds().get(i).getType() == type)
                    .mapToObj(optics.emitters()::get)
                    .toList();
            if (!own.isEmpty()) {
                groups.add(new Group(LedTypes.name(type), LedTypes.ink(type), own));
            }
        }
        return new Design(
                Objects.requireNonNullElse(flash.getName(), ""),
                optics,
                groups,
                CameraLimits.ifChosen(flash),
                flash.getCamera().getFieldOfView() / 2);
    }

    /** For an analysis, which has nothing to say of a flash without LEDs. */
    static Design ofLit(Flash flash) throws InputException {
        if (flash.getLeds().isEmpty()) {
            throw new InputException("the flash has no LEDs");
        }
        return of(flash);
    }

    public Design with(FlashOptics other) {
        return new Design(name, other, groups, limits, halfField);
    }

    public UsableRange rangeAt(double angle) {
        return UsableRange.at(optics, limits, angle);
    }

    public UsableRange rangeOver(double field) {
        return UsableRange.over(optics, limits, field);
    }
}
