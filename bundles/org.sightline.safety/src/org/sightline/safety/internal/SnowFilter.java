package org.sightline.safety.internal;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import org.sightline.geometry.Point;

/** In a snowfall, a return counts once earlier scans of the same laser have had one at its place. */
final class SnowFilter {
    /** A scan with a greater share of lone returns is taken in a snowfall. */
    private static final double SNOWING = 0.06;

    private static final int SCANS = 7;
    /** How many of them must agree. Flakes often make a lone return, and seldom what looks like a surface. */
    private static final int FOR_SURFACE = 3;

    private static final int FOR_SPECK = 5;
    /** In metres. It allows for the noise of two ranges. */
    private static final double SAME_RANGE = 0.05;

    private final Deque<LaserView> earlier = new ArrayDeque<>();

    /** By the next scan and the last, since one alone may by chance have few flakes. */
    boolean isSnowing(LaserView view) {
        return view.speckShare() > SNOWING
                || !earlier.isEmpty() && earlier.getFirst().speckShare() > SNOWING;
    }

    /** The beams of the next scan that have met something solid above the floor, within a reach. */
    BitSet solidReturns(LaserView view, double reach) {
        boolean isSnowing = isSnowing(view);
        BitSet solid = new BitSet(view.size());
        for (int beam = 0; beam < view.size(); beam++) {
            if (view.range(beam) <= reach) {
                Point end = view.end(beam);
                solid.set(
                        beam,
                        view.isAboveFloor(end)
                                && (!isSnowing
                                        || isConfirmed(
                                                view.plane().place(end),
                                                view.isSpeck(beam) ? FOR_SPECK : FOR_SURFACE)));
            }
        }
        earlier.addFirst(view);
        if (earlier.size() > SCANS) {
            earlier.removeLast();
        }
        return solid;
    }

    private boolean isConfirmed(Point place, int needed) {
        int hits = 0;
        int left = earlier.size();
        for (LaserView view : earlier) {
            if (hits == needed || hits + left-- < needed) {
                break;
            }
            hits += hasHit(view, place) ? 1 : 0;
        }
        return hits == needed;
    }

    private static boolean hasHit(LaserView view, Point place) {
        Point scanned = view.plane().scanned(place);
        int beam = view.beamTowards(scanned);
        double range = scanned.length();
        return beam != LaserView.NONE
                && (Math.abs(view.range(beam) - range) <= SAME_RANGE
                        || Math.abs(view.range(beam - 1) - range) <= SAME_RANGE
                        || Math.abs(view.range(beam + 1) - range) <= SAME_RANGE);
    }
}
