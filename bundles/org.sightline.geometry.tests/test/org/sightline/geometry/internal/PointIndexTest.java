package org.sightline.geometry.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Triangle;
import org.sightline.geometry.Circle;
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
        assertEquals(byTrying(index.points(), left, right), firstMet(index, left, right));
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
        assertEquals(Optional.empty(), firstMet(index, Point.ORIGIN, new Point(1, 0)));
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
            assertEquals(byTrying(points, left, right), firstMet(index, left, right));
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

    private static Optional<Point> firstMet(PointIndex index, Point left, Point right) {
        int met = index.firstMet(left, -1, right, -1, new Circle(left.towards(right, 0.5), left.distance(right) / 2));
        return met < 0 ? Optional.empty() : Optional.of(index.at(met));
    }

    /** Points on a circle to within a hair, among others: single precision cannot tell which of them comes first. */
    @Property(seed = "4", tries = 200)
    void theSieveChangesNoAnswer(@ForAll long seed) {
        Random random = new Random(seed);
        double size = Math.pow(10, random.nextInt(-3, 4));
        double hair = Math.pow(10, random.nextInt(-12, -2));
        Point middle = new Point(random.nextBoolean() ? 0 : 7e6, 0);
        List<Point> points = Stream.generate(() -> middle.plus(Point.polar(
                        size * (1 + (random.nextInt(8) == 0 ? hair * random.nextGaussian() : 30 * random.nextDouble())),
                        random.nextDouble(Math.TAU))))
                .limit(200)
                .toList();
        PointIndex index = new PointIndex(points);
        List<Integer> inmost = IntStream.range(0, points.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        position -> index.at(position).distance(middle)))
                .toList();
        int left = inmost.get(0);
        int right = inmost.get(1);
        Circle behind = new Circle(middle, size);
        for (int step = 0; step < 20; step++) {
            int met = index.firstMet(index.at(left), left, index.at(right), right, behind);
            assertEquals(
                    byTrying(points, index.at(left), index.at(right)),
                    met < 0 ? Optional.empty() : Optional.of(index.at(met)));
            if (met < 0) {
                break;
            }
            Coordinate centre = Triangle.circumcentreDD(
                    coordinate(index.at(left)), coordinate(index.at(right)), coordinate(index.at(met)));
            behind = new Circle(new Point(centre.x, centre.y), centre.distance(coordinate(index.at(met))));
            if (random.nextBoolean()) {
                left = met;
            } else {
                right = met;
            }
        }
    }

    @Property(seed = "5", tries = 200)
    void theSieveCountsEveryPointOnACircle(@ForAll long seed) {
        Random random = new Random(seed);
        Point centre = new Point(random.nextGaussian() * 1e3, random.nextGaussian());
        double radius = Math.pow(10, random.nextDouble(-2, 5));
        double arc = Math.pow(10, random.nextDouble(-4, 1));
        List<Point> points = Stream.generate(() -> centre.plus(Point.polar(radius, 1 + random.nextDouble(arc))))
                .limit(100)
                .toList();
        double widest = points.stream().mapToDouble(centre::distance).max().orElseThrow();
        assertEquals(100, new PointSieve(new PointTree(points)).countWithin(centre.x(), centre.y(), widest * widest));
    }

    private static Coordinate coordinate(Point point) {
        return new Coordinate(point.x(), point.y());
    }

    private static Optional<Point> byTrying(List<Point> points, Point left, Point right) {
        return points.stream()
                .distinct()
                .filter(point -> Predicates.orientation(left, right, point) > 0)
                .reduce((best, other) -> Predicates.inCirclePerturbed(left, right, best, other) ? other : best);
    }
}
