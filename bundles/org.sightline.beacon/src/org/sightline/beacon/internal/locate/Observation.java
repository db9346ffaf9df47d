package org.sightline.beacon.internal.locate;

import org.sightline.geometry.Pose;

/**
 * A sighting, with the sensor's pose and the beacon's index resolved.
 *
 * @param from where the sensor was when it made it, in the frame of the vehicle's pose that is sought
 * @param range NaN where there is none
 * @param beacon its position in the map, or -1 where it is not known which it is
 */
public record Observation(Pose from, double bearing, double range, int beacon) {
    boolean hasRange() {
        return range > 0;
    }
}
