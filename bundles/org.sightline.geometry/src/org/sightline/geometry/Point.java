package org.sightline.geometry;

/** A point or a vector in the plane. */
public record Point(double x, double y) {
    public static final Point ORIGIN = new Point(0, 0);

    /** Turns a negative zero into zero, so that points at the same place are equal. */
    public Point {
        x += 0.0;
        y += 0.0;
    }

    public static Point polar(double length, double angle) {
        return new Point(length * Math.cos(angle), length * Math.sin(angle));
    }

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    public double dot(Point other) {
        return x * other.x + y * other.y;
    }

    /** Positive where the other vector points to the left of this one. */
    public double cross(Point other) {
        return x * other.y - y * other.x;
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public double angle() {
        return Math.atan2(y, x);
    }

    public double distance(Point other) {
        return minus(other).length();
    }

    /** The point that lies a share of the way from here to the other. */
    public Point towards(Point other, double share) {
        return new Point(x + (other.x - x) * share, y + (other.y - y) * share);
    }
}
