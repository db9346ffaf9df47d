package org.sightline.geometry;

/** A circle in the plane. */
public record Circle(Point centre, double radius) {
    /** Whether the point lies inside or on it. */
    public boolean contains(Point point) {
        return centre.distance(point) <= radius;
    }
}
