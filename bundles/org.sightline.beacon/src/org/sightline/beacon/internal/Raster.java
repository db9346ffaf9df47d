package org.sightline.beacon.internal;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.sightline.core.analysis.ArgumentException;
import org.sightline.geometry.Grid;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Box;
import org.sightline.geometry.internal.Polylines;
import org.sightline.model.Site;
import org.sightline.site.internal.Outlines;
import org.sightline.units.Unit;

/** Lays a grid over a site, and finds the cells of its areas. */
final class Raster {
    private static final int MAX_CELLS = 4_000_000;

    private Raster() {}

    /** Whole cells, centred on a box and covering it. */
    static Grid grid(Box box, double cellSize) {
        double columns = Math.max(1, Math.ceil(box.width() / cellSize - 1e-9));
        double rows = Math.max(1, Math.ceil(box.height() / cellSize - 1e-9));
        if (columns * rows > MAX_CELLS) {
            throw new ArgumentException("Cells of " + Unit.METRE.brief(cellSize) + " would number more than "
                    + MAX_CELLS + "; give larger ones");
        }
        return new Grid(
                new Pose(box.middle().minus(new Point(columns, rows).times(cellSize / 2)), 0),
                cellSize,
                (int) columns,
                (int) rows);
    }

    /** The cells of a grid that is not turned whose middles lie in any of some polygons. */
    static BitSet cellsWithin(Grid grid, Stream<List<Point>> polygons) {
        BitSet cells = new BitSet();
        polygons.forEach(polygon -> {
            Box box = Box.around(polygon.stream()
                    .map(corner -> grid.origin().toLocal(corner).times(1 / grid.cellSize()))
                    .toList());
            for (int row = (int) Math.max(box.minY(), 0); row < Math.min(box.maxY(), grid.rows()); row++) {
                for (int column = (int) Math.max(box.minX(), 0);
                        column < Math.min(box.maxX(), grid.columns());
                        column++) {
                    if (Polylines.encloses(polygon, grid.middle(grid.index(column, row)))) {
                        cells.set(grid.index(column, row));
                    }
                }
            }
        });
        return cells;
    }

    static BitSet solidCells(Grid grid, Site site) {
        return cellsWithin(
                grid,
                Stream.concat(
                        site.getObstacles().stream().map(Outlines::of),
                        site.getPosts().stream().map(Outlines::of)));
    }
}
