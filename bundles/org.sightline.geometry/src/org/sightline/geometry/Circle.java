package org.sightline.geometry;

import java.util.List;
import java.util.stream.IntStream;

/** A circle in the plane. */
public record Circle(Point centre, double radius) {
    /** A regular polygon on it, with the first corner again at the end. */
    public List<Point> outline(int corners) {
        return IntStream.rangeClosed(0, corners)
                .mapToObj(i -> centre.plus(Point.polar(radius, Math.TAU * (i % corners) / corners)))
                .toList();
    }

    /** Whether the point lies inside or on it. */
    public boolean contains(Point point) {
        return centre.distance(point) <= radius;
    }
}
