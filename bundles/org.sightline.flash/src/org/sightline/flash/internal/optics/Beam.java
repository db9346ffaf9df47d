package org.sightline.flash.internal.optics;

import java.util.Optional;
import org.sightline.model.LedType;
import org.sightline.model.internal.flash.BeamPattern;

/**
 * The shape of an LED's light.
 *
 * @param gaussianAngle where the intensity has fallen to 1/e², unless a pattern was measured
 */
public record Beam(double gaussianAngle, Optional<BeamPattern> pattern) {
    /** A datasheet's half-intensity angle over the paper's 1/e² angle. */
    public static final double HALF_INTENSITY_SHARE = Math.sqrt(Math.log(2) / 2);

    public static Beam of(LedType type) {
        return new Beam(type.getGaussianAngle(), BeamPattern.of(type));
    }

    /** Equation 1, or the measurement: the share of the peak intensity in a direction. */
    public double at(double offAxis, double azimuth) {
        if (pattern.isPresent()) {
            return pattern.get().at(offAxis, azimuth);
        }
        double relative = offAxis / gaussianAngle;
        return Math.exp(-2 * relative * relative);
    }

    /** In the horizontal plane, at an angle that is positive towards +x. */
    public double across(double angle) {
        return at(Math.abs(angle), angle < 0 ? Math.PI : 0);
    }
}
