package org.sightline.streams.internal.scans;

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

    private final Function<T, Point> place;
    private final int most;
    private final Set<Long> taken = new HashSet<>();
    private List<T> kept = new ArrayList<>();
    private double cellSize = 0.04;

    public ThinnedPoints(Function<T, Point> place, int most) {
        this.place = place;
        this.most = most;
    }

    public static ThinnedPoints<Point> plain() {
        return new ThinnedPoints<>(point -> point, 60_000);
    }

    public void add(T point) {
        if (taken.add(CellKeys.at(place.apply(point), cellSize)) && kept.add(point) && kept.size() > most) {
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
