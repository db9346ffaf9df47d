package org.sightline.core.control;

import java.util.List;
import org.sightline.core.result.Layer;

/**
 * What a controller is doing.
 *
 * @param text a few words for people
 * @param isFinished whether it has nothing more to do, so that the vehicle is disarmed
 * @param layers what it plans, in the frame of the scans' poses
 */
public record Status(String text, boolean isFinished, List<Layer> layers) {
    public Status {
        layers = List.copyOf(layers);
    }

    /** Under way, with nothing to draw. */
    public static Status of(String text) {
        return new Status(text, false, List.of());
    }
}
