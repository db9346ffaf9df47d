package org.sightline.geometry.internal;

import java.util.Collection;
import java.util.concurrent.ForkJoinTask;
import org.sightline.geometry.Point;

/**
 * A bounding volume hierarchy over points, stored as an implicit binary tree in three arrays. Node 1 holds all points,
 * and the children of node k are 2k and 2k + 1.
 *
 * <p>Points in a scan's order already lie near their neighbours, so they keep that order and building takes O(n).
 * Others are split at medians as in a k-d tree, which takes O(n log n).
 */
final class PointTree {
    static final int LEAF_SIZE = 16;

    /** A node with at least this many points builds its two children in parallel. */
    private static final int MIN_PARALLEL = 50_000;

    /** A set with more points than this is assumed not to be a single scan. */
    static final int LARGEST_SCAN = 8192;

    /**
     * The given order is kept while the perimeters of all boxes sum to at most this times √leaves times the root's.
     * Evenly spread points that are split at medians give a factor of about 3.
     */
    private static final double MAX_PERIMETER_FACTOR = 6;

    final double[] xs;
    final double[] ys;

    /** For each node in turn, its least x and y, and its greatest. */
    final double[] boxes;

    PointTree(Collection<Point> points) {
        int count = points.size();
        xs = new double[count];
        ys = new double[count];
        Object[] all = points.toArray();
        for (int i = 0; i < count; i++) {
            xs[i] = ((Point) all[i]).x();
            ys[i] = ((Point) all[i]).y();
        }
        int leaves = count <= LEAF_SIZE ? 1 : 2 * Integer.highestOneBit((count - 1) / LEAF_SIZE);
        boxes = new double[8 * leaves];
        if (count > LARGEST_SCAN
                || buildInOrder(1, 0, count) > MAX_PERIMETER_FACTOR * Math.sqrt(leaves) * halfPerimeter(1)) {
            buildByMedian(1, 0, count);
        }
    }

    /** The square of the distance from a place to a node's box. */
    double squaredDistance(int node, double x, double y) {
        double dx = positive(boxes[4 * node] - x) + positive(x - boxes[4 * node + 2]);
        double dy = positive(boxes[4 * node + 1] - y) + positive(y - boxes[4 * node + 3]);
        return dx * dx + dy * dy;
    }

    Box box(int node) {
        return new Box(boxes[4 * node], boxes[4 * node + 1], boxes[4 * node + 2], boxes[4 * node + 3]);
    }

    Point point(int index) {
        return new Point(xs[index], ys[index]);
    }

    /** The greater of the value and 0, without a branch that the processor could mispredict. */
    private static double positive(double value) {
        return (value + Math.abs(value)) * 0.5;
    }

    /** Computes the boxes without reordering the points, and returns the sum of their half perimeters. */
    private double buildInOrder(int node, int from, int to) {
        if (to - from <= LEAF_SIZE) {
            fitBox(node, from, to);
            return halfPerimeter(node);
        }
        int middle = from + to >>> 1;
        double below = buildInOrder(2 * node, from, middle) + buildInOrder(2 * node + 1, middle, to);
        for (int side = 0; side < 2; side++) {
            boxes[4 * node + side] = Math.min(boxes[8 * node + side], boxes[8 * node + 4 + side]);
            boxes[4 * node + 2 + side] = Math.max(boxes[8 * node + 2 + side], boxes[8 * node + 6 + side]);
        }
        return below + halfPerimeter(node);
    }

    /** Splits each node at the median of its longer side. */
    private void buildByMedian(int node, int from, int to) {
        fitBox(node, from, to);
        if (to - from <= LEAF_SIZE) {
            return;
        }
        int middle = from + to >>> 1;
        boolean isWide = boxes[4 * node + 2] - boxes[4 * node] >= boxes[4 * node + 3] - boxes[4 * node + 1];
        quickselect(isWide ? xs : ys, isWide ? ys : xs, from, to, middle);
        if (to - from >= MIN_PARALLEL) {
            ForkJoinTask.invokeAll(
                    ForkJoinTask.adapt(() -> buildByMedian(2 * node, from, middle)),
                    ForkJoinTask.adapt(() -> buildByMedian(2 * node + 1, middle, to)));
        } else {
            buildByMedian(2 * node, from, middle);
            buildByMedian(2 * node + 1, middle, to);
        }
    }

    private void fitBox(int node, int from, int to) {
        double minX = Double.POSITIVE_INFINITY;
        double minY = Double.POSITIVE_INFINITY;
        double maxX = Double.NEGATIVE_INFINITY;
        double maxY = Double.NEGATIVE_INFINITY;
        for (int i = from; i < to; i++) {
            minX = Math.min(minX, xs[i]);
            minY = Math.min(minY, ys[i]);
            maxX = Math.max(maxX, xs[i]);
            maxY = Math.max(maxY, ys[i]);
        }
        boxes[4 * node] = minX;
        boxes[4 * node + 1] = minY;
        boxes[4 * node + 2] = maxX;
        boxes[4 * node + 3] = maxY;
    }

    private double halfPerimeter(int node) {
        return boxes[4 * node + 2] - boxes[4 * node] + boxes[4 * node + 3] - boxes[4 * node + 1];
    }

    /** Hoare's quickselect, which partitions the keys around the nth smallest, and moves the others with them. */
    private static void quickselect(double[] keys, double[] others, int from, int to, int nth) {
        int low = from;
        int high = to - 1;
        for (long random = from; low < high; ) {
            // A linear congruential generator picks the pivot, since a fixed one is slow on the sorted runs of walls.
            random = random * 6364136223846793005L + 1442695040888963407L;
            double pivot = keys[low + (int) ((random >>> 33) * (high - low + 1) >>> 31)];
            int up = low;
            int down = high;
            while (up <= down) {
                while (keys[up] < pivot) {
                    up++;
                }
                while (keys[down] > pivot) {
                    down--;
                }
                if (up <= down) {
                    swap(keys, up, down);
                    swap(others, up++, down--);
                }
            }
            low = down < nth ? up : low;
            high = nth < up ? down : high;
        }
    }

    private static void swap(double[] values, int one, int other) {
        double kept = values[one];
        values[one] = values[other];
        values[other] = kept;
    }
}
