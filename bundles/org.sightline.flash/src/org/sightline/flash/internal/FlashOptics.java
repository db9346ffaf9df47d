package org.sightline.flash.internal;

import java.util.List;
import org.sightline.model.Camera;
import org.sightline.model.Flash;
import org.sightline.model.Led;
import org.sightline.model.Retroreflector;

/**
 * Equations 1 to 14: the power in one pixel, from a beacon that fills it.
 *
 * @param cameraConstant the paper's K_C, in m² sr
 * @param spread the beacon's observation angle at 1/e²
 * @param efficiency the share of the light that the beacon returns
 */
record FlashOptics(List<Emitter> emitters, double cameraConstant, double spread, double efficiency) {
    /** Of some LEDs of a flash. */
    static FlashOptics of(Flash flash, List<Led> leds) {
        List<Emitter> emitters = leds.stream()
                .map(led -> new Emitter(
                        Math.hypot(led.getX(), led.getY()),
                        led.getTilt(),
                        led.getType().getGaussianAngle(),
                        led.getType().getIntensity()))
                .toList();
        Retroreflector material = flash.getMaterial();
        return new FlashOptics(
                emitters, cameraConstant(flash.getCamera()), material.getSpread(), material.getEfficiency());
    }

    /** Equations 10 and 11. */
    static double cameraConstant(Camera camera) {
        double lensRadius = camera.getLensDiameter() / 2;
        double numericalAperture = lensRadius / Math.hypot(camera.getFocalLength(), lensRadius);
        double pixelArea = camera.getPixelSize() * camera.getPixelSize();
        return Math.PI * pixelArea * camera.getTransmittance() * numericalAperture * numericalAperture;
    }

    /** Equation 14, in watts. */
    double power(double angle, double distance) {
        return grid(new double[] {angle}, new double[] {distance})[0];
    }

    /** Equation 14 at every pair, with the distances running fastest. Each LED's term is a product of two factors. */
    double[] grid(double[] angles, double[] distances) {
        double[] power = new double[angles.length * distances.length];
        double[] returned = new double[distances.length];
        for (Emitter emitter : emitters) {
            for (int j = 0; j < distances.length; j++) {
                double distance = distances[j];
                returned[j] = cameraConstant * reflectance(emitter.radius() / distance) / (distance * distance);
            }
            for (int i = 0; i < angles.length; i++) {
                double intensity = emitter.intensity(angles[i]);
                for (int j = 0; j < distances.length; j++) {
                    power[i * distances.length + j] += intensity * returned[j];
                }
            }
        }
        return power;
    }

    /** Equations 6 and 8: the beacon's BRDF at an observation angle, in 1/sr. */
    private double reflectance(double observation) {
        double relative = observation / spread;
        return 2 * efficiency / (Math.PI * spread * spread) * Math.exp(-2 * relative * relative);
    }
}
