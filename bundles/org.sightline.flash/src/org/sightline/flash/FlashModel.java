package org.sightline.flash;

import java.util.List;
import java.util.Optional;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.internal.Require;
import org.sightline.core.internal.ValidDocuments;
import org.sightline.flash.internal.optics.CameraLimits;
import org.sightline.flash.internal.optics.FlashOptics;
import org.sightline.flash.internal.optics.UsableRange;
import org.sightline.model.Flash;

/**
 * The power that one pixel of a camera receives from a retroreflective beacon that fills it, and the distances at which
 * the beacon is usable. It gives the numbers of the analysis {@code flash-range}, in metres, radians and watts. An
 * angle runs from the optical axis to the beacon, positive to the left, within ±π/2.
 *
 * <p>The flash chooses the geometry, and what counts as usable: half of the peak power, or the camera's limits. A model
 * holds the flash's values as they were when it was made, does not change, and serves any thread. A power takes time in
 * proportion to the LEDs, and a range takes some hundred powers for each angle. A value that is out of range or not
 * finite is refused with an {@link IllegalArgumentException}.
 */
public final class FlashModel {
    private final FlashOptics optics;
    private final Optional<CameraLimits> limits;

    /**
     * Where a beacon is usable. Of several intervals, it is the longest, or by half of the peak at one angle the one
     * around the peak.
     *
     * @param near NaN where no distance is usable
     * @param far NaN where no distance is usable
     * @param peakDistance where the power is greatest; 0.01 m where it grows all the way in, or no light arrives
     * @param peakPower the power there
     */
    public record Range(double near, double far, double peakDistance, double peakPower) {}

    /**
     * With the beacon on the camera's horizon.
     *
     * @throws InputException where the flash has errors or no LEDs
     */
    public FlashModel(Flash flash) throws InputException {
        ValidDocuments.require(flash, List.of(), Monitor.SILENT);
        if (flash.getLeds().isEmpty()) {
            throw new InputException("the flash has no LEDs");
        }
        optics = FlashOptics.of(flash);
        limits = CameraLimits.ifChosen(flash);
    }

    private FlashModel(FlashOptics optics, Optional<CameraLimits> limits) {
        this.optics = optics;
        this.limits = limits;
    }

    /** The angle from the horizon up to the beacon, within ±π/2. Any but 0 takes a flash with the exact geometry. */
    public FlashModel withElevation(double angle) {
        if (checked("elevation", angle) != 0 && !optics.isExact()) {
            throw new IllegalArgumentException(
                    "The paper's geometry has no vertical: an elevation takes a flash with the exact geometry");
        }
        return new FlashModel(optics.withGeometry(optics.isExact(), angle), limits);
    }

    /** From a beacon at a distance from 1 mm to 100 km. */
    public double power(double angle, double distance) {
        return power(angle, new double[] {distance})[0];
    }

    /** The power at each of some distances, in a new array. */
    public double[] power(double angle, double[] distances) {
        for (double distance : distances) {
            Require.within("distance", distance, 0.001, 1e5, "m");
        }
        return optics.grid(new double[] {checked("angle", angle)}, distances);
    }

    /** Where a beacon at one angle is usable. */
    public Range range(double angle) {
        return rangeOf(UsableRange.at(optics, limits, checked("angle", angle)));
    }

    /** Where a beacon is usable at every angle up to one on each side, in steps of at most 1°, by the peak of all. */
    public Range rangeOver(double halfField) {
        return rangeOf(
                UsableRange.over(optics, limits, Require.within("half field", halfField, 0, Math.PI / 2, "rad")));
    }

    private static double checked(String name, double angle) {
        return Require.within(name, angle, -Math.PI / 2, Math.PI / 2, "rad");
    }

    private static Range rangeOf(UsableRange range) {
        return new Range(range.band().near(), range.band().far(), range.peakDistance(), range.peakPower());
    }
}
