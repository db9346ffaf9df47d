package org.sightline.freespace.internal.cse;

import org.sightline.geometry.Point;

/** What space is known to be free, as opposed to merely holding no point. */
@FunctionalInterface
public interface SeenArea {
    /** For a map or a site, and for the paper's way with a scan. */
    SeenArea EVERYTHING = _ -> true;

    boolean sees(Point place);
}
