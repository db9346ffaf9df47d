package org.sightline.geometry.internal;

import java.util.ArrayList;
import java.util.List;
import org.sightline.geometry.Point;

/**
 * A polygon prepared for many point-in-polygon tests. Its sides are sorted into horizontal bands, so that each test
 * looks at only a few of them.
 */
public final class Ring {
    private final List<Point> corners;
    private final Box box;
    private final List<List<Integer>> bands = new ArrayList<>();

    public Ring(List<Point> corners) {
        this.corners = corners;
        box = Box.around(corners);
        for (int band = 0; band <= corners.size() / 4; band++) {
            bands.add(new ArrayList<>());
        }
        for (int side = 0; side < corners.size(); side++) {
            int one = band(corners.get(side).y());
            int other = band(before(side).y());
            for (int band = Math.min(one, other); band <= Math.max(one, other); band++) {
                bands.get(band).add(side);
            }
        }
    }

    /** As {@link Polylines#encloses}. */
    public boolean encloses(Point point) {
        boolean inside = false;
        for (int side : box.contains(point) ? bands.get(band(point.y())) : List.<Integer>of()) {
            inside ^= Polylines.isCrossed(before(side), corners.get(side), point);
        }
        return inside;
    }

    private Point before(int side) {
        return corners.get((side == 0 ? corners.size() : side) - 1);
    }

    private int band(double y) {
        return Math.min((int) ((y - box.minY()) / box.height() * bands.size()), bands.size() - 1);
    }
}
