package org.sightline.safety.internal;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Point;

/** A laser's scan, with what that laser's past says of how far each beam can be believed. */
final class Evidence {
    private static final double SECTOR = Math.toRadians(0.5);

    /** What counts as ahead, to either side. */
    private static final double AHEAD = Math.toRadians(30);
    /** In metres. A laser that lies no farther behind the front has no body before it. */
    private static final double AT_FRONT = 0.1;

    private final LaserView view;
    private final BitSet solid;
    private final BitSet openSectors;
    private final boolean isSnowing;
    private final boolean isBlinded;

    /**
     * @param solid the beams that have met an obstacle
     * @param openSectors where the laser has ever had a return; this scan's are added
     * @param isBlinded whether something is remembered within the laser's minimum range
     */
    Evidence(LaserView view, BitSet solid, BitSet openSectors, boolean isSnowing, boolean isBlinded) {
        this.isSnowing = isSnowing;
        this.view = view;
        this.solid = solid;
        this.openSectors = openSectors;
        this.isBlinded = isBlinded;
        for (int beam = 0; beam < view.size(); beam++) {
            if (Double.isFinite(view.range(beam))) {
                openSectors.set(sector(beam));
            }
        }
    }

    LaserView view() {
        return view;
    }

    boolean isSnowing() {
        return isSnowing;
    }

    boolean hasMetObstacle(int beam) {
        return solid.get(view.index(beam));
    }

    /** Whether a beam came back from beyond a range. */
    boolean hasReturnBeyond(int beam, double range) {
        return view.range(beam) > range && Double.isFinite(view.range(beam));
    }

    /**
     * Whether a beam without a return shows that nothing lies between two ranges. It does not where the laser is blind,
     * nor where it has never seen anything, since the vehicle's own body may be in the way there.
     */
    boolean isSilentBetween(int beam, double near, double far) {
        return !Double.isFinite(view.range(beam))
                && view.outcome(beam) != Scan.Outcome.TOO_NEAR
                && !isBlinded
                && near > view.blindRange()
                && !(far > view.rangeLimit())
                && openSectors.get(sector(beam));
    }

    /**
     * How far before the vehicle's front the laser would see a wall; 0 where it does not look that way. One that looks
     * across the body may be masked there, and must have had a return from somewhere ahead.
     */
    double sightBefore(Point front) {
        int ahead = view.beamTowards(view.ahead());
        if (ahead == LaserView.NONE) {
            return 0;
        }
        int beside = (int) (AHEAD / view.step());
        boolean isOpen = view.behind(front) <= AT_FRONT
                || IntStream.rangeClosed(ahead - beside, ahead + beside)
                        .anyMatch(beam -> openSectors.get(sector(beam)));
        return isOpen ? Math.max(view.sightAhead() - view.behind(front), 0) : 0;
    }

    private int sector(int beam) {
        return (int) Math.round((view.bearing(beam) + Math.PI) / SECTOR);
    }
}
