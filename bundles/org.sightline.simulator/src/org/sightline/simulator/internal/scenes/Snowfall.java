package org.sightline.simulator.internal.scenes;

import java.util.random.RandomGenerator;
import org.sightline.geometry.Point3;

/**
 * Falling snow before a scene, as paper B measured it in its section 5: a beam meets a flake at a range that is
 * gamma-distributed, with its peak at 1 m and next to nothing past 8 m.
 *
 * @param share of the beams that would meet a flake if nothing else were in their way
 */
public record Snowfall(Scene scene, double share, RandomGenerator random) implements Scene {
    @Override
    public double cast(Point3 origin, Point3 direction, double reach) {
        double surface = scene.cast(origin, direction, reach);
        // Two exponential ranges of 1 m add up to the gamma distribution of shape 2.
        double flake = random.nextDouble() < share
                ? random.nextExponential() + random.nextExponential()
                : Double.POSITIVE_INFINITY;
        return Math.min(surface, flake);
    }
}
