package org.sightline.flash.internal;

/**
 * One LED, as the paper sees it.
 *
 * @param radius from the optical axis
 * @param tilt horizontal, positive to the left
 * @param gaussianAngle where the intensity has fallen to 1/e²
 * @param axialIntensity in W/sr
 */
record Emitter(double radius, double tilt, double gaussianAngle, double axialIntensity) {
    /** Equations 1 and 2. */
    double intensity(double angle) {
        double offAxis = (angle - tilt) / gaussianAngle;
        return axialIntensity * Math.exp(-2 * offAxis * offAxis);
    }
}
