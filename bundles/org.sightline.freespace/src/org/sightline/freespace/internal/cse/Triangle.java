package org.sightline.freespace.internal.cse;

import org.eclipse.jdt.annotation.Nullable;
import org.sightline.geometry.Point;

/** Three distinct points, equal to the same three in any order. */
record Triangle(Point a, Point b, Point c) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Triangle that && has(that.a) && has(that.b) && has(that.c);
    }

    @Override
    public int hashCode() {
        return hash(a) + hash(b) + hash(c);
    }

    private boolean has(Point point) {
        return a.equals(point) || b.equals(point) || c.equals(point);
    }

    /** Mixed well, since the points of a map's grid differ in few bits. */
    private static int hash(Point point) {
        long bits = Double.doubleToRawLongBits(point.x()) ^ Long.rotateLeft(Double.doubleToRawLongBits(point.y()), 29);
        return (int) ((bits ^ bits >>> 32) * 0x9E3779B97F4A7C15L >>> 32);
    }
}
