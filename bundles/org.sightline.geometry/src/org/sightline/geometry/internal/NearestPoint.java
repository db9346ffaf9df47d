package org.sightline.geometry.internal;

import java.util.Optional;
import org.sightline.geometry.Point;

/** A nearest-neighbour search in a {@link PointTree}, by branch and bound, within a limit. */
final class NearestPoint {
    private final PointTree tree;
    private final double x;
    private final double y;
    private int best = -1;

    /** The square of the least distance so far. */
    private double least;

    NearestPoint(PointTree tree, Point place, double limit) {
        this.tree = tree;
        x = place.x();
        y = place.y();
        least = limit * limit * (1 + Predicates.ROUNDING) + Double.MIN_NORMAL;
        search(1, 0, tree.xs.length);
    }

    /** The distance to the nearest point. It is at least the limit where none was found. */
    double distance() {
        return Math.sqrt(least);
    }

    Optional<Point> point() {
        return best < 0 ? Optional.empty() : Optional.of(tree.point(best));
    }

    private void search(int node, int from, int to) {
        if (to - from <= PointTree.LEAF_SIZE) {
            for (int i = from; i < to; i++) {
                double square = (tree.xs[i] - x) * (tree.xs[i] - x) + (tree.ys[i] - y) * (tree.ys[i] - y);
                if (square < least) {
                    least = square;
                    best = i;
                }
            }
            return;
        }
        int middle = from + to >>> 1;
        double low = tree.squaredDistance(2 * node, x, y);
        double high = tree.squaredDistance(2 * node + 1, x, y);
        if (low <= high && low < least) {
            search(2 * node, from, middle);
        }
        if (high < least) {
            search(2 * node + 1, middle, to);
        }
        if (low > high && low < least) {
            search(2 * node, from, middle);
        }
    }
}
