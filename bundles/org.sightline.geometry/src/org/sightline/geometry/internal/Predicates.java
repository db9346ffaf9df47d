package org.sightline.geometry.internal;

import java.math.BigDecimal;
import org.sightline.geometry.Point;

/**
 * Geometric signs that are exact for finite coordinates. Each is first taken in floating point; where that lies
 * within its rounding error of zero, it is taken again without rounding, at some microseconds a call.
 */
public final class Predicates {
    /** Above the error bound of either determinant, relative to the sum of its terms' magnitudes. */
    static final double ROUNDING = 16 * Math.ulp(1.0);

    private Predicates() {}

    /** 1 where c lies to the left of the line from a to b, -1 to the right, 0 on it. */
    public static int orientation(Point a, Point b, Point c) {
        double left = (b.x() - a.x()) * (c.y() - a.y());
        double right = (b.y() - a.y()) * (c.x() - a.x());
        if (Math.abs(left - right) > ROUNDING * (Math.abs(left) + Math.abs(right)) + Double.MIN_NORMAL) {
            return left > right ? 1 : -1;
        }
        if (a.x() == b.x() && a.x() == c.x() || a.y() == b.y() && a.y() == c.y()) {
            return 0;
        }
        return Exact.from(a, b).cross(Exact.from(a, c)).signum();
    }

    /** 1 where d lies inside the circle through the counter-clockwise a, b and c, -1 outside, 0 on it. */
    public static int inCircle(Point a, Point b, Point c, Point d) {
        Point p = a.minus(d);
        Point q = b.minus(d);
        Point r = c.minus(d);
        double determinant = p.dot(p) * q.cross(r) + q.dot(q) * r.cross(p) + r.dot(r) * p.cross(q);
        double magnitude = p.dot(p) * magnitude(q, r) + q.dot(q) * magnitude(r, p) + r.dot(r) * magnitude(p, q);
        if (Math.abs(determinant) > ROUNDING * magnitude + Double.MIN_NORMAL) {
            return determinant > 0 ? 1 : -1;
        }
        Exact u = Exact.from(d, a);
        Exact v = Exact.from(d, b);
        Exact w = Exact.from(d, c);
        return u.square()
                .multiply(v.cross(w))
                .add(v.square().multiply(w.cross(u)))
                .add(w.square().multiply(u.cross(v)))
                .signum();
    }

    /**
     * As {@link #inCircle}, for four distinct points, with ties broken the same way whichever three are taken as the
     * circle. Cocircular points thus have one Delaunay triangulation, from wherever it is entered.
     */
    public static boolean inCirclePerturbed(Point a, Point b, Point c, Point d) {
        int sign = inCircle(a, b, c, d);
        if (sign != 0) {
            return sign > 0;
        }
        // The last point in x-y order counts as a hair outside the circle of the other three. No three of four
        // cocircular points lie on a line, so that decides.
        Point last = later(later(a, b), later(c, d));
        if (last == a) {
            return orientation(d, b, c) > 0;
        }
        if (last == b) {
            return orientation(a, d, c) > 0;
        }
        return last == c && orientation(a, b, d) > 0;
    }

    private static Point later(Point a, Point b) {
        return a.x() > b.x() || a.x() == b.x() && a.y() > b.y() ? a : b;
    }

    private static double magnitude(Point a, Point b) {
        return Math.abs(a.x() * b.y()) + Math.abs(a.y() * b.x());
    }

    private record Exact(BigDecimal x, BigDecimal y) {
        static Exact from(Point origin, Point to) {
            return new Exact(
                    new BigDecimal(to.x()).subtract(new BigDecimal(origin.x())),
                    new BigDecimal(to.y()).subtract(new BigDecimal(origin.y())));
        }

        BigDecimal cross(Exact other) {
            return x.multiply(other.y).subtract(y.multiply(other.x));
        }

        BigDecimal square() {
            return x.multiply(x).add(y.multiply(y));
        }
    }
}
