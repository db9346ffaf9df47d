package org.sightline.core.format;

import java.util.List;
import org.sightline.geometry.Point;

/**
 * The content of a table of points or beacons.
 *
 * @param ids one for each point, or none at all
 */
public record PointSet(List<Point> points, List<String> ids) {
    public PointSet {
        points = List.copyOf(points);
        ids = List.copyOf(ids);
    }
}
