package org.sightline.geometry.internal;

import java.util.List;
import org.sightline.geometry.Point;

/** An axis-aligned bounding box. */
public record Box(double minX, double minY, double maxX, double maxY) {
    /** The smallest box around the points. Around none, it contains nothing. */
    public static Box around(List<Point> points) {
        double minX = Double.POSITIVE_INFINITY;
        double minY = Double.POSITIVE_INFINITY;
        double maxX = Double.NEGATIVE_INFINITY;
        double maxY = Double.NEGATIVE_INFINITY;
        for (Point point : points) {
            minX = Math.min(minX, point.x());
            minY = Math.min(minY, point.y());
            maxX = Math.max(maxX, point.x());
            maxY = Math.max(maxY, point.y());
        }
        return new Box(minX, minY, maxX, maxY);
    }

    /** As {@link #around}, and the origin alone where there are no points. */
    public static Box aroundOrOrigin(List<Point> points) {
        return around(points.isEmpty() ? List.of(Point.ORIGIN) : points);
    }

    public static Box centred(Point middle, double width, double height) {
        return new Box(
                middle.x() - width / 2, middle.y() - height / 2, middle.x() + width / 2, middle.y() + height / 2);
    }

    public double width() {
        return maxX - minX;
    }

    public double height() {
        return maxY - minY;
    }

    public Point middle() {
        return new Point((minX + maxX) / 2, (minY + maxY) / 2);
    }

    /** Its corners, with the first again at the end. */
    public List<Point> outline() {
        Point first = new Point(minX, minY);
        return List.of(first, new Point(maxX, minY), new Point(maxX, maxY), new Point(minX, maxY), first);
    }

    public boolean contains(Point point) {
        return point.x() >= minX && point.x() <= maxX && point.y() >= minY && point.y() <= maxY;
    }

    /** Whether the boxes come within a gap of each other along both axes. */
    public boolean isNear(Box other, double gap) {
        return other.minX - maxX <= gap
                && minX - other.maxX <= gap
                && other.minY - maxY <= gap
                && minY - other.maxY <= gap;
    }

    /** The square of the distance between the boxes. */
    double squaredDistance(Box other) {
        double x = Math.max(Math.max(other.minX - maxX, minX - other.maxX), 0);
        double y = Math.max(Math.max(other.minY - maxY, minY - other.maxY), 0);
        return x * x + y * y;
    }

    /** The point of the box that is nearest to the given one. */
    public Point nearest(Point point) {
        return new Point(Math.clamp(point.x(), minX, maxX), Math.clamp(point.y(), minY, maxY));
    }
}
