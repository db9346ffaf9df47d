package org.sightline.geometry.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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

    /**
     * On a grid far from the origin, most calls are ties. The sizes reach the sorted tree, and its parallel building.
     */
    @ParameterizedTest
    @ValueSource(ints = {3, 300, 9000, 60_000})
    void findsWhatTryingEveryPointFinds(int count) {
        Random random = new Random(count);
        int side = (int) Math.sqrt(count) + 2;
        List<Point> points = Stream.generate(
                        () -> new Point(7e6 + 0.05 * random.nextInt(side), 4e5 + 0.05 * random.nextInt(side)))
                .limit(count)
                .toList();
        PointIndex index = new PointIndex(points);
        assertEquals(Set.copyOf(points).size(), index.points().size());
        for (int i = 0; i < 12; i++) {
            Point left = points.get(random.nextInt(count));
            Point right = left.plus(new Point(0.05 * random.nextInt(1, 4), 0.05 * random.nextInt(-3, 4)));
            assertEquals(points.stream().mapToDouble(right::distance).min().orElseThrow(), index.clearance(right));
            assertEquals(
                    points.stream()
                            .distinct()
                            .filter(point -> Predicates.orientation(left, right, point) > 0)
                            .reduce((best, other) ->
                                    Predicates.inCirclePerturbed(left, right, best, other) ? other : best),
                    index.firstMet(left, right));
        }
    }

    @Test
    void aRingEnclosesWhatItsPolygonDoes() {
        Random random = new Random(1);
        Supplier<Point> onAGrid = () -> new Point(random.nextInt(12), random.nextInt(12));
        for (int corners = 3; corners < 60; corners++) {
            List<Point> polygon = Stream.generate(onAGrid).limit(corners).toList();
            Ring ring = new Ring(polygon);
            Stream.generate(onAGrid)
                    .limit(100)
                    .forEach(point -> assertEquals(Polylines.encloses(polygon, point), ring.encloses(point)));
        }
    }
}
