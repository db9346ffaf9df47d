package org.sightline.flash.internal.optics;

import java.util.Optional;
import org.sightline.model.Camera;
import org.sightline.model.Criterion;
import org.sightline.model.Flash;

/**
 * The powers from the flash between which a pixel is of use, and the distance at which a beacon is one pixel wide.
 *
 * @param isAmbientBound whether ambient light, more than the camera's own threshold, sets the weakest power
 */
public record CameraLimits(double weakest, double strongest, double farthest, boolean isAmbientBound) {
    /** Planck's constant times the speed of light. */
    private static final double HC = 6.62607015e-34 * 299_792_458;

    /** How many standard deviations of the ambient light's shot noise a beacon must stand above. */
    private static final double NOISE_MARGIN = 5;

    public static CameraLimits of(Flash flash) {
        Camera camera = flash.getCamera();
        double electronsPerWatt = camera.getExposure() * camera.getQuantumEfficiency() * camera.getWavelength() / HC;
        // The worst background is white and matt, with a radiance of E/π.
        double ambient = FlashOptics.cameraConstant(camera) * camera.getAmbient() / Math.PI * electronsPerWatt;
        double noise = NOISE_MARGIN * Math.sqrt(ambient);
        return new CameraLimits(
                (camera.getThreshold() + noise) / electronsPerWatt,
                (camera.getFullWell() - ambient) / electronsPerWatt,
                flash.getBeaconWidth() * camera.getFocalLength() / camera.getPixelSize(),
                noise > camera.getThreshold()
                        || camera.getThreshold() < camera.getFullWell()
                                && ambient + camera.getThreshold() + noise >= camera.getFullWell());
    }

    /** The limits, if the flash's range is to be judged by them and not by half of its peak. */
    public static Optional<CameraLimits> ifChosen(Flash flash) {
        return flash.getCriterion() == Criterion.CAMERA ? Optional.of(of(flash)) : Optional.empty();
    }

    /** For the least and the greatest power over the angles in question. */
    Limit judge(double distance, double dimmest, double brightest) {
        if (distance > farthest) {
            return Limit.PIXEL;
        }
        if (dimmest < weakest || weakest >= strongest) {
            return isAmbientBound ? Limit.AMBIENT : Limit.THRESHOLD;
        }
        return brightest > strongest ? Limit.SATURATION : Limit.NONE;
    }
}
