package org.sightline.core.result;

import java.util.BitSet;
import java.util.List;
import org.sightline.geometry.Circle;
import org.sightline.geometry.Grid;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.units.Quantity;

/**
 * Things of one kind on a plan, with one entry in its legend. An empty layer is left out. Releases add kinds, so give
 * a switch a default.
 */
public sealed interface Layer {
    String label();

    Ink ink();

    /** Its things, each as a chain of points; a single point where it has no extent. */
    List<List<Point>> shapes();

    /** Many small points, such as a scan. */
    record Dots(String label, Ink ink, List<Point> points) implements Layer {
        @Override
        public List<List<Point>> shapes() {
            return points.stream().map(List::of).toList();
        }
    }

    /** A few places that stand out. */
    record Marks(String label, Ink ink, List<Point> points) implements Layer {
        @Override
        public List<List<Point>> shapes() {
            return points.stream().map(List::of).toList();
        }
    }

    /** Poses, as arrowheads. */
    record Poses(String label, Ink ink, List<Pose> poses) implements Layer {
        @Override
        public List<List<Point>> shapes() {
            return poses.stream().map(pose -> List.of(pose.position())).toList();
        }
    }

    /** Chains of straight pieces. */
    record Lines(String label, Ink ink, Pen pen, List<List<Point>> lines) implements Layer {
        @Override
        public List<List<Point>> shapes() {
            return lines;
        }
    }

    /** Polygons, each with its first corner again at the end, outlined and filled to an opacity from 0 to 1. */
    record Areas(String label, Ink ink, double opacity, List<List<Point>> outlines) implements Layer {
        @Override
        public List<List<Point>> shapes() {
            return outlines;
        }
    }

    /** Discs that may overlap by the thousand, and are shaded as one area. */
    record Circles(String label, Ink ink, List<Circle> circles) implements Layer {
        @Override
        public List<List<Point>> shapes() {
            return circles.stream().map(circle -> circle.outline(4)).toList();
        }
    }

    /** Some cells of a grid, filled to an opacity from 0 to 1. The set is not copied. */
    record Cells(String label, Ink ink, double opacity, Grid grid, BitSet cells) implements Layer {
        @Override
        public List<List<Point>> shapes() {
            return cells.isEmpty() ? List.of() : List.of(grid.outline());
        }
    }

    /**
     * A value in each cell of a grid, coloured from 0 to a top, and clear where it is NaN. The values are not copied.
     */
    record Field(Quantity quantity, Grid grid, double[] values, double top) implements Layer {
        @Override
        public String label() {
            return quantity.label();
        }

        @Override
        public Ink ink() {
            return Ink.BLACK;
        }

        @Override
        public List<List<Point>> shapes() {
            return List.of(grid.outline());
        }
    }

    /** Short texts beside places. They have no entry in the legend, and are left out where they would crowd. */
    record Labels(String label, Ink ink, List<Text> texts) implements Layer {
        /** One text. */
        public record Text(Point place, String text) {}

        @Override
        public List<List<Point>> shapes() {
            return texts.stream().map(text -> List.of(text.place)).toList();
        }
    }
}
