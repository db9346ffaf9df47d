package org.sightline.geometry.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.sightline.geometry.Point;

/**
 * A k-d tree over a fixed set of points, in which a repeated point counts once. Building takes O(n log² n); a search
 * takes O(log n) as a rule, and O(n) where all points are equally near.
 */
public final class PointIndex {
    private static final int LEAF_SIZE = 12;

    private final List<Point> points;
    private final Node root;

    /** What a walk through the tree looks for. */
    interface Search {
        /** Whether anything in the box could still matter. */
        boolean mayLieIn(Box box);

        void consider(Point point);
    }

    private record Node(Box box, List<Point> points, List<Node> halves) {}

    public PointIndex(Collection<Point> measured) {
        points = new ArrayList<>(new LinkedHashSet<>(measured));
        root = build(points);
    }

    /** The distinct points, in no particular order. */
    public List<Point> points() {
        return Collections.unmodifiableList(points);
    }

    public Box bounds() {
        return root.box;
    }

    /** From a place to the nearest point; infinite where there are none. */
    public double clearance(Point place) {
        return clearance(place, place);
    }

    /** From a straight piece to the nearest point; infinite where there are none. */
    public double clearance(Point from, Point to) {
        Box piece = Box.around(List.of(from, to));
        class Nearest implements Search {
            private double distance = Double.POSITIVE_INFINITY;

            @Override
            public boolean mayLieIn(Box box) {
                return box.isNear(piece, distance);
            }

            @Override
            public void consider(Point point) {
                distance = Math.min(distance, Polylines.distance(point, from, to));
            }
        }
        Nearest nearest = new Nearest();
        walk(root, nearest, from);
        return nearest.distance;
    }

    public List<Point> within(Box area) {
        List<Point> found = new ArrayList<>();
        Search search = new Search() {
            @Override
            public boolean mayLieIn(Box box) {
                return box.isNear(area, 0);
            }

            @Override
            public void consider(Point point) {
                if (area.contains(point)) {
                    found.add(point);
                }
            }
        };
        walk(root, search, Point.ORIGIN);
        return found;
    }

    /**
     * The first point that a circle through both ends of a chord meets as it grows forward, which is the side that
     * has {@code left} on the left. The answer is exact, and ties are broken as in {@link
     * Predicates#inCirclePerturbed}.
     */
    public Optional<Point> firstMet(Point left, Point right) {
        GrowingCircle circle = new GrowingCircle(left, right);
        walk(root, circle, left.towards(right, 0.5));
        return circle.firstMet();
    }

    private static void walk(Node node, Search search, Point near) {
        if (node.points.isEmpty() || !search.mayLieIn(node.box)) {
            return;
        }
        if (node.halves.isEmpty()) {
            node.points.forEach(search::consider);
            return;
        }
        Node low = node.halves.getFirst();
        Node high = node.halves.getLast();
        boolean lowFirst =
                low.box.nearest(near).distance(near) <= high.box.nearest(near).distance(near);
        walk(lowFirst ? low : high, search, near);
        walk(lowFirst ? high : low, search, near);
    }

    private static Node build(List<Point> points) {
        Box box = Box.around(points);
        if (points.size() <= LEAF_SIZE) {
            return new Node(box, points, List.of());
        }
        boolean wide = box.width() >= box.height();
        points.sort(Comparator.comparingDouble(wide ? Point::x : Point::y));
        int middle = points.size() / 2;
        return new Node(
                box, points, List.of(build(points.subList(0, middle)), build(points.subList(middle, points.size()))));
    }
}
