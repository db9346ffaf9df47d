package org.sightline.geometry.internal;

import java.util.stream.IntStream;
import org.sightline.geometry.Circle;
import org.sightline.geometry.Point;

/**
 * A brute-force filter over a small set of points in single precision. Its loops have no branches, so the JIT
 * vectorises them, and they beat a search of the tree. They only propose a candidate and rule out others; exact
 * arithmetic has the last word.
 *
 * <p>The loops subtract where a sum would read better: the JIT may swap a sum's operands, and then leaves it scalar.
 */
final class PointSieve {
    /** With more points, the tree is quicker. */
    static final int LARGEST = 2048;

    /** Coordinates are scaled to at most this, so that a square fits an int. */
    private static final double REACH = 0x1p13;

    /** A bound on the rounding error of a distance, relative to the magnitudes that enter it. */
    private static final double ROUNDING = 0x1p-21;

    private static final int[] POSITIONS = IntStream.range(0, LARGEST).toArray();

    private final double originX;
    private final double originY;
    private final double scale;
    private final float[] xs;
    private final float[] ys;

    PointSieve(PointTree tree) {
        Box box = tree.box(1);
        originX = box.minX() + box.width() / 2;
        originY = box.minY() + box.height() / 2;
        scale = 2 * REACH / Math.max(box.width(), box.height());
        xs = scaled(tree.xs, originX, scale);
        ys = scaled(tree.ys, originY, scale);
    }

    /**
     * The position of the point that an empty circle is likely to meet first as it grows through one of its chords,
     * or -1.
     */
    int propose(Point left, Point right, Circle empty) {
        double x = (empty.centre().x() - originX) * scale;
        double y = (empty.centre().y() - originY) * scale;
        double radius = empty.radius() * scale;
        double error = error(x, y, radius);
        double dx = (right.x() - left.x()) * scale;
        double dy = (right.y() - left.y()) * scale;
        double chord = (dx * (left.y() - empty.centre().y())
                        - dy * (left.x() - empty.centre().x()))
                * scale;
        // Both errors count against a point, so that the chord's own ends lose.
        double line = chord + error * (Math.abs(dx) + Math.abs(dy));
        int best = steepest(
                (float) x, (float) y, (float) ((radius - error) * (radius - error)), (float) dx, (float) dy, (float)
                        line);
        return best < LARGEST ? -1 : best & LARGEST - 1;
    }

    /** At least the number of points in or on a circle, and as a rule no more. */
    int countWithin(double centreX, double centreY, double squareRadius) {
        double x = (centreX - originX) * scale;
        double y = (centreY - originY) * scale;
        double radius = Math.sqrt(squareRadius) * scale;
        double wider = radius + error(x, y, radius);
        return xs.length - countOutside((float) x, (float) y, (float) (wider * wider));
    }

    /**
     * Finds the point with the least ratio of its power with respect to the circle to its height above the chord, which
     * is the one that the circle meets first. A decreasing function of that ratio goes in an int's high bits and the
     * point's position in its low bits, so that a single maximum gives both.
     */
    private int steepest(float centreX, float centreY, float squareRadius, float dx, float dy, float line) {
        int best = 0;
        for (int i = 0; i < xs.length; i++) {
            float x = xs[i] - centreX;
            float y = ys[i] - centreY;
            float height = y * dx - x * dy - line;
            float room = squareRadius - x * x - y * y;
            best = Math.max(best, (int) (height * -0x1p30f / (room - Math.abs(height))) & -LARGEST | POSITIONS[i]);
        }
        return best;
    }

    private int countOutside(float centreX, float centreY, float squareRadius) {
        int count = 0;
        for (int i = 0; i < xs.length; i++) {
            float x = xs[i] - centreX;
            float y = ys[i] - centreY;
            count += (int) (squareRadius - x * x - y * y) >>> 31;
        }
        return count;
    }

    private static double error(double x, double y, double radius) {
        return ROUNDING * (2 * REACH + Math.abs(x) + Math.abs(y) + radius);
    }

    private static float[] scaled(double[] values, double origin, double scale) {
        float[] scaled = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            scaled[i] = (float) ((values[i] - origin) * scale);
        }
        return scaled;
    }
}
