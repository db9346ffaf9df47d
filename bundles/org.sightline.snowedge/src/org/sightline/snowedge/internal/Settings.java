package org.sightline.snowedge.internal;

import java.util.Optional;
import org.sightline.geometry.Mount;
import org.sightline.units.Decimals;
import org.sightline.units.Unit;

/**
 * What is known beforehand.
 *
 * @param threshold the height above the road at which snow starts
 * @param medianLength of the paper's filter
 * @param tolerance how far the pitch may be from the nominal, and the roll from level
 * @param searchAngle to each side of straight ahead, within which the road is looked for
 * @param reach to each side, within which the road and its edges are followed
 */
public record Settings(double threshold, int medianLength, double tolerance, double searchAngle, double reach) {
    public static final Settings DEFAULT = new Settings(0.1, 11, Math.toRadians(6), Math.toRadians(35), 25);

    /** Why a laser cannot see the road, if it cannot. */
    public Optional<String> objection(Mount mount) {
        if (mount.pitch() < Math.toRadians(0.5)) {
            return Optional.of("The laser must look down to see the road, and down is a positive --pitch; it is "
                    + Unit.DEGREE.brief(Decimals.tidy(mount.pitch())));
        }
        return Math.abs(mount.roll()) > tolerance || Math.cos(mount.yaw()) < Math.cos(Math.PI / 4)
                ? Optional.of("The vehicle's laser must be level across and face ahead to find snow edges")
                : Optional.empty();
    }

    boolean isPlausible(Roadline line, Mount nominal) {
        double height = nominal.position().z();
        return Math.abs(line.pitch(height) - nominal.pitch()) <= tolerance && Math.abs(line.roll(height)) <= tolerance;
    }
}
