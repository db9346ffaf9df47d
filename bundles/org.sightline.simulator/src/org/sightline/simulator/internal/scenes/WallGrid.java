package org.sightline.simulator.internal.scenes;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;
import org.sightline.geometry.internal.Box;
import org.sightline.site.internal.Face;

/**
 * The same scene as a {@link WallScene}, but fast for many walls and rays. A ray walks through a uniform grid by the
 * traversal of Amanatides and Woo (a DDA), and is tested only against the walls in the cells up to its first hit.
 */
public final class WallGrid implements Scene {
    private static final int MAX_CELLS_ACROSS = 1024;

    /** A wall is stored as its start (x, y), the vector to its end (x, y), and its height. */
    private static final int VALUES_PER_WALL = 5;

    /** In cells. A wall that comes so near to one counts as in it, so that rounding lets no ray through. */
    private static final double CELL_TOLERANCE = 1e-6;

    private final Box box;
    private final double cell;
    private final int columns;
    private final int rows;

    /** Where each cell's walls start. */
    private final int[] starts;

    private final double[] walls;

    public WallGrid(List<Face> faces) {
        Box tight = Box.aroundOrOrigin(faces.stream()
                .flatMap(face -> Stream.of(face.from(), face.to()))
                .toList());
        box = Box.centred(tight.middle(), tight.width() + 1, tight.height() + 1);
        cell = Math.max(
                Math.sqrt(box.width() * box.height() / (faces.size() + 1)),
                Math.max(box.width(), box.height()) / MAX_CELLS_ACROSS);
        columns = (int) (box.width() / cell) + 1;
        rows = (int) (box.height() / cell) + 1;
        starts = new int[columns * rows + 1];
        faces.forEach(face -> cellsOf(face, index -> starts[index] += VALUES_PER_WALL));
        Arrays.parallelPrefix(starts, Integer::sum);
        walls = new double[starts[columns * rows]];
        for (Face face : faces) {
            Point run = face.to().minus(face.from());
            double[] values = {face.from().x(), face.from().y(), run.x(), run.y(), face.height()};
            cellsOf(
                    face,
                    index -> System.arraycopy(values, 0, walls, starts[index] -= VALUES_PER_WALL, VALUES_PER_WALL));
        }
    }

    @Override
    public double cast(Point3 origin, Point3 direction, double reach) {
        double nearest = Scene.toLevel(origin, direction, 0);
        double inverseX = 1 / direction.x();
        double inverseY = 1 / direction.y();
        double entry = Math.max(
                0,
                Math.max(
                        entry(origin.x(), inverseX, box.minX(), box.maxX()),
                        entry(origin.y(), inverseY, box.minY(), box.maxY())));
        int column = Math.clamp((long) ((origin.x() + entry * direction.x() - box.minX()) / cell), 0, columns - 1);
        int row = Math.clamp((long) ((origin.y() + entry * direction.y() - box.minY()) / cell), 0, rows - 1);
        double toColumn = border(box.minX() - origin.x(), column, inverseX);
        double toRow = border(box.minY() - origin.y(), row, inverseY);
        for (double walked = entry; walked < nearest && walked <= reach && isInside(column, row); ) {
            nearest = nearestIn(row * columns + column, origin, direction, nearest);
            if (toColumn < toRow) {
                walked = toColumn;
                toColumn += cell * Math.abs(inverseX);
                column += inverseX > 0 ? 1 : -1;
            } else {
                walked = toRow;
                toRow += cell * Math.abs(inverseY);
                row += inverseY > 0 ? 1 : -1;
            }
        }
        return nearest <= reach ? nearest : Double.POSITIVE_INFINITY;
    }

    private boolean isInside(int column, int row) {
        return column >= 0 && column < columns && row >= 0 && row < rows;
    }

    private double nearestIn(int index, Point3 origin, Point3 direction, double soFar) {
        double nearest = soFar;
        for (int at = starts[index]; at < starts[index + 1]; at += VALUES_PER_WALL) {
            double x = walls[at] - origin.x();
            double y = walls[at + 1] - origin.y();
            double determinant = direction.x() * walls[at + 3] - direction.y() * walls[at + 2];
            double share = (x * direction.y() - y * direction.x()) / determinant;
            if (share >= 0 && share <= 1) {
                double distance = (x * walls[at + 3] - y * walls[at + 2]) / determinant;
                if (distance > 0 && distance < nearest && origin.z() + distance * direction.z() <= walls[at + 4]) {
                    nearest = distance;
                }
            }
        }
        return nearest;
    }

    /** The distance along the ray at which it enters the slab between two limits on one axis. */
    private static double entry(double start, double inverseDirection, double min, double max) {
        return start >= min && start <= max ? 0 : ((inverseDirection > 0 ? min : max) - start) * inverseDirection;
    }

    /** The distance along the ray at which it leaves a column or a row. */
    private double border(double offset, int place, double inverseDirection) {
        return Double.isInfinite(inverseDirection)
                ? Double.POSITIVE_INFINITY
                : (offset + (inverseDirection > 0 ? place + 1 : place) * cell) * inverseDirection;
    }

    private void cellsOf(Face face, IntConsumer visitor) {
        Point corner = new Point(box.minX(), box.minY());
        Point from = face.from().minus(corner).times(1 / cell);
        Point to = face.to().minus(corner).times(1 / cell);
        Box span = Box.around(List.of(from, to));
        for (int row = Math.max((int) (span.minY() - CELL_TOLERANCE), 0);
                row <= Math.min(span.maxY() + CELL_TOLERANCE, rows - 1);
                row++) {
            Box part = span.height() < CELL_TOLERANCE
                    ? span
                    : Box.around(List.of(
                            from.towards(to, Math.clamp((row - CELL_TOLERANCE - from.y()) / (to.y() - from.y()), 0, 1)),
                            from.towards(
                                    to,
                                    Math.clamp((row + 1 + CELL_TOLERANCE - from.y()) / (to.y() - from.y()), 0, 1))));
            for (int column = Math.max((int) (part.minX() - CELL_TOLERANCE), 0);
                    column <= Math.min(part.maxX() + CELL_TOLERANCE, columns - 1);
                    column++) {
                visitor.accept(row * columns + column);
            }
        }
    }
}
