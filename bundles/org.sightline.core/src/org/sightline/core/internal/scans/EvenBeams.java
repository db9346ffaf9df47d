package org.sightline.core.internal.scans;

import java.util.AbstractList;
import java.util.Optional;
import java.util.RandomAccess;
import org.sightline.core.stream.Scan;

/**
 * Beams at even steps, over the arrays that a message came with. A reader thus makes no object for a beam that nobody
 * asks about. The arrays must not change.
 */
public final class EvenBeams extends AbstractList<Scan.Beam> implements RandomAccess {
    private final double first;
    private final double step;
    private final float[] ranges;
    private final float[] intensities;
    private final double least;
    private final double limit;

    /** A range under the least is no return. There may be fewer intensities than ranges. */
    public EvenBeams(double first, double step, float[] ranges, float[] intensities, double least) {
        this(first, step, ranges, intensities, least, Double.NaN);
    }

    private EvenBeams(double first, double step, float[] ranges, float[] intensities, double least, double limit) {
        this.first = first;
        this.step = step;
        this.ranges = ranges;
        this.intensities = intensities;
        this.least = least;
        this.limit = limit;
    }

    /** With no return at a limit or past it, if the bearings ascend within -π to π as those of a scan must. */
    public Optional<EvenBeams> ordered(double rangeLimit) {
        return step > 0 && first >= -Math.PI && first + (ranges.length - 1) * step <= Math.PI
                ? Optional.of(new EvenBeams(
                        first,
                        step,
                        ranges,
                        intensities,
                        least,
                        limit < rangeLimit || Double.isNaN(rangeLimit) ? limit : rangeLimit))
                : Optional.empty();
    }

    @Override
    public Scan.Beam get(int index) {
        double range = ranges[index];
        return new Scan.Beam(
                first + index * step,
                range < least || range >= limit ? 0 : range,
                index < intensities.length ? intensities[index] : Double.NaN);
    }

    @Override
    public int size() {
        return ranges.length;
    }
}
