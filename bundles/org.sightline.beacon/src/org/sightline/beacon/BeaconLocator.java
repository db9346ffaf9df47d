package org.sightline.beacon;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sightline.beacon.internal.Observations;
import org.sightline.beacon.internal.locate.BeaconMap;
import org.sightline.beacon.internal.locate.Location;
import org.sightline.core.InputException;
import org.sightline.core.format.PointSet;
import org.sightline.core.internal.Limits;
import org.sightline.core.internal.Require;
import org.sightline.core.stream.Sighting;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Angles;
import org.sightline.model.Site;

/**
 * Finds a vehicle's pose from the bearings, or the bearings and ranges, of beacons whose identities need not be known.
 * Each fix stands alone, and is what the analysis {@code beacon-locate} gives without odometry. Values are in metres
 * and radians, and poses in the frame of the beacons.
 *
 * <p>An instance does not change, and serves any thread: each {@code with} method gives another. Without identities, a
 * fix among n beacons tries up to O(n³) poses from bearings, and O(n²) with ranges. A value that is out of range or not
 * finite is refused with an {@link IllegalArgumentException}, and so are fewer than two beacons.
 */
public final class BeaconLocator {
    private final BeaconMap map;
    private final List<String> ids;
    private final Pose mount;
    private final Optional<Pose> start;

    /** How a fix came about, or why there is none. Only the first two have a pose. */
    public enum State {
        FIXED,
        /** The identified sightings disagree by more than their noise. All are used, and the covariance is widened. */
        INCONSISTENT,
        /** A pose takes three bearings or ranges, and a fourth where there are no identities and no start. */
        TOO_FEW,
        /** No pose fits the sightings. */
        NO_MATCH,
        /** Several poses fit alike. Identities or a start can decide. */
        AMBIGUOUS,
        /** The beacons' geometry does not fix the pose. */
        DEGENERATE
    }

    /**
     * What one set of sightings came to. Without a pose, the numbers of the pose and the covariance are NaN.
     *
     * @param pose of the vehicle, with a heading within ±π
     * @param covariance of x, y and the heading: nine numbers, row by row
     * @param used how many of the sightings the pose rests on
     */
    public record Estimate(Pose pose, List<Double> covariance, int used, State state) {
        public Estimate {
            covariance = List.copyOf(covariance);
        }

        public boolean hasPose() {
            return !Double.isNaN(pose.x());
        }

        /** The root of the sum of the variances of x and y. */
        public double positionError() {
            return Math.sqrt(covariance.get(0) + covariance.get(4));
        }
    }

    /** Among the beacons of a site, whose names are their ids. */
    public BeaconLocator(Site site) {
        this(new PointSet(
                site.getBeacons().stream()
                        .map(beacon -> new Point(beacon.getX(), beacon.getY()))
                        .toList(),
                site.getBeacons().stream()
                        .map(beacon -> Objects.toString(beacon.getName(), ""))
                        .toList()));
    }

    /** Among beacons that have no ids. */
    public BeaconLocator(double[] x, double[] y) {
        this(new PointSet(Require.points(x, y), List.of()));
    }

    /** Among the beacons of a table. */
    public BeaconLocator(PointSet beacons) {
        this(
                new BeaconMap(beacons.points(), Math.toRadians(0.5), 0.05, 100),
                beacons.ids(),
                Pose.ORIGIN,
                Optional.empty());
        beacons.points().forEach(place -> Require.place("beacon", place));
        if (beacons.points().size() < 2) {
            throw new IllegalArgumentException("There must be at least two beacons");
        }
        if (!ids.isEmpty() && ids.size() != beacons.points().size()) {
            throw new IllegalArgumentException("There must be an id for each beacon, or none at all");
        }
    }

    private BeaconLocator(BeaconMap map, List<String> ids, Pose mount, Optional<Pose> start) {
        this.map = map;
        this.ids = ids;
        this.mount = mount;
        this.start = start;
    }

