package org.sightline.core.stream;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.sightline.core.internal.beams.ListedBeams;
import org.sightline.core.internal.beams.MeasuredBeams;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;

/**
 * One sweep of a range finder, in the sensor's plane. Whatever order the beams came in, their bearings here ascend
 * within -π to π, and a beam without a return has an infinite range. It does not change once built.
 */
public final class Scan implements Sample {
    private final long number;
    private final double time;
    private final Optional<Pose> pose;
    private final double rangeLimit;
    private final List<Beam> beams;
    private final Optional<Mount> mount;
    private final String topic;

    /**
     * One measurement. A range that is zero, negative or NaN is no return.
     *
     * @param intensity in the sensor's own unit, or NaN
     */
    public record Beam(double bearing, double range, double intensity) {
        public Beam {
            bearing = Math.abs(bearing) <= Math.PI ? bearing : Math.IEEEremainder(bearing, Math.TAU);
            range = range > 0 ? range : Double.POSITIVE_INFINITY;
        }

        public boolean hasReturn() {
            return range < Double.POSITIVE_INFINITY;
        }

        /** What it hit, in the sensor's plane. */
        public Point end() {
            return Point.polar(range, bearing);
        }
    }

    /** What became of a beam. Only a return has a finite range. */
    public enum Outcome {
        RETURN,
        /** Nothing lies within the laser's range, or only what is too dark for it. */
        NO_RETURN,
        /** Something lies nearer than the laser can measure. */
        TOO_NEAR,
        /** The reading failed, or lost its meaning on the way: JSON has one null for all three. */
        UNKNOWN
    }

    /**
     * Beams for a scan that keeps the {@link #outcome} of each. By REP 117, a range of minus infinity is too near, one
     * of plus infinity is no return, and NaN is unknown.
     *
     * @param minRange the shortest range that the laser measures, or 0 where that is not known
     * @param intensities may be empty
     */
    public static List<Beam> measured(double minRange, double[] bearings, double[] ranges, double[] intensities) {
        if (bearings.length != ranges.length) {
            throw new IllegalArgumentException("Each range must have its bearing");
        }
        return new ListedBeams(bearings.clone(), ranges.clone(), intensities.clone(), minRange, Double.NaN);
    }

    /** See the accessors for the meaning of each value. A range at the limit or past it becomes no return. */
    public Scan(long number, double time, Optional<Pose> pose, double rangeLimit, List<Beam> beams) {
        this.number = number;
        this.time = time;
        this.pose = pose;
        this.rangeLimit = rangeLimit;
        this.beams = ordered(beams, rangeLimit);
        mount = Optional.empty();
        topic = "";
    }

    private Scan(Scan scan, List<Beam> beams, Optional<Mount> mount, String topic) {
        number = scan.number;
        time = scan.time;
        pose = scan.pose;
        rangeLimit = scan.rangeLimit;
        this.beams = beams;
        this.mount = mount;
        this.topic = topic;
    }

    /**
     * With the sensor's place on the vehicle. A sensor that hangs upside down becomes an upright one with its
     * bearings mirrored, so bearings always run counter-clockwise seen from above.
     */
    public Scan withMount(Mount place) {
        if (Math.cos(place.roll()) >= 0) {
            return new Scan(this, beams, Optional.of(place), topic);
        }
        List<Beam> mirrored = beams instanceof MeasuredBeams measured
                ? measured.mirrored()
                : beams.reversed().stream()
                        .map(beam -> new Beam(-beam.bearing(), beam.range(), beam.intensity()))
                        .toList();
        double roll = Math.IEEEremainder(place.roll() + Math.PI, Math.TAU);
        return new Scan(this, mirrored, Optional.of(place.tilted(roll, place.pitch())), topic);
    }

    /** With the name that tells its sensor from others in the same source. */
    public Scan withTopic(String name) {
        return new Scan(this, beams, mount, name);
    }

    /** Where the sensor sits on the vehicle, if the source says. */
    public Optional<Mount> mount() {
        return mount;
    }

    /** Empty where the source has no names for its sensors. */
    public String topic() {
        return topic;
    }

    /** Its number in the source: what a scan table calls it, and otherwise its position from 0. */
    public long number() {
        return number;
    }

    @Override
    public double time() {
        return time;
    }

    /** Where the sensor was, in the frame of the recorded poses, if that was recorded. */
    public Optional<Pose> pose() {
        return pose;
    }

    /** How far the sensor sees, or NaN where the source does not say. */
    public double rangeLimit() {
        return rangeLimit;
    }

    public List<Beam> beams() {
        return beams;
    }

    /** The shortest range that the sensor measures, or 0 where the source does not say. */
    public double minRange() {
        return beams instanceof MeasuredBeams measured ? measured.minRange() : 0;
    }

    /** Of the beam at an index. A source that tells no more has only returns and no returns. */
    public Outcome outcome(int beam) {
        if (beams instanceof MeasuredBeams measured) {
            return measured.outcome(beam);
        }
        return beams.get(beam).hasReturn() ? Outcome.RETURN : Outcome.NO_RETURN;
    }

    /** The range of the beam at an index, with its outcome coded as {@link #measured} takes it. */
    public double reading(int beam) {
        return switch (outcome(beam)) {
            case RETURN, NO_RETURN -> beams.get(beam).range();
            case TOO_NEAR -> Double.NEGATIVE_INFINITY;
            case UNKNOWN -> Double.NaN;
        };
    }

    private static List<Beam> ordered(List<Beam> beams, double rangeLimit) {
        if (beams instanceof MeasuredBeams measured) {
            return measured.ordered(rangeLimit);
        }
        List<Beam> ordered = new ArrayList<>(beams);
        ordered.replaceAll(beam ->
                beam.hasReturn() && beam.range() >= rangeLimit ? new Beam(beam.bearing(), 0, beam.intensity()) : beam);
        ordered.sort((one, other) -> Double.compare(one.bearing(), other.bearing()));
        return Collections.unmodifiableList(ordered);
    }
}
