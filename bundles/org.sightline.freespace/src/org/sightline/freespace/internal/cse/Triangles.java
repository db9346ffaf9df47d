package org.sightline.freespace.internal.cse;

import org.eclipse.jdt.annotation.Nullable;
import org.sightline.geometry.Point;

/**
 * A hash set of bounded sectors, keyed by their Delaunay triangle: the three points that each rests on. Reaching a
 * triangle for the second time closes a loop.
 */
final class Triangles {
    /** Open addressing with linear probing, since a map's entries and keys would cost more than growing the sectors. */
    private @Nullable Sector[] slots;

    private int[] hashes;
    private int count;

    /** With room for so many before it grows. */
    Triangles(int expected) {
        slots = new Sector[4 * Integer.highestOneBit(expected)];
        hashes = new int[slots.length];
    }

    /** Whether no earlier sector rests on the same points. */
    boolean add(Sector sector) {
        return first(sector) == sector;
    }

    /** The earlier sector that rests on the same points, or else this one, which is then kept. */
    Sector first(Sector sector) {
        int hash = (hash(sector.chord().left()) + hash(sector.chord().right()) + hash(sector.boundingPoint())) | 1;
        int slot = home(hash);
        for (; hashes[slot] != 0; slot = slot + 1 & slots.length - 1) {
            Sector earlier = slots[slot];
            if (hashes[slot] == hash && earlier != null && earlier.restsOnThePointsOf(sector)) {
                return earlier;
            }
        }
        slots[slot] = sector;
        hashes[slot] = hash;
        if (2 * ++count > slots.length) {
            grow();
        }
        return sector;
    }

    private void grow() {
        @Nullable Sector[] old = slots;
        slots = new Sector[2 * old.length];
        hashes = new int[slots.length];
        count = 0;
        for (Sector sector : old) {
            if (sector != null) {
                first(sector);
            }
        }
    }

    private int home(int hash) {
        return hash >>> 1 & slots.length - 1;
    }

    /** Fibonacci hashing mixes the bits, since the points of a map's grid differ in few of them. */
    private static int hash(Point point) {
        long bits = Double.doubleToRawLongBits(point.x()) ^ Long.rotateLeft(Double.doubleToRawLongBits(point.y()), 29);
        return (int) ((bits ^ bits >>> 32) * 0x9E3779B97F4A7C15L >>> 32);
    }
}
