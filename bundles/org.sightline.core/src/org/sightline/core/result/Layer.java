package org.sightline.core.result;

import java.util.List;
import org.sightline.geometry.Circle;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;

/** Things of one kind on a plan, with one entry in its legend. An empty layer is left out. */
public sealed interface Layer {
    String label();

    Ink ink();

    /** Many small points, such as a scan. */
    record Dots(String label, Ink ink, List<Point> points) implements Layer {}

    /** A few places that stand out. */
    record Marks(String label, Ink ink, List<Point> points) implements Layer {}

    /** Poses, as arrowheads. */
    record Poses(String label, Ink ink, List<Pose> poses) implements Layer {}

    /** Chains of straight pieces. */
    record Lines(String label, Ink ink, Pen pen, List<List<Point>> lines) implements Layer {}

    /** Discs, lightly filled. */
    record Circles(String label, Ink ink, List<Circle> circles) implements Layer {}
}
