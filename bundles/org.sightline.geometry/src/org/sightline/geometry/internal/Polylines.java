package org.sightline.geometry.internal;

import java.util.ArrayList;
import java.util.List;
import org.sightline.geometry.Point;

/** Measures of polylines, and of the polygons that they close. */
public final class Polylines {
    private Polylines() {}

    public static double length(List<Point> line) {
        double length = 0;
        for (int i = 1; i < line.size(); i++) {
            length += line.get(i - 1).distance(line.get(i));
        }
        return length;
    }

    /** From a point to the line segment between two others. */
    public static double distance(Point point, Point from, Point to) {
        Point along = to.minus(from);
        double square = along.dot(along);
        double share = square == 0 ? 0 : Math.clamp(point.minus(from).dot(along) / square, 0, 1);
        return point.distance(from.towards(to, share));
    }

    /** Points along the line, its corners among them, at most a spacing apart. */
    public static List<Point> sample(List<Point> line, double spacing) {
        List<Point> samples = new ArrayList<>(line.subList(0, Math.min(1, line.size())));
        for (int i = 1; i < line.size(); i++) {
            Point from = line.get(i - 1);
            Point to = line.get(i);
            double pieces = Math.ceil(from.distance(to) / spacing);
            for (int piece = 1; piece < pieces; piece++) {
                samples.add(from.towards(to, piece / pieces));
            }
            samples.add(to);
        }
        return samples;
    }

    /** The unsigned area, by the shoelace formula. */
    public static double area(List<Point> polygon) {
        Point first = polygon.getFirst();
        double twice = 0;
        for (int i = 2; i < polygon.size(); i++) {
            twice += polygon.get(i - 1).minus(first).cross(polygon.get(i).minus(first));
        }
        return Math.abs(twice) / 2;
    }

    /** The point-in-polygon test, by ray casting with the even-odd rule. */
    public static boolean encloses(List<Point> polygon, Point point) {
        boolean inside = false;
        Point from = polygon.getLast();
        for (Point to : polygon) {
            inside ^= isCrossed(from, to, point);
            from = to;
        }
        return inside;
    }

    /** Whether a ray from a point along x crosses a side, which owns its lower end. */
    static boolean isCrossed(Point from, Point to, Point point) {
        boolean rises = to.y() > point.y();
        return rises != from.y() > point.y() && rises == Predicates.orientation(from, to, point) > 0;
    }

    /** The centroid of some points. */
    public static Point mean(List<Point> points) {
        return points.stream().reduce(Point.ORIGIN, Point::plus).times(1.0 / points.size());
    }
}
