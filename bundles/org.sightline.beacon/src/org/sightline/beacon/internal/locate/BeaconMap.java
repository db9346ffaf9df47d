package org.sightline.beacon.internal.locate;

import java.util.List;
import java.util.stream.IntStream;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Angles;

/** The beacons, and how the sensor measures them. */
public record BeaconMap(List<Point> places, double bearingNoise, double rangeNoise, double maxRange) {
    /** The share of sightings that is expected to be false. */
    private static final double CLUTTER = 0.2;

    /** Nearer than this, a beacon would fit any bearing. */
    private static final double NEAREST = 0.05;

    /**
     * One measured number against a pose: its misfit and that misfit's gradient in x, y and heading, over its noise.
     */
    record Row(double misfit, double byX, double byY, double byHeading) {}

    /** The beacons that an observation may be of. */
    IntStream candidates(Observation seen) {
        return seen.beacon() >= 0 ? IntStream.of(seen.beacon()) : IntStream.range(0, places.size());
    }

    /** Whether a beacon at a distance could have given an observation. */
    boolean isInRange(Observation seen, double distance) {
        return distance > NEAREST
                && (seen.beacon() >= 0 || distance <= (seen.hasRange() ? 2 * seen.range() + 2 : maxRange));
    }

    /** The bearing's row, and the range's if there is one. */
    List<Row> rows(Pose pose, Observation seen, int beacon) {
        Pose sensor = pose.then(seen.from());
        Point offset = places.get(beacon).minus(sensor.position());
        Point arm = sensor.position().minus(pose.position());
        double square = offset.dot(offset);
        Row bearing = new Row(
                Angles.wrap(seen.bearing() - offset.angle() + sensor.heading()) / bearingNoise,
                offset.y() / square / bearingNoise,
                -offset.x() / square / bearingNoise,
                (-1 - offset.dot(arm) / square) / bearingNoise);
        if (!seen.hasRange()) {
            return List.of(bearing);
        }
        Point unit = offset.times(1 / offset.length() / rangeNoise);
        return List.of(
                bearing,
                new Row((seen.range() - offset.length()) / rangeNoise, -unit.x(), -unit.y(), -arm.cross(unit)));
    }

    /**
     * The logarithm of the odds that a perfect match is a beacon's and not a stray reflection's, among so many
     * beacons.
     */
    double reward(Observation seen, long rivals) {
        double odds = (1 - CLUTTER)
                / CLUTTER
                / (seen.beacon() >= 0 ? 1 : Math.max(rivals, 1))
                * Math.sqrt(Math.TAU)
                / bearingNoise;
        return Math.log(seen.hasRange() ? odds * 2 * seen.range() / (rangeNoise * Math.sqrt(Math.TAU)) : odds);
    }

    long countInRange(Point place) {
        return places.stream()
                .filter(beacon -> beacon.distance(place) <= maxRange)
                .count();
    }
}
