package org.sightline.flash.internal.optics;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The distances at which a beacon is of use: by the camera's limits if they are given, and otherwise where it has
 * half of the peak power.
 *
 * @param band the longest of the bands; by half of the peak at one angle, the one around that peak
 * @param bands all of them, from near to far
 */
public record UsableRange(double peakDistance, double peakPower, Band band, List<Band> bands) {
    /** The paper's share of the peak. */
    public static final double HALF = 0.5;

    public static UsableRange at(FlashOptics optics, Optional<CameraLimits> limits, double angle) {
        return of(optics, limits, new double[] {angle});
    }

    /** Where every angle of a field is usable, against the peak over the whole field. */
    public static UsableRange over(FlashOptics optics, Optional<CameraLimits> limits, double halfField) {
        return of(optics, limits, angles(halfField, Math.toRadians(1)));
    }

    /** Both ends of a field, its middle, and even steps between them. */
    public static double[] angles(double halfField, double longestStep) {
        int steps = (int) Math.ceil(halfField / longestStep - 1e-9);
        return steps <= 0
                ? new double[1]
                : IntStream.rangeClosed(-steps, steps)
                        .mapToDouble(step -> halfField * step / steps)
                        .toArray();
    }

    /** Whether the power grows all the way in, as it does with an LED on the axis. */
    public boolean lacksPeak() {
        return peakDistance <= PowerCurve.NEAREST;
    }

    private static UsableRange of(FlashOptics optics, Optional<CameraLimits> limits, double[] angles) {
        PowerCurve curve = new PowerCurve(optics, angles);
        PowerCurve.Sample peak = curve.peak();
        Function<PowerCurve.Sample, Limit> judge = sample -> limits.isPresent()
                ? limits.get().judge(sample.distance(), sample.dimmest(), sample.brightest())
                : sample.dimmest() >= HALF * peak.brightest() && sample.dimmest() > 0 ? Limit.NONE : Limit.HALF_PEAK;
        List<Band> bands = curve.bands(judge);
        boolean isAroundPeak = limits.isEmpty() && angles.length == 1;
        Band band = bands.stream()
                .filter(each -> !isAroundPeak || each.contains(peak.distance()))
                .max(Comparator.comparingDouble(Band::length))
                .orElse(Band.none(judge.apply(peak)));
        return new UsableRange(peak.distance(), peak.brightest(), band, bands);
    }
}
