package org.sightline.core.stream;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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

    /**
     * One measurement. A range that is zero, negative or NaN is no return.
     *
     * @param intensity in the sensor's own unit, or NaN
     */
    public record Beam(double bearing, double range, double intensity) {
        public Beam {
            bearing = Math.IEEEremainder(bearing, Math.TAU);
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

    /** See the accessors for the meaning of each value. A range at the limit or past it becomes no return. */
    public Scan(long number, double time, Optional<Pose> pose, double rangeLimit, List<Beam> beams) {
        this.number = number;
        this.time = time;
        this.pose = pose;
        this.rangeLimit = rangeLimit;
        this.beams = beams.stream()
                .map(beam -> beam.range() >= rangeLimit ? new Beam(beam.bearing(), 0, beam.intensity()) : beam)
                .sorted(Comparator.comparingDouble(Beam::bearing))
                .toList();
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
}
