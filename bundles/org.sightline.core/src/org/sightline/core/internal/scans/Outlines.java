package org.sightline.core.internal.scans;

import java.util.List;
import java.util.stream.Stream;
import org.sightline.geometry.Point;
import org.sightline.model.Area;
import org.sightline.model.Polyline;
import org.sightline.model.Site;

/** The lines of a site's things, as plain points. */
public final class Outlines {
    private Outlines() {}

    public static List<Point> of(Polyline line) {
        return line.getVertices().stream()
                .map(vertex -> new Point(vertex.getX(), vertex.getY()))
                .toList();
    }

    /** With the first corner again at the end. */
    public static List<Point> of(Area area) {
        return Stream.concat(
                        area.getVertices().stream(), area.getVertices().stream().limit(1))
                .map(vertex -> new Point(vertex.getX(), vertex.getY()))
                .toList();
    }

    /** The walls and obstacles. */
    public static List<List<Point>> solids(Site site) {
        return Stream.concat(
                        site.getWalls().stream().map(Outlines::of),
                        site.getObstacles().stream().map(Outlines::of))
                .toList();
    }
}
