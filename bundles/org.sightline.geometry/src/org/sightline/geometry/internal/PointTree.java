package org.sightline.geometry.internal;

import java.util.Collection;
import java.util.concurrent.ForkJoinTask;
import org.sightline.geometry.Point;

/**
 * A binary tree of boxes over points, in three arrays. Node 1 holds all points, and node k's two halves are the nodes
 * 2k and 2k + 1. Building takes O(n) where the points come in a scan's order, and else O(n log n).
 */
final class PointTree {
    static final int LEAF_SIZE = 16;

    /** From so many points on, the two halves of a node are built at once. */
    private static final int PARALLEL = 50_000;

    /** More points than this are no single scan. */
    static final int LARGEST_SCAN = 8192;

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
        // The boxes of an even spread, once sorted, add up to about 3 √leaves times the root's.
        if (count > LARGEST_SCAN || enclose(1, 0, count) > 6 * Math.sqrt(leaves) * girth(1)) {
            sort(1, 0, count);
        }
    }

    /** The square of the distance from a place to a node's box. */
    double gap(int node, double x, double y) {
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

    /** The value, or else 0, without a branch that the processor would guess wrong. */
    private static double positive(double value) {
        return (value + Math.abs(value)) * 0.5;
    }

    /** Gives the points their boxes in the order that they have, and gives the sum of those boxes' girths. */
    private double enclose(int node, int from, int to) {
        if (to - from <= LEAF_SIZE) {
            measure(node, from, to);
            return girth(node);
        }
        int middle = from + to >>> 1;
        double below = enclose(2 * node, from, middle) + enclose(2 * node + 1, middle, to);
        for (int side = 0; side < 2; side++) {
            boxes[4 * node + side] = Math.min(boxes[8 * node + side], boxes[8 * node + 4 + side]);
            boxes[4 * node + 2 + side] = Math.max(boxes[8 * node + 2 + side], boxes[8 * node + 6 + side]);
        }
        return below + girth(node);
    }

    /** Splits each node at the median of its longer side. */
    private void sort(int node, int from, int to) {
        measure(node, from, to);
        if (to - from <= LEAF_SIZE) {
            return;
        }
        int middle = from + to >>> 1;
        boolean isWide = boxes[4 * node + 2] - boxes[4 * node] >= boxes[4 * node + 3] - boxes[4 * node + 1];
        select(isWide ? xs : ys, isWide ? ys : xs, from, to, middle);
        if (to - from >= PARALLEL) {
            ForkJoinTask.invokeAll(
                    ForkJoinTask.adapt(() -> sort(2 * node, from, middle)),
                    ForkJoinTask.adapt(() -> sort(2 * node + 1, middle, to)));
        } else {
            sort(2 * node, from, middle);
            sort(2 * node + 1, middle, to);
        }
    }

    private void measure(int node, int from, int to) {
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

    private double girth(int node) {
        return boxes[4 * node + 2] - boxes[4 * node] + boxes[4 * node + 3] - boxes[4 * node + 1];
    }

    /** Hoare's selection, which puts the keys under the nth before it, and moves the others with them. */
    private static void select(double[] keys, double[] others, int from, int to, int nth) {
        int low = from;
        int high = to - 1;
        for (long dice = from; low < high; ) {
            // Drawn, since walls give sorted runs that a fixed pivot would be slow on.
            dice = dice * 6364136223846793005L + 1442695040888963407L;
            double pivot = keys[low + (int) ((dice >>> 33) * (high - low + 1) >>> 31)];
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
