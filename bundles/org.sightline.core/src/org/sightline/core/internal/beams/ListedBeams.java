package org.sightline.core.internal.beams;

/** Beams at any bearings. The arrays must not change, and there may be fewer intensities than ranges. */
public final class ListedBeams extends MeasuredBeams {
    private final double[] bearings;
    private final double[] ranges;
    private final double[] intensities;

    public ListedBeams(double[] bearings, double[] ranges, double[] intensities, double minRange, double limit) {
        super(minRange, limit);
        this.bearings = bearings;
        this.ranges = ranges;
        this.intensities = intensities;
    }

    @Override
    public MeasuredBeams ordered(double rangeLimit) {
        double last = -Math.PI;
        for (double bearing : bearings) {
            if (!(bearing >= last && bearing <= Math.PI)) {
                return super.ordered(rangeLimit);
            }
            last = bearing;
        }
        return new ListedBeams(bearings, ranges, intensities, minRange(), tighter(rangeLimit));
    }

    @Override
    double bearing(int index) {
        return bearings[index];
    }

    @Override
    double reading(int index) {
        return ranges[index];
    }

    @Override
    double intensity(int index) {
        return index < intensities.length ? intensities[index] : Double.NaN;
    }

    @Override
    public int size() {
        return ranges.length;
    }
}
