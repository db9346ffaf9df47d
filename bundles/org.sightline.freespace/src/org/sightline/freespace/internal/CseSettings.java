package org.sightline.freespace.internal;

import java.util.List;
import java.util.Optional;
import org.sightline.freespace.internal.cse.Choice;
import org.sightline.freespace.internal.cse.Expander;
import org.sightline.freespace.internal.cse.FreeSpace;
import org.sightline.freespace.internal.cse.SeenArea;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.PointIndex;

/** The settings of one run, ready to apply to points. */
record CseSettings(Expander.Settings settings, Choice choice, Optional<Point> target) {
    /** Nothing where the start lies on a point. */
    Optional<FreeSpace> apply(List<Point> points, SeenArea sight, Pose start, Runnable checkpoint) {
        PointIndex index = new PointIndex(points);
        if (!Expander.canStart(index, start.position())) {
            return Optional.empty();
        }
        return Optional.of(FreeSpace.of(new Expander(index, sight, settings, start), choice, target, checkpoint));
    }
}
