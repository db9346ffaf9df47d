package org.sightline.freespace.internal.cse;

import java.util.List;
import java.util.Optional;
import org.sightline.geometry.Point;

/**
 * The whole method for one pose: the tree, the chosen way, and the way back where that is a dead end.
 *
 * @param smoothPath the chosen way's centre path, smoothed
 */
public record FreeSpace(
        Expander expander, Expansion expansion, SectorPath way, List<Point> smoothPath, Optional<SectorPath> wayBack) {
    /** With a target, the choice holds only for the way back. The checkpoint may throw to cancel. */
    public static FreeSpace of(Expander expander, Choice choice, Optional<Point> target, Runnable checkpoint) {
        Expansion expansion = Expansion.of(expander, checkpoint);
        SectorPath way = target.isPresent()
                ? SectorPath.towards(expander, expansion, target.get())
                : SectorPath.by(expander, choice);
        Optional<SectorPath> wayBack = way.end() == SectorPath.End.DEAD_END
                ? Optional.of(SectorPath.by(expander.from(way.turnedRound()), choice))
                : Optional.empty();
        return new FreeSpace(expander, expansion, way, BezierPath.of(expander, way), wayBack);
    }
}
