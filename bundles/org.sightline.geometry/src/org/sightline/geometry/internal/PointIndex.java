package org.sightline.geometry.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sightline.geometry.Point;

/**
 * Searches among a fixed set of points, in which a repeated point counts once. A search takes O(log n) as a rule, and
 * O(n) where all points are equally near. It holds about 21 bytes a point.
 */
public final class PointIndex {
    private final PointTree tree;
    private volatile Optional<List<Point>> distinct = Optional.empty();

    public PointIndex(Collection<Point> measured) {
        tree = new PointTree(measured);
    }

    /** The distinct points, in no particular order. */
    public List<Point> points() {
        if (distinct.isEmpty()) {
            distinct = Optional.of(IntStream.range(0, tree.xs.length)
                    .mapToObj(tree::point)
                    .distinct()
                    .toList());
        }
        return distinct.orElseThrow();
    }

    public Box bounds() {
        return tree.box(1);
    }

    /** From a place to the nearest point; infinite where there are none. */
    public double clearance(Point place) {
        return clearance(place, Double.POSITIVE_INFINITY);
    }

    /** The same, or a limit if that is less, which is quicker. */
    public double clearance(Point place, double limit) {
        double bound = limit * limit * (1 + Predicates.ROUNDING);
        return Math.min(Math.sqrt(nearest(1, 0, tree.xs.length, place.x(), place.y(), bound)), limit);
    }

    /** From a straight piece to the nearest point; infinite where there are none. */
    public double clearance(Point from, Point to) {
        class Nearest {
            private final Box piece = Box.around(List.of(from, to));
            private double distance = clearance(from);

            void search() {
                visit(
                        1,
                        0,
                        tree.xs.length,
                        box -> box.isNear(piece, distance),
                        point -> distance = Math.min(distance, Polylines.distance(point, from, to)));
            }
        }
        Nearest nearest = new Nearest();
        nearest.search();
        return nearest.distance;
    }

    public List<Point> within(Box area) {
        return within(area, _ -> true);
    }

    /** Those in an area that pass a test. */
    public List<Point> within(Box area, Predicate<Point> test) {
        Set<Point> found = new LinkedHashSet<>();
        visit(1, 0, tree.xs.length, box -> box.isNear(area, 0), point -> {
            if (area.contains(point) && test.test(point)) {
                found.add(point);
            }
        });
        return new ArrayList<>(found);
    }

    /**
     * The first point that a circle through both ends of a chord meets as it grows forward, which is the side that
     * has {@code left} on the left. The answer is exact, and ties are broken as in {@link
     * Predicates#inCirclePerturbed}.
     */
    public Optional<Point> firstMet(Point left, Point right) {
        int met = firstMet(left, -1, right, -1);
        return met < 0 ? Optional.empty() : Optional.of(at(met));
    }

    /**
     * The same by positions in this index, which is quicker. That of an end may be unknown; -1 says so, and that none
     * is met.
     */
    public int firstMet(Point left, int leftPosition, Point right, int rightPosition) {
        return new GrowingCircle(tree, left, right).firstMet(leftPosition, rightPosition);
    }

    public Point at(int position) {
        return tree.point(position);
    }

    /** The square of the least distance, or of the best so far. */
    private double nearest(int node, int from, int to, double x, double y, double best) {
        double least = best;
        if (to - from <= PointTree.LEAF_SIZE) {
            for (int i = from; i < to; i++) {
                double square = (tree.xs[i] - x) * (tree.xs[i] - x) + (tree.ys[i] - y) * (tree.ys[i] - y);
                least = square < least ? square : least;
            }
            return least;
        }
        int middle = from + to >>> 1;
        double low = tree.gap(2 * node, x, y);
        double high = tree.gap(2 * node + 1, x, y);
        if (low <= high) {
            least = low < least ? nearest(2 * node, from, middle, x, y, least) : least;
            return high < least ? nearest(2 * node + 1, middle, to, x, y, least) : least;
        }
        least = high < least ? nearest(2 * node + 1, middle, to, x, y, least) : least;
        return low < least ? nearest(2 * node, from, middle, x, y, least) : least;
    }

    private void visit(int node, int from, int to, Predicate<Box> matters, Consumer<Point> visitor) {
        if (!matters.test(tree.box(node))) {
            return;
        }
        if (to - from <= PointTree.LEAF_SIZE) {
            for (int i = from; i < to; i++) {
                visitor.accept(tree.point(i));
            }
        } else {
            visit(2 * node, from, from + to >>> 1, matters, visitor);
            visit(2 * node + 1, from + to >>> 1, to, matters, visitor);
        }
    }
}
