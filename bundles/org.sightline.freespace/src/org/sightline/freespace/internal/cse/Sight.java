package org.sightline.freespace.internal.cse;

import org.sightline.geometry.Point;

/** What space is known to be free, as opposed to merely holding no point. */
@FunctionalInterface
public interface Sight {
    /** For a map or a site, and for the paper's way with a scan. */
    Sight EVERYTHING = _ -> true;

    boolean sees(Point place);
}
