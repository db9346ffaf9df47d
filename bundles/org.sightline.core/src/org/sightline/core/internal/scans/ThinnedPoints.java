package org.sightline.core.internal.scans;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.CellKeys;

/**
 * Keeps the first thing in each cell of a grid, and widens the cells so that their number stays within a bound.
 *
 * @param <T> a point, or something that lies at one
 */
public final class ThinnedPoints<T> {
    private static final int MOST = 60_000;

    private final Function<T, Point> place;
    private final Set<Long> taken = new HashSet<>();
    private List<T> kept = new ArrayList<>();
    private double cellSize = 0.04;

    public ThinnedPoints(Function<T, Point> place) {
        this.place = place;
    }

    public static ThinnedPoints<Point> plain() {
        return new ThinnedPoints<>(point -> point);
    }

    public void add(T point) {
        if (taken.add(CellKeys.at(place.apply(point), cellSize)) && kept.add(point) && kept.size() > MOST) {
            List<T> all = kept;
            kept = new ArrayList<>();
            taken.clear();
            cellSize *= 1.5;
            all.forEach(this::add);
        }
    }

    /** In the order in which they came. */
    public List<T> points() {
        return List.copyOf(kept);
    }
}
