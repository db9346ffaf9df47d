package org.sightline.geometry.internal;

import org.sightline.geometry.Point;

/**
 * The search for the first point that a circle through two fixed points meets as it grows. For a Delaunay edge, that
 * point completes the next Delaunay triangle. The search is a branch and bound in a {@link PointTree}.
 *
 * <p>With u taken from the chord's left end and d along the chord, the circles through both ends are the zeros of
 * {@code u·(u - d) - s d×u}, and they grow forward with s. Floating point decides only where its error cannot matter;
 * closer calls are exact.
 */
final class GrowingCircle {
    private final PointTree tree;
    private final double leftX;
    private final double leftY;
    private final double rightX;
    private final double rightY;
    private final double dx;
    private final double dy;
    private int best = -1;

    /** An upper bound on s for the circle through the best point so far. The next field is a lower bound. */
    private double growth = Double.POSITIVE_INFINITY;

    private double leastGrowth = Double.NEGATIVE_INFINITY;

    /** With the next two fields, the circle at that upper bound, widened by its rounding error. */
    private double centreX;

    private double centreY;
    private double squareRadius = Double.POSITIVE_INFINITY;

    GrowingCircle(PointTree tree, Point left, Point right) {
        this.tree = tree;
        leftX = left.x();
        leftY = left.y();
        rightX = right.x();
        rightY = right.y();
        dx = rightX - leftX;
        dy = rightY - leftY;
        centreX = leftX + dx / 2;
        centreY = leftY + dy / 2;
    }

    /**
     * Gives the point's position, or -1. The sieve's proposal stands where the circle through it holds no point but
     * those that define it.
     */
    int firstMet(PointSieve sieve, int proposed, int leftEnd, int rightEnd) {
        if (proposed >= 0) {
            consider(proposed, tree.xs[proposed] - leftX, tree.ys[proposed] - leftY);
        }
        int defining = 1 + (leftEnd < 0 ? 0 : 1) + (rightEnd < 0 ? 0 : 1);
        return best >= 0 && sieve.countWithin(centreX, centreY, squareRadius) == defining
                ? best
                : firstMet(leftEnd, rightEnd);
    }

    /**
     * Searches the tree. Along a wall the answer is next to one of the chord's ends, so their neighbours are tried
     * first.
     */
    int firstMet(int leftEnd, int rightEnd) {
        tryBeside(leftEnd);
        tryBeside(rightEnd);
        search(1, 0, tree.xs.length);
        return best;
    }

    private void tryBeside(int end) {
        if (end >= 0) {
            scan(Math.max(end - 1, 0), Math.min(end + 2, tree.xs.length));
        }
    }

    private void search(int node, int from, int to) {
        if (to - from <= PointTree.LEAF_SIZE) {
            scan(from, to);
            return;
        }
        int middle = from + to >>> 1;
        // The order matters only while the circle is far too large.
        boolean lowFirst = tree.xs.length <= PointTree.LARGEST_SCAN && best >= 0
                || tree.squaredDistance(2 * node, leftX + dx / 2, leftY + dy / 2)
                        <= tree.squaredDistance(2 * node + 1, leftX + dx / 2, leftY + dy / 2);
        for (int turn = 0; turn < 2; turn++) {
            boolean isLow = lowFirst == (turn == 0);
            int half = isLow ? 2 * node : 2 * node + 1;
            if (tree.squaredDistance(half, centreX, centreY) <= squareRadius & isAhead(half)) {
                search(half, isLow ? from : middle, isLow ? middle : to);
            }
        }
    }

    /** Whether a node's foremost corner may be past the chord. */
    private boolean isAhead(int node) {
        double x = tree.boxes[4 * node + (dy > 0 ? 0 : 2)] - leftX;
        double y = tree.boxes[4 * node + (dx > 0 ? 3 : 1)] - leftY;
        return dx * y - dy * x >= -crossError(x, y);
    }

    /**
     * Marks the points within the circle in a bit mask, and then considers only those. The first pass has no branch,
     * since the processor cannot predict which few points matter.
     */
    private void scan(int from, int to) {
        double[] xs = tree.xs;
        double[] ys = tree.ys;
        int within = 0;
        for (int i = from; i < to; i++) {
            double room = squareRadius - (xs[i] - centreX) * (xs[i] - centreX) - (ys[i] - centreY) * (ys[i] - centreY);
            within |= (int) (~Double.doubleToRawLongBits(room) >>> 63) << i - from;
        }
        for (; within != 0; within &= within - 1) {
            int i = from + Integer.numberOfTrailingZeros(within);
            consider(i, xs[i] - leftX, ys[i] - leftY);
        }
    }

    private void consider(int index, double x, double y) {
        double cross = dx * y - dy * x;
        double crossError = crossError(x, y);
        if (index == best || cross < -crossError || cross <= crossError && !isExactlyAhead(index)) {
            return;
        }
        double dot = x * (x - dx) + y * (y - dy);
        double dotError = Predicates.ROUNDING * (x * x + y * y + dx * dx + dy * dy);
        double above = dot + dotError;
        double below = dot - dotError;
        boolean isSure = cross > crossError;
        double least =
                isSure ? below / (below > 0 ? cross + crossError : cross - crossError) : Double.NEGATIVE_INFINITY;
        double most = isSure ? above / (above > 0 ? cross - crossError : cross + crossError) : Double.POSITIVE_INFINITY;
        if (best < 0 || most < leastGrowth || !(least > growth) && isExactlyWithin(index)) {
            best = index;
            growth = most;
            leastGrowth = least;
            updateBoundingCircle();
        }
    }

    private void updateBoundingCircle() {
        double x = (dx - growth * dy) / 2;
        double y = (dy + growth * dx) / 2;
        double square = x * x + y * y;
        if (square < Double.POSITIVE_INFINITY) {
            centreX = leftX + x;
            centreY = leftY + y;
            // The radius is off by some roundings of the coordinates, and 2 r e is at most (r² + 1) e.
            double shift = Predicates.ROUNDING * (Math.abs(leftX) + Math.abs(leftY));
            squareRadius = square * (1 + 4 * Predicates.ROUNDING) + (square + 1 + shift) * shift + Double.MIN_NORMAL;
        }
    }

    private boolean isExactlyAhead(int index) {
        double x = tree.xs[index];
        double y = tree.ys[index];
        return (x != leftX || y != leftY)
                && (x != rightX || y != rightY)
                && Predicates.orientation(new Point(leftX, leftY), new Point(rightX, rightY), tree.point(index)) > 0;
    }

    private boolean isExactlyWithin(int index) {
        return !tree.point(index).equals(tree.point(best))
                && Predicates.inCirclePerturbed(
                        new Point(leftX, leftY), new Point(rightX, rightY), tree.point(best), tree.point(index));
    }

    private double crossError(double x, double y) {
        return Predicates.ROUNDING * (Math.abs(x) + Math.abs(y)) * (Math.abs(dx) + Math.abs(dy));
    }
}
