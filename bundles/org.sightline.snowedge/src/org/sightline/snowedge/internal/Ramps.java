package org.sightline.snowedge.internal;

import java.util.Arrays;
import java.util.List;
import org.sightline.geometry.Point;

/**
 * The candidate bank shapes of {@link BankFoot}'s grid search: every foot with every run, stored foot by foot. Scoring
 * them is most of a scan's work, so it uses floats and short loops without branches, which the JIT compiler vectorises.
 */
final class Ramps {
    /** The run of a ramp for each metre that it rises. It is negative where the bank turns towards the laser. */
    static final double[] RUNS = {
        -4.5, -3.2, -2.2, -1.4, -0.8, -0.35, 0, 0.15, 0.35, 0.6, 0.9, 1.25, 1.7, 2.3, 3.2, 4.5, 6
    };

    private final double first;
    private final double base;

    /** Each candidate's foot, in metres from the first foot. */
    private final float[] feet;

    Ramps(double first, double spacing, int count, double base) {
        this.first = first;
        this.base = base;
        feet = new float[count * RUNS.length];
        for (int foot = 0; foot < count; foot++) {
            Arrays.fill(feet, foot * RUNS.length, (foot + 1) * RUNS.length, (float) (foot * spacing));
        }
    }

    /**
     * For each candidate, the sum of the squared residuals. A point's residual is its distance to the road, the ramp or
     * the top, whichever is nearest.
     */
    float[] sumsOfSquares(List<Point> section, double top) {
        float rise = (float) (top - base);
        float[] along = new float[feet.length];
        float[] scale = new float[feet.length];
        for (int run = 0; run < RUNS.length; run++) {
            along[run] = (float) RUNS[run] * rise;
            scale[run] = 1 / (square(along[run]) + square(rise) + 1e-30f);
        }
        for (int at = RUNS.length; at < feet.length; at += RUNS.length) {
            System.arraycopy(along, 0, along, at, RUNS.length);
            System.arraycopy(scale, 0, scale, at, RUNS.length);
        }
        float[] sums = new float[feet.length];
        float[] squares = new float[feet.length];
        for (Point point : section) {
            float outwards = (float) (point.x() - first);
            float z = (float) (point.y() - base);
            toRamps(outwards, z, rise, along, scale, squares);
            addLeast(outwards, z, rise, along, squares, sums);
        }
        return sums;
    }

    private void toRamps(float outwards, float z, float rise, float[] along, float[] scale, float[] squares) {
        for (int i = 0; i < squares.length; i++) {
            float x = outwards - feet[i];
            float share = Math.min(positive((x * along[i] + z * rise) * scale[i]), 1);
            squares[i] = square(x - share * along[i]) + square(z - share * rise);
        }
    }

    private void addLeast(float outwards, float z, float rise, float[] along, float[] toRamps, float[] sums) {
        for (int i = 0; i < sums.length; i++) {
            float x = outwards - feet[i];
            sums[i] += Math.min(
                    toRamps[i],
                    Math.min(square(positive(x)) + z * z, square(positive(along[i] - x)) + square(z - rise)));
        }
    }

    /** The greater of the value and 0, without a branch. */
    private static float positive(float value) {
        return (value + Math.abs(value)) * 0.5f;
    }

    private static float square(float value) {
        return value * value;
    }
}
