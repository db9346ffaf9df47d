package org.sightline.flash.internal;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** The distances at which a beacon is bright enough, relative to the brightest that it ever gets. */
record UsableRange(double peakDistance, double peakPower, Band band) {
    /** The paper's share of the peak. */
    static final double HALF = 0.5;

    /** The unbroken interval around the peak, at one angle, in which the power is at least half of that peak. */
    static UsableRange at(FlashOptics optics, double angle) {
        PowerCurve curve = new PowerCurve(distances -> optics.grid(new double[] {angle}, distances));
        return new UsableRange(curve.peakDistance(), curve.peakPower(), curve.above(HALF * curve.peakPower()));
    }

    /** Where every angle of a field stays above half of the peak over the whole field. */
    static UsableRange over(FlashOptics optics, double halfField) {
        double[] angles = angles(halfField);
        PowerCurve brightest = new PowerCurve(distances -> envelope(optics, angles, distances, Math::max));
        PowerCurve dimmest = new PowerCurve(distances -> envelope(optics, angles, distances, Math::min));
        return new UsableRange(
                brightest.peakDistance(), brightest.peakPower(), dimmest.above(HALF * brightest.peakPower()));
    }

    /** Both ends of a field, its middle, and steps of at most one degree. */
    static double[] angles(double halfField) {
        int steps = Math.max(1, (int) Math.ceil(Math.toDegrees(halfField) - 1e-9));
        return IntStream.rangeClosed(-steps, steps)
                .mapToDouble(step -> halfField * step / steps)
                .toArray();
    }

    private static double[] envelope(
            FlashOptics optics, double[] angles, double[] distances, DoubleBinaryOperator pick) {
        double[] grid = optics.grid(angles, distances);
        double[] envelope = Arrays.copyOf(grid, distances.length);
        for (int row = distances.length; row < grid.length; row += distances.length) {
            for (int j = 0; j < distances.length; j++) {
                envelope[j] = pick.applyAsDouble(envelope[j], grid[row + j]);
            }
        }
        return envelope;
    }
}
