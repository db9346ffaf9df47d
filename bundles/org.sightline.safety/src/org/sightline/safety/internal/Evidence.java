package org.sightline.safety.internal;

import java.util.BitSet;
import org.sightline.core.stream.Scan;

/** A laser's scan, with what that laser's past says of how far each beam can be believed. */
final class Evidence {
    private static final double SECTOR = Math.toRadians(0.5);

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

    private int sector(int beam) {
        return (int) Math.round((view.bearing(beam) + Math.PI) / SECTOR);
    }
}
