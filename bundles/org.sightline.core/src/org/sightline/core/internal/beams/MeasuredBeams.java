package org.sightline.core.internal.beams;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sightline.core.stream.Scan;

/**
 * Beams over the numbers that a laser gave, which still tell why a beam has no return. A reader thus also makes no
 * object for a beam that nobody asks about.
 */
public abstract class MeasuredBeams extends AbstractList<Scan.Beam> implements RandomAccess {
    /** In metres. Drivers pass their error codes on as ranges under this. */
    private static final double ERROR_CODES = 0.02;

    private final double minRange;
    private final double limit;

    /** Either may be NaN, where it is not known. */
    MeasuredBeams(double minRange, double limit) {
        this.minRange = minRange > 0 ? minRange : 0;
        this.limit = limit;
    }

    abstract double bearing(int index);

    /** As REP 117 has it. */
    abstract double reading(int index);

    abstract double intensity(int index);

    @Override
    public final Scan.Beam get(int index) {
        double range = reading(index);
        return new Scan.Beam(bearing(index), range < minRange || range >= limit ? 0 : range, intensity(index));
    }

    public final double minRange() {
        return minRange;
    }

    public final Scan.Outcome outcome(int index) {
        double range = reading(index);
        if (range == Double.NEGATIVE_INFINITY || range >= ERROR_CODES && range < minRange) {
            return Scan.Outcome.TOO_NEAR;
        }
        if (range >= limit || range == Double.POSITIVE_INFINITY) {
            return Scan.Outcome.NO_RETURN;
        }
        return range > 0 && range >= minRange ? Scan.Outcome.RETURN : Scan.Outcome.UNKNOWN;
    }

    /** With bearings that ascend within -π to π as those of a scan must, and no return at a limit or past it. */
    public MeasuredBeams ordered(double rangeLimit) {
        double[] bearings = stream().mapToDouble(Scan.Beam::bearing).toArray();
        int[] order = IntStream.range(0, size())
                .boxed()
                .sorted((one, other) -> Double.compare(bearings[one], bearings[other]))
                .mapToInt(Integer::intValue)
                .toArray();
        return picked(order, index -> bearings[index], tighter(rangeLimit));
    }

    /** As seen from the other side of the laser's plane. */
    public final MeasuredBeams mirrored() {
        return picked(IntStream.range(0, size()).map(i -> size() - 1 - i).toArray(), index -> -bearing(index), limit);
    }

    final double tighter(double rangeLimit) {
        return limit < rangeLimit || Double.isNaN(rangeLimit) ? limit : rangeLimit;
    }

    private MeasuredBeams picked(int[] order, IntToDoubleFunction bearing, double rangeLimit) {
        return new ListedBeams(
                Arrays.stream(order).mapToDouble(bearing).toArray(),
                Arrays.stream(order).mapToDouble(this::reading).toArray(),
                Arrays.stream(order).mapToDouble(this::intensity).toArray(),
                minRange,
                rangeLimit);
    }
}
