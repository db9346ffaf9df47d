package org.sightline.site.internal;

import java.util.BitSet;
import java.util.List;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Layer;
import org.sightline.geometry.Grid;
import org.sightline.geometry.Point;

/**
 * A map of cells that are occupied, free or unknown. The sets are indexed as the grid says, and are not to be
 * changed.
 */
public record OccupancyMap(Grid grid, BitSet occupied, BitSet free) {
    public boolean isFree(Point place) {
        int index = grid.indexAt(place);
        return index >= 0 && free.get(index);
    }

    /** The middles of the occupied cells that are not buried among others. */
    public List<Point> surface() {
        int columns = grid.columns();
        return occupied.stream()
                .filter(index -> index < columns
                        || index % columns == 0
                        || index % columns == columns - 1
                        || !(occupied.get(index - 1)
                                && occupied.get(index + 1)
                                && occupied.get(index - columns)
                                && occupied.get(index + columns)))
                .mapToObj(grid::middle)
                .toList();
    }

    /** As a backdrop, with an opacity from 0 to 1. */
    public List<Layer> layers(double opacity) {
        BitSet unknown = new BitSet();
        unknown.set(0, grid.size());
        unknown.andNot(occupied);
        unknown.andNot(free);
        return List.of(
                new Layer.Cells("Unknown", Ink.GREY, 0.3 * opacity, grid, unknown),
                new Layer.Cells("Occupied", Ink.BLACK, opacity, grid, occupied));
    }
}
