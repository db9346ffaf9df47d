package org.sightline.core.internal.beams;

/**
 * Beams at even steps, over the arrays that a message came with. These must not change, and there may be fewer
 * intensities than ranges.
 */
public final class EvenBeams extends MeasuredBeams {
    private final double first;
    private final double step;
    private final float[] ranges;
    private final float[] intensities;

    public EvenBeams(double first, double step, float[] ranges, float[] intensities, double minRange, double limit) {
        super(minRange, limit);
        this.first = first;
        this.step = step;
        this.ranges = ranges;
        this.intensities = intensities;
    }

    @Override
    public MeasuredBeams ordered(double rangeLimit) {
        return step > 0 && first >= -Math.PI && bearing(ranges.length - 1) <= Math.PI
                ? new EvenBeams(first, step, ranges, intensities, minRange(), tighter(rangeLimit))
                : super.ordered(rangeLimit);
    }

    @Override
    double bearing(int index) {
        return first + index * step;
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
