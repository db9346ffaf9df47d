package org.sightline.snowedge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.internal.Require;
import org.sightline.core.stream.Imu;
import org.sightline.core.stream.SampleSource;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;
import org.sightline.snowedge.internal.Detection;
import org.sightline.snowedge.internal.Detector;
import org.sightline.snowedge.internal.RoadTracker;
import org.sightline.snowedge.internal.Settings;
import org.sightline.streams.internal.Streams;

/**
 * Follows the edges of a ploughed road through the scans of a laser that faces ahead and is tilted down. It gives the
 * numbers of the analysis {@code snow-edge}, in metres, radians and seconds.
 *
 * <p>A tracker learns from each {@code update}, so it serves one laser and one thread. Each {@code with} method gives a
 * new tracker that has seen nothing. The time for a scan grows with its beams, and not with the scans before it. A
 * value that is out of range or not finite is refused with an {@link IllegalArgumentException}.
 */
public final class SnowEdgeTracker {
    /** The paper's test car. */
    private static final Mount NOMINAL = Mount.above(1.65, Math.toRadians(11));

    private static final double LOWEST = 0.01;
    private static final Point NOWHERE = new Point(Double.NaN, Double.NaN);

    private final Settings settings;
    private final OptionalDouble height;
    private final OptionalDouble pitch;
    private Detector detector;

    /** Where the roadline, in which the scan plane cuts the road, comes from. */
    public enum State {
        MEASURED,
        /** The scan did not show it, so it was carried over from the earlier ones. */
        PREDICTED,
        /** It is not known, and neither are the edges and the tilt. */
        MISSING
    }

    /**
     * What one scan gave, in the vehicle's frame: x ahead and y to the left. What was not found is NaN.
     *
     * @param time of the scan
     * @param left the foot of the left bank
     * @param right the foot of the right bank
     * @param leftSigma the standard deviation of the left edge's y
     * @param rightSigma that of the right edge's y
     * @param pitch of the laser against the road, positive down
     * @param roll of the laser against the road, positive with its left side up
     */
    public record Edges(
            double time,
            Point left,
            Point right,
            double leftSigma,
            double rightSigma,
            double pitch,
            double roll,
            State state) {
        /** Across the vehicle, or NaN where an edge is missing. */
        public double width() {
            return left.y() - right.y();
        }
    }

    /** With the defaults of the analysis. */
    public SnowEdgeTracker() {
        this(Settings.DEFAULT, OptionalDouble.empty(), OptionalDouble.empty());
    }

    private SnowEdgeTracker(Settings settings, OptionalDouble height, OptionalDouble pitch) {
        this.settings = settings;
        this.height = height;
        this.pitch = pitch;
        detector = new RoadTracker(settings);
    }

    /** The laser's height above the road, from 0.01 to 50 m. By default it is each scan's own, or else 1.65 m. */
    public SnowEdgeTracker withHeight(double metres) {
        return new SnowEdgeTracker(
                settings, OptionalDouble.of(Require.within("height", metres, LOWEST, 50, "m")), pitch);
    }

    /** The laser's nominal pitch down, from 0.5° to 80°, in radians. By default it is each scan's own, or else 11°. */
    public SnowEdgeTracker withPitch(double radians) {
        Require.within("pitch", radians, Math.toRadians(0.5), Math.toRadians(80), "rad");
        return new SnowEdgeTracker(settings, height, OptionalDouble.of(radians));
    }

    /** The height above the road at which snow starts, from 0.01 to 2 m. The default is 0.1 m. */
    public SnowEdgeTracker withThreshold(double metres) {
        Settings changed = new Settings(
                Require.within("threshold", metres, 0.01, 2, "m"),
                settings.medianLength(),
                settings.tolerance(),
                settings.searchAngle(),
                settings.reach());
        return new SnowEdgeTracker(changed, height, pitch);
    }

    /**
     * Takes the next scan.
     *
     * @throws IllegalArgumentException where its laser does not look down, face ahead and lie level across
     */
    public Edges update(Scan scan) {
        scan.beams().forEach(beam -> Require.finite("bearing", beam.bearing()));
        Detector.Step step = detector.detect(mounted(scan));
        detector = step.next();
        Detection found = step.found();
        State state = switch (found.state()) {
            case MEASURED -> State.MEASURED;
            case PREDICTED -> State.PREDICTED;
            case MISSING -> State.MISSING;
        };
        return new Edges(
                scan.time(),
                found.left().map(Detection.Edge::place).orElse(NOWHERE),
                found.right().map(Detection.Edge::place).orElse(NOWHERE),
                found.left().map(Detection.Edge::sigma).orElse(Double.NaN),
                found.right().map(Detection.Edge::sigma).orElse(Double.NaN),
                state == State.MISSING ? Double.NaN : found.mount().pitch(),
                state == State.MISSING ? Double.NaN : found.mount().roll(),
                state);
    }

    /**
     * Takes the next scan as its beams.
     *
     * @param time NaN where there is none, which counts as 0.1 s after the last
     * @param bearings counter-clockwise from ahead, in the laser's plane
     * @param ranges zero, infinite or NaN where there is no return
     */
    public Edges update(double time, double[] bearings, double[] ranges) {
        Require.sameLength("bearings and ranges", bearings, ranges);
        return update(
                new Scan(0, time, Optional.empty(), Double.NaN, Scan.measured(0, bearings, ranges, new double[0])));
    }

    /** Takes a gyro's reading, which carries the tilt from one scan to the next. The tracker works without any. */
    public void update(Imu imu) {
        detector = detector.predict(imu);
    }

    /** The edges in each scan of a recording, with the help of its gyro. It starts afresh, and changes no tracker. */
    public List<Edges> track(SampleSource source) throws InputException {
        SnowEdgeTracker fresh = new SnowEdgeTracker(settings, height, pitch);
        List<Edges> all = new ArrayList<>();
        Streams.forEach(source, Monitor.SILENT, sample -> {
            if (sample instanceof Scan scan) {
                all.add(fresh.update(scan));
            } else if (sample instanceof Imu imu) {
                fresh.update(imu);
            }
        });
        return List.copyOf(all);
    }

    private Scan mounted(Scan scan) {
        Mount own = scan.mount().orElse(NOMINAL);
        Point3 place = own.position();
        // A base frame that lies at the laser's own height says nothing of the ground.
        double z = height.orElse(place.z() < LOWEST ? NOMINAL.position().z() : place.z());
        Mount mount = new Mount(new Point3(place.x(), place.y(), z), own.roll(), pitch.orElse(own.pitch()), own.yaw());
        Require.finite("mount", place.x() + place.y() + z + mount.roll() + mount.pitch() + mount.yaw());
        settings.objection(mount).ifPresent(objection -> {
            throw new IllegalArgumentException(objection.replace("--pitch", "pitch"));
        });
        return scan.withMount(mount);
    }
}
