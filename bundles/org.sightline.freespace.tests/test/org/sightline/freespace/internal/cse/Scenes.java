package org.sightline.freespace.internal.cse;

import java.util.List;
import java.util.stream.IntStream;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.PointIndex;
import org.sightline.geometry.internal.Polylines;

/** Point sets for the tests. */
final class Scenes {
    private Scenes() {}

    /** A chain through x, y pairs. */
    static List<Point> line(double... coordinates) {
        return IntStream.range(0, coordinates.length / 2)
                .mapToObj(i -> new Point(coordinates[2 * i], coordinates[2 * i + 1]))
                .toList();
    }

    static List<Point> box(double minX, double minY, double maxX, double maxY) {
        return line(minX, minY, maxX, minY, maxX, maxY, minX, maxY, minX, minY);
    }

    /** Walls as exactly collinear points, 5 cm apart, with their corners repeated. */
    static Expander walls(Pose start, List<List<Point>> lines) {
        return points(
                start,
                lines.stream()
                        .flatMap(line -> Polylines.sample(line, 0.05).stream())
                        .toList());
    }

    static Expander points(Pose start, List<Point> points) {
        return new Expander(new PointIndex(points), SeenArea.EVERYTHING, Expander.Settings.DEFAULT, start);
    }

    static Expansion expand(Expander expander) {
        return Expansion.of(expander, () -> {});
    }
}
