package org.sightline.geometry;

/** A point or a vector in space. */
public record Point3(double x, double y, double z) {
    /** Seen from above. */
    public Point plan() {
        return new Point(x, y);
    }
}
