package org.sightline.geometry.internal;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.sightline.geometry.Point;

/**
 * The search for the first point that a circle through two fixed points meets.
 *
 * <p>With u taken from the chord's left end and d along the chord, the circles through both ends are the zeros of
 * {@code u·(u - d) - s d×u}, and they grow forward with s. Floating point only decides which boxes to skip, and errs
 * towards opening them; points are compared exactly.
 */
final class GrowingCircle implements PointIndex.Search {
    private final Point left;
    private final Point right;
    private final Point chord;
    private @Nullable Point best;

    /** At least the s of the circle through the best point so far. */
    private double growth = Double.POSITIVE_INFINITY;

    GrowingCircle(Point left, Point right) {
        this.left = left;
        this.right = right;
        chord = right.minus(left);
    }

    Optional<Point> firstMet() {
        Point met = best;
        return met == null ? Optional.empty() : Optional.of(met);
    }

    @Override
    public boolean mayLieIn(Box box) {
        Box near = new Box(box.minX() - left.x(), box.minY() - left.y(), box.maxX() - left.x(), box.maxY() - left.y());
        Point foremost =
                new Point(chord.y() > 0 ? near.minX() : near.maxX(), chord.x() > 0 ? near.maxY() : near.minY());
        if (chord.cross(foremost) < -crossError(foremost)) {
            return false;
        }
        if (!Double.isFinite(growth)) {
            return true;
        }
        Point centre = new Point(chord.x() - growth * chord.y(), chord.y() + growth * chord.x()).times(0.5);
        Point u = near.nearest(centre);
        return u.dot(u.minus(chord)) - growth * chord.cross(u) <= dotError(u) + Math.abs(growth) * crossError(u);
    }

    @Override
    public void consider(Point point) {
        if (point.equals(left) || point.equals(right) || Predicates.orientation(left, right, point) <= 0) {
            return;
        }
        Point rival = best;
        if (rival == null || Predicates.inCirclePerturbed(left, right, rival, point)) {
            best = point;
            Point u = point.minus(left);
            double above = u.dot(u.minus(chord)) + dotError(u);
            double below = chord.cross(u) - Math.copySign(crossError(u), above);
            growth = below > 0 ? above / below : Double.POSITIVE_INFINITY;
        }
    }

    private double dotError(Point u) {
        return Predicates.ROUNDING * (u.dot(u) + chord.dot(chord));
    }

    private double crossError(Point u) {
        return Predicates.ROUNDING * (Math.abs(u.x()) + Math.abs(u.y())) * (Math.abs(chord.x()) + Math.abs(chord.y()));
    }
}
