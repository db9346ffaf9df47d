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
 * The same scene as a {@link WallScene}, for many walls and rays. A ray walks through the cells of a grid, and tries
 * only the walls in those, up to the first that it meets.
 */
public final class WallGrid implements Scene {
    private static final int MAX_CELLS_ACROSS = 1024;

    /** Of a wall: its start, its run, and its height. */
    private static final int VALUES = 5;

    /** In cells. A wall that comes so near to one counts as in it, so that rounding lets no ray through. */
    private static final double SLACK = 1e-6;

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
        faces.forEach(face -> cellsOf(face, index -> starts[index] += VALUES));
        Arrays.parallelPrefix(starts, Integer::sum);
        walls = new double[starts[columns * rows]];
        for (Face face : faces) {
            Point run = face.to().minus(face.from());
            double[] values = {face.from().x(), face.from().y(), run.x(), run.y(), face.height()};
            cellsOf(face, index -> System.arraycopy(values, 0, walls, starts[index] -= VALUES, VALUES));
        }
    }

    @Override
    public double cast(Point3 origin, Point3 direction, double reach) {
        double nearest = Scene.toLevel(origin, direction, 0);
        double perX = 1 / direction.x();
        double perY = 1 / direction.y();
        double entry = Math.max(
                0,
                Math.max(
                        entry(origin.x(), perX, box.minX(), box.maxX()),
                        entry(origin.y(), perY, box.minY(), box.maxY())));
        int column = Math.clamp((long) ((origin.x() + entry * direction.x() - box.minX()) / cell), 0, columns - 1);
        int row = Math.clamp((long) ((origin.y() + entry * direction.y() - box.minY()) / cell), 0, rows - 1);
        double toColumn = border(box.minX() - origin.x(), column, perX);
        double toRow = border(box.minY() - origin.y(), row, perY);
        for (double walked = entry; walked < nearest && walked <= reach && isInside(column, row); ) {
            nearest = nearestIn(row * columns + column, origin, direction, nearest);
            if (toColumn < toRow) {
                walked = toColumn;
                toColumn += cell * Math.abs(perX);
                column += perX > 0 ? 1 : -1;
            } else {
                walked = toRow;
                toRow += cell * Math.abs(perY);
                row += perY > 0 ? 1 : -1;
            }
        }
        return nearest <= reach ? nearest : Double.POSITIVE_INFINITY;
    }

    private boolean isInside(int column, int row) {
        return column >= 0 && column < columns && row >= 0 && row < rows;
    }

    private double nearestIn(int index, Point3 origin, Point3 direction, double soFar) {
        double nearest = soFar;
        for (int at = starts[index]; at < starts[index + 1]; at += VALUES) {
            double x = walls[at] - origin.x();
            double y = walls[at + 1] - origin.y();
            double slant = direction.x() * walls[at + 3] - direction.y() * walls[at + 2];
            double share = (x * direction.y() - y * direction.x()) / slant;
            if (share >= 0 && share <= 1) {
                double distance = (x * walls[at + 3] - y * walls[at + 2]) / slant;
                if (distance > 0 && distance < nearest && origin.z() + distance * direction.z() <= walls[at + 4]) {
                    nearest = distance;
                }
            }
        }
        return nearest;
    }

    /** Along the ray, to where it comes between two limits of one axis. */
    private static double entry(double start, double per, double least, double most) {
        return start >= least && start <= most ? 0 : ((per > 0 ? least : most) - start) * per;
    }

    /** Along the ray, to where it leaves a column or a row. */
    private double border(double offset, int place, double per) {
        return Double.isInfinite(per)
                ? Double.POSITIVE_INFINITY
                : (offset + (per > 0 ? place + 1 : place) * cell) * per;
    }

    private void cellsOf(Face face, IntConsumer visitor) {
        Point corner = new Point(box.minX(), box.minY());
        Point from = face.from().minus(corner).times(1 / cell);
        Point to = face.to().minus(corner).times(1 / cell);
        Box span = Box.around(List.of(from, to));
        for (int row = Math.max((int) (span.minY() - SLACK), 0);
                row <= Math.min(span.maxY() + SLACK, rows - 1);
                row++) {
            Box part = span.height() < SLACK
                    ? span
                    : Box.around(List.of(
                            from.towards(to, Math.clamp((row - SLACK - from.y()) / (to.y() - from.y()), 0, 1)),
                            from.towards(to, Math.clamp((row + 1 + SLACK - from.y()) / (to.y() - from.y()), 0, 1))));
            for (int column = Math.max((int) (part.minX() - SLACK), 0);
                    column <= Math.min(part.maxX() + SLACK, columns - 1);
                    column++) {
                visitor.accept(row * columns + column);
            }
        }
    }
}
