package org.sightline.core.internal.scans;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sightline.geometry.Point;

/** Keeps one point in each cell of a grid, and widens the cells so that their number stays within a bound. */
public final class ThinnedPoints {
    private static final int MAX_POINTS = 60_000;

    private Map<Point, Point> byCell = new LinkedHashMap<>();
    private double cellSize = 0.04;

    public void add(Point point) {
        byCell.putIfAbsent(new Point(Math.floor(point.x() / cellSize), Math.floor(point.y() / cellSize)), point);
        if (byCell.size() > MAX_POINTS) {
            List<Point> kept = points();
            byCell = new LinkedHashMap<>();
            cellSize *= 1.5;
            kept.forEach(this::add);
        }
    }

    public List<Point> points() {
        return List.copyOf(byCell.values());
    }
}
