package org.sightline.geometry.internal;

import org.sightline.geometry.Point;

/** Keys for a spatial hash: a map over the cells of an unbounded grid. */
public final class CellKeys {
    /** Odd and far above any row, so that cells differ, and mixed, so that their hash codes do too. */
    private static final long STRIDE = 0x9E3779B1L;

    private CellKeys() {}

    public static long of(long column, long row) {
        return column * STRIDE + row;
    }

    /** Of the square cell that holds a place. */
    public static long at(Point place, double size) {
        return of((long) Math.floor(place.x() / size), (long) Math.floor(place.y() / size));
    }
}