    /** The standard deviation of a bearing, from 0.001° to 20°, in radians. The default is 0.5°. */
    public BeaconLocator withBearingNoise(double radians) {
        Require.within("bearing noise", radians, Math.toRadians(0.001), Math.toRadians(20), "rad");
        return with(radians, map.rangeNoise(), map.maxRange());
    }

    /** The standard deviation of a range, from 0.1 mm to 10 m. The default is 0.05 m. */
    public BeaconLocator withRangeNoise(double metres) {
        return with(map.bearingNoise(), Require.within("range noise", metres, 0.0001, 10, "m"), map.maxRange());
    }

    /** How far a beacon can be seen, from 0.1 m to 10 km. The default is 100 m; a true figure is faster and surer. */
    public BeaconLocator withMaxRange(double metres) {
        return with(map.bearingNoise(), map.rangeNoise(), Require.within("longest range", metres, 0.1, 10_000, "m"));
    }

    /** The sensor's place and heading on the vehicle. By default it is at the origin, and faces ahead. */
    public BeaconLocator withMount(Pose sensor) {
        return new BeaconLocator(map, ids, Require.pose("mount", sensor), start);
    }

    /** Roughly where the vehicle is, which decides between poses that fit alike. By default that is not known. */
    public BeaconLocator withStart(Pose rough) {
        return new BeaconLocator(map, ids, mount, Optional.of(Require.pose("start", rough)));
    }

    /**
     * From sightings that were made at one pose, whatever their times. Some may be false. One with an id that no beacon
     * has is left out; letter case and a number's leading zeros do not tell ids apart.
     *
     * @throws InputException where two beacons have an id that is sighted
     */
    public Estimate locate(Collection<Sighting> sightings) throws InputException {
        for (Sighting sighting : sightings) {
            Require.finite("bearing", sighting.bearing());
            if (!Double.isNaN(sighting.range())) {
                Require.within("range", sighting.range(), 0, Limits.COORDINATE, "m");
            }
        }
        Location location = Location.fix(map, Observations.of(List.copyOf(sightings), ids, mount), start, () -> {});
        State state = switch (location.state()) {
            case FIXED -> State.FIXED;
            case INCONSISTENT -> State.INCONSISTENT;
            case TOO_FEW -> State.TOO_FEW;
            case NO_MATCH -> State.NO_MATCH;
            case AMBIGUOUS -> State.AMBIGUOUS;
            case DEGENERATE -> State.DEGENERATE;
            case TRACKED, DOUBTFUL -> throw new IllegalStateException("A single fix is never tracked");
        };
        Pose pose = location.estimate()
                .map(found -> new Pose(
                        found.pose().position(), Angles.wrap(found.pose().heading())))
                .orElse(new Pose(Double.NaN, Double.NaN, Double.NaN));
        List<Double> covariance = location.estimate()
                .map(found -> IntStream.range(0, 9)
                        .mapToObj(i -> found.covariance().getEntry(i / 3, i % 3))
                        .toList())
                .orElse(Collections.nCopies(9, Double.NaN));
        return new Estimate(pose, covariance, location.used(), state);
    }

    /**
     * From sightings without identities.
     *
     * @param bearings counter-clockwise from the sensor's heading
     * @param ranges one for each bearing, NaN where there is none
     */
    public Estimate locate(double[] bearings, double[] ranges) throws InputException {
        Require.sameLength("bearings and ranges", bearings, ranges);
        return locate(IntStream.range(0, bearings.length)
                .mapToObj(i -> new Sighting(0, bearings[i], ranges[i], ""))
                .toList());
    }

    /** From bearings alone, counter-clockwise from the sensor's heading. */
    public Estimate locateByBearings(double[] bearings) throws InputException {
        double[] ranges = new double[bearings.length];
        Arrays.fill(ranges, Double.NaN);
        return locate(bearings, ranges);
    }

    private BeaconLocator with(double bearingNoise, double rangeNoise, double maxRange) {
        return new BeaconLocator(new BeaconMap(map.places(), bearingNoise, rangeNoise, maxRange), ids, mount, start);
    }
}
