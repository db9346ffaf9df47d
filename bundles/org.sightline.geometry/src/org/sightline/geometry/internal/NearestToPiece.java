package org.sightline.geometry.internal;

import org.sightline.geometry.Point;

/** The least distance from a line segment to the points of a {@link PointTree}, by branch and bound, within a limit. */
final class NearestToPiece {
    /** Widens the bound beyond a distance's rounding error, so that the tree's shape changes no result. */
    private static final double ROUNDING_SLACK = 1 + 1e-6;

    private final PointTree tree;
    private final Point from;
    private final Point to;
    private final Box segmentBox;
    private double least;

    NearestToPiece(PointTree tree, Point from, Point to, double limit) {
        this.tree = tree;
        this.from = from;
        this.to = to;
        segmentBox = new Box(
                Math.min(from.x(), to.x()),
                Math.min(from.y(), to.y()),
                Math.max(from.x(), to.x()),
                Math.max(from.y(), to.y()));
        least = limit;
        search(1, 0, tree.xs.length);
    }

    double distance() {
        return least;
    }

    private void search(int node, int first, int end) {
        if (segmentBox.squaredDistance(tree.box(node)) > least * least * ROUNDING_SLACK) {
            return;
        }
        if (end - first > PointTree.LEAF_SIZE) {
            search(2 * node, first, first + end >>> 1);
            search(2 * node + 1, first + end >>> 1, end);
            return;
        }
        for (int i = first; i < end; i++) {
            double distance = Polylines.distance(tree.point(i), from, to);
            least = distance < least ? distance : least;
        }
    }
}
