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
import org.eclipse.jdt.annotation.Nullable;
import org.sightline.geometry.Circle;
import org.sightline.geometry.Point;

/**
 * Searches among a fixed set of points, in which a repeated point counts once. A search takes O(log n) as a rule, and
 * O(n) where all points are equally near. It holds about 21 bytes a point.
 */
public final class PointIndex {
    private final PointTree tree;
    private final @Nullable PointSieve sieve;
    private volatile Optional<List<Point>> distinct = Optional.empty();

    public PointIndex(Collection<Point> measured) {
        tree = new PointTree(measured);
        sieve = measured.size() <= PointSieve.LARGEST ? new PointSieve(tree) : null;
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
        NearestPoint nearest = new NearestPoint(tree, place, limit);
        return Math.min(nearest.distance(), limit);
    }

    /** Nothing where none is within the limit. */
    public Optional<Point> nearest(Point place, double limit) {
        return new NearestPoint(tree, place, limit).point();
    }

    /** From a line segment to the nearest point; infinite where there are none. */
    public double clearance(Point from, Point to) {
        return clearance(from, to, clearance(from));
    }

    /** The same, or a limit if that is less, which is quicker. */
    public double clearance(Point from, Point to, double limit) {
        return new NearestToPiece(tree, from, to, limit).distance();
    }

    public List<Point> within(Box area) {
        return within(area, _ -> true);
    }

    /** Those in an area that pass a test. */
    public List<Point> within(Box area, Predicate<Point> test) {
        Set<Point> found = new LinkedHashSet<>();
        visit(1, 0, tree.xs.length, area, point -> {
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
     *
     * @param leftPosition in this index, or -1 where it is unknown, like the right one's
     * @param behind a circle on the chord. The search is quicker where it is empty.
     * @return a position, or -1 where none is met
     */
    public int firstMet(Point left, int leftPosition, Point right, int rightPosition, Circle behind) {
        GrowingCircle circle = new GrowingCircle(tree, left, right);
        PointSieve quick = sieve;
        return quick == null
                ? circle.firstMet(leftPosition, rightPosition)
                : circle.firstMet(quick, quick.propose(left, right, behind), leftPosition, rightPosition);
    }

    public Point at(int position) {
        return tree.point(position);
    }

    private void visit(int node, int from, int to, Box area, Consumer<Point> visitor) {
        if (!tree.box(node).isNear(area, 0)) {
            return;
        }
        if (to - from <= PointTree.LEAF_SIZE) {
            for (int i = from; i < to; i++) {
                visitor.accept(tree.point(i));
            }
        } else {
            visit(2 * node, from, from + to >>> 1, area, visitor);
            visit(2 * node + 1, from + to >>> 1, to, area, visitor);
        }
    }
}
