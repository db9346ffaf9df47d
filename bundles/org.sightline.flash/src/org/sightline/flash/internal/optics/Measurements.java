package org.sightline.flash.internal.optics;

import java.util.List;

/**
 * Readings of a beacon's brightest pixel.
 *
 * @param areWatts whether the values are powers, or in some unit of the camera's own
 */
public record Measurements(List<Reading> readings, boolean areWatts) {
    /** One reading, at a distance and an angle off the optical axis. */
    public record Reading(double distance, double angle, double value) {}
}
