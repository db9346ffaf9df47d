package org.sightline.snowedge.internal;

import java.util.Arrays;

/** Section 2.2: the filters that take flakes and roughness out of the ranges. No return is an infinite range. */
final class RangeFilters {
    /** In metres. A mean that is farther than this from the median of the same ranges straddles a discontinuity. */
    private static final double JUMP = 0.5;

    private RangeFilters() {}

    /**
     * Gives each beam in a short run of no returns the range of the nearer beam that has one. Left in, they would
     * count as far away and push the median outwards.
     */
    static double[] bridge(double[] ranges, int longestRun) {
        double[] bridged = ranges.clone();
        int last = -1;
        for (int i = 0; i < ranges.length; i++) {
            if (Double.isFinite(ranges[i])) {
                for (int gap = last + 1; last >= 0 && i - last - 1 <= longestRun && gap < i; gap++) {
                    bridged[gap] = gap - last <= i - gap ? ranges[last] : ranges[i];
                }
                last = i;
            }
        }
        return bridged;
    }

    /** The median of an odd number of ranges around each. The window shrinks towards the ends of the scan. */
    static double[] median(double[] ranges, int length) {
        double[] filtered = new double[ranges.length];
        for (int i = 0; i < ranges.length; i++) {
            int half = Math.min(length / 2, Math.min(i, ranges.length - 1 - i));
            double[] window = Arrays.copyOfRange(ranges, i - half, i + half + 1);
            Arrays.sort(window);
            filtered[i] = window[half];
        }
        return filtered;
    }

    /** The mean of three ranges around each, except at a jump. */
    static double[] guardedMean(double[] ranges) {
        double[] medians = median(ranges, 3);
        double[] filtered = ranges.clone();
        for (int i = 1; i < ranges.length - 1; i++) {
            double mean = (ranges[i - 1] + ranges[i] + ranges[i + 1]) / 3;
            if (Math.abs(mean - medians[i]) <= JUMP) {
                filtered[i] = mean;
            }
        }
        return filtered;
    }
}
