package org.sightline.snowedge.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sightline.geometry.Point;

/** Section 2.3: the range-weighted Hough transform, over the lines that a road can make. */
final class HoughTransform {
    private static final double ANGLE_STEP = Math.toRadians(1);

    /** A peak is a candidate when it has this share of the highest peak's votes. */
    private static final double PEAK_SHARE = 0.9;

    /** The distance bins are widened so that the accumulator has about this many at most. */
    private static final int MAX_BINS = 4000;

    private final double firstAngle;
    private final double nearest;
    private final double binSize;
    private final double[][] accumulator;

    /** Over lines that cross the laser's axis between two distances, at angles between two limits. */
    HoughTransform(double nearest, double farthest, double binSize, double firstAngle, double lastAngle) {
        this.nearest = nearest;
        this.binSize = Math.max(binSize, (farthest - nearest) / MAX_BINS);
        this.firstAngle = firstAngle;
        int angles = (int) Math.ceil((lastAngle - firstAngle) / ANGLE_STEP) + 1;
        accumulator = new double[(int) Math.ceil((farthest - nearest) / this.binSize) + 1][angles];
    }

    /**
     * Finds the farthest distance that has a peak within 90% of the highest. The line takes the angle with the most
     * votes at that distance, or the mean angle where several tie.
     */
    Optional<Roadline> houghline(List<Point> points) {
        vote(points);
        double highest =
                Arrays.stream(accumulator).flatMapToDouble(Arrays::stream).max().orElse(0);
        for (int bin = accumulator.length - 1; bin >= 0 && highest > 0; bin--) {
            double[] row = accumulator[bin];
            double peak = Arrays.stream(row).max().orElse(0);
            if (peak >= PEAK_SHARE * highest) {
                double step = IntStream.range(0, row.length)
                        .filter(i -> row[i] == peak)
                        .average()
                        .orElseThrow();
                return Optional.of(new Roadline(nearest + bin * binSize, Math.tan(firstAngle + step * ANGLE_STEP)));
            }
        }
        return Optional.empty();
    }

    /** A far point stands for more road than a near one, so each votes with its range. */
    private void vote(List<Point> points) {
        for (double[] row : accumulator) {
            Arrays.fill(row, 0);
        }
        for (int step = 0; step < accumulator[0].length; step++) {
            double slope = Math.tan(firstAngle + step * ANGLE_STEP);
            for (Point point : points) {
                // A vote goes to both bins around it, so that a line on the border of two is not halved.
                double below = Math.floor((point.x() - slope * point.y() - nearest) / binSize);
                if (below >= 0 && below + 1 < accumulator.length) {
                    accumulator[(int) below][step] += point.length();
                    accumulator[(int) below + 1][step] += point.length();
                }
            }
        }
    }
}
