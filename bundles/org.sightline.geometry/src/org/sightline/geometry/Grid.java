package org.sightline.geometry;

import java.util.List;
import org.sightline.geometry.internal.Box;

/**
 * Square cells in rows. A cell's index is its row times the number of columns, plus its column.
 *
 * @param origin the outer corner of cell 0, heading along the first row
 */
public record Grid(Pose origin, double cellSize, int columns, int rows) {
    public int size() {
        return columns * rows;
    }

    public Point middle(int index) {
        return origin.toWorld(new Point(index % columns + 0.5, index / columns + 0.5).times(cellSize));
    }

    /** The cell that holds a place, or -1 outside the grid. */
    public int indexAt(Point place) {
        Point cells = origin.toLocal(place).times(1 / cellSize);
        return index(cells.x(), cells.y());
    }

    /** The cell at a place that is given in cells from the origin, or -1 outside the grid. */
    public int index(double across, double up) {
        return across >= 0 && across < columns && up >= 0 && up < rows ? (int) up * columns + (int) across : -1;
    }

    /** Its corners, with the first again at the end. */
    public List<Point> outline() {
        return new Box(0, 0, columns * cellSize, rows * cellSize)
                .outline().stream().map(origin::toWorld).toList();
    }
}
