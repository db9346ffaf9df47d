package org.sightline.geometry.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.sightline.geometry.Point;

class PointIndexTest {
    /** A coarse grid, so that repeated, collinear and cocircular points abound. */
    private static List<Point> grid(Random random) {
        return Stream.generate(() -> new Point(random.nextInt(12) * 0.1, random.nextInt(12) * 0.1))
                .limit(90)
                .toList();
    }

    @Property(seed = "2", tries = 300)
    void firstMetAgreesWithTryingEveryPoint(@ForAll long seed) {
        PointIndex index = new PointIndex(grid(new Random(seed)));
        Point left = index.points().get(3);
        Point right = index.points().get(30);
        Optional<Point> expected = index.points().stream()
                .filter(point -> Predicates.orientation(left, right, point) > 0)
                .reduce((best, point) -> Predicates.inCirclePerturbed(left, right, best, point) ? point : best);
        assertEquals(expected, index.firstMet(left, right));
    }

    @Property(seed = "3", tries = 200)
    void clearanceAgreesWithJts(@ForAll long seed) {
        Random random = new Random(seed);
        List<Point> points = grid(random);
        Coordinate from = new Coordinate(random.nextGaussian(), random.nextGaussian());
        Coordinate to = new Coordinate(random.nextGaussian(), random.nextGaussian());
        double expected = points.stream()
                .mapToDouble(point -> Distance.pointToSegment(new Coordinate(point.x(), point.y()), from, to))
                .min()
                .orElseThrow();
        assertEquals(
                expected, new PointIndex(points).clearance(new Point(from.x, from.y), new Point(to.x, to.y)), 1e-12);
    }

    @Test
    void anEmptyIndexHasNothingNear() {
        PointIndex index = new PointIndex(List.of());
        assertEquals(Double.POSITIVE_INFINITY, index.clearance(Point.ORIGIN));
        assertEquals(Optional.empty(), index.firstMet(Point.ORIGIN, new Point(1, 0)));
    }
}
