package org.sightline.site.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.sightline.geometry.Point;
import org.sightline.model.Site;

/** One straight piece of wall. */
public record Face(Point from, Point to, double height) {
    /** Those of all that is solid. */
    public static List<Face> of(Site site) {
        return Outlines.solids(site).stream()
                .flatMap(solid -> along(solid.line(), solid.height()).stream())
                .toList();
    }

    public static List<Face> along(List<Point> line, double height) {
        return IntStream.range(1, line.size())
                .mapToObj(i -> new Face(line.get(i - 1), line.get(i), height))
                .toList();
    }
}
