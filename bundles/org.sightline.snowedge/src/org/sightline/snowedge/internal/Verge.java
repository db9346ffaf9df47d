package org.sightline.snowedge.internal;

import java.util.ArrayList;
import java.util.List;
import org.sightline.geometry.Point;

/**
 * A walk outwards along the road's surface, to where the scan leaves it for good. The ground may wander up and down
 * gently, and lumps and ruts are stepped over.
 *
 * @param ground the points that lie on the road
 * @param beyond the index of the point at which the road is known to have ended, or -1
 */
record Verge(List<Point> ground, End end, int beyond, double level) {
    /** What is larger than this, seen from above, is no lump. */
    private static final double LUMP = 0.7;
    /** A bank and its shadow are wider than this, and a few lumps in a row are not. */
    private static final double LUMPS = 1.1;
    /** The steepest that the road departs from its fitted surface. Past a crown, it falls by twice the camber. */
    private static final double FALL = 0.2;

    private static final double RISE = 0.08;
    /** The distance over which the ground's level is smoothed. */
    private static final double SMOOTHING = 0.3;

    /** How the road ends. */
    enum End {
        BANK,
        DROP,
        OPEN
    }

    /** @param direction 1 for the left, -1 for the right */
    static Verge walk(Profile profile, int start, int direction) {
        List<Point> ground = new ArrayList<>();
        double level = 0;
        double outermost = Double.NaN;
        int first = -1;
        int clear = 0;
        boolean isRaised = false;
        for (int i = start; i >= 0 && i < profile.size(); i += direction) {
            Point point = profile.point(i);
            double excess = profile.elevation(i) - level;
            if (Math.abs(excess) < profile.threshold() / 2) {
                double advance = ground.isEmpty() ? 0 : Math.max(direction * point.y() - outermost, 0);
                outermost = ground.isEmpty() ? direction * point.y() : outermost + advance;
                level += Math.clamp(excess * Math.min(advance / SMOOTHING, 1), -FALL * advance, RISE * advance);
                ground.add(point);
                first = -1;
                continue;
            }
            if (first < 0 || isRaised != excess > 0) {
                first = i;
                clear = 0;
                isRaised = excess > 0;
            }
            if (Math.abs(excess) > profile.threshold()
                    && ++clear >= 3
                    && point.distance(profile.point(first)) >= LUMP
                    && !resumes(
                            profile,
                            i,
                            direction,
                            level,
                            direction * profile.point(first).y() + LUMPS)) {
                return new Verge(ground, isRaised ? End.BANK : End.DROP, i, level);
            }
        }
        return new Verge(ground, End.OPEN, -1, level);
    }

    /** Whether the ground is back at its level before some distance outwards. */
    private static boolean resumes(Profile profile, int from, int direction, double level, double limit) {
        int inRow = 0;
        for (int i = from;
                i >= 0 && i < profile.size() && direction * profile.point(i).y() < limit && inRow < 2;
                i += direction) {
            inRow = Math.abs(profile.elevation(i) - level) < profile.threshold() / 2 ? inRow + 1 : 0;
        }
        return inRow == 2;
    }
}
