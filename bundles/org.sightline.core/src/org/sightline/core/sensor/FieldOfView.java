package org.sightline.core.sensor;

/**
 * What a sensor sees, about its own x axis.
 *
 * @param horizontal the whole angle, up to a full turn
 * @param vertical the whole angle; 0 for a sensor that scans a plane
 * @param near in metres, like far
 * @param seesObstacles whether it counts against the vehicle's blind zones
 */
public record FieldOfView(double horizontal, double vertical, double near, double far, boolean seesObstacles) {
    public FieldOfView {
        if (!(horizontal > 0
                && horizontal <= Math.TAU + 1e-9
                && vertical >= 0
                && vertical <= Math.PI
                && near >= 0
                && far > near)) {
            throw new IllegalArgumentException(
                    "A field of view has angles in radians, and its far end beyond its near");
        }
    }
}
