package org.sightline.freespace.internal.cse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Polylines;

class ExpansionPropertiesTest {
    private static final GeometryFactory JTS = new GeometryFactory();

    private static List<Point> scattered(Random random) {
        return Stream.generate(() -> new Point(random.nextDouble(-6, 6), random.nextDouble(-6, 6)))
                .limit(150)
                .toList();
    }

    /** Scattered, or full of ties: a grid with repeats, a round room, straight walls. Some lie far from the origin. */
    private static Expander scene(long seed) {
        Random random = new Random(seed);
        List<Point> points = switch (random.nextInt(4)) {
            case 0 -> scattered(random);
            case 1 ->
                Stream.generate(() -> new Point(random.nextInt(-8, 8) * 0.7, random.nextInt(-8, 8) * 0.7))
                        .limit(160)
                        .toList();
            case 2 ->
                IntStream.range(0, 90)
                        .filter(_ -> random.nextInt(4) > 0)
                        .mapToObj(i -> Point.polar(4, Math.TAU * i / 90))
                        .toList();
            default ->
                Stream.generate(() -> Scenes.line(
                                random.ints(4, -6, 6).asDoubleStream().toArray()))
                        .limit(5)
                        .flatMap(wall -> Polylines.sample(wall, 0.125).stream())
                        .toList();
        };
        Point shift = random.nextBoolean() ? Point.ORIGIN : new Point(800_000, 7_300_000);
        return Scenes.points(
                new Pose(shift.plus(new Point(0.31, 0.17)), random.nextDouble(Math.TAU)),
                points.stream().map(shift::plus).toList());
    }

    private static Coordinate[] coordinates(List<Point> points) {
        return points.stream()
                .map(point -> new Coordinate(point.x(), point.y()))
                .toArray(Coordinate[]::new);
    }

    @Property(seed = "6", tries = 200)
    void everyCircleIsEmpty(@ForAll long seed) {
        Expander expander = scene(seed);
        for (Sector sector : Scenes.expand(expander).sectors()) {
            double nearest = expander.points().points().stream()
                    .mapToDouble(sector.centre()::distance)
                    .min()
                    .orElseThrow();
            assertTrue(nearest >= sector.circle().radius() - 1e-6);
            assertTrue(sector.kind() != Sector.Kind.BOUNDED
                    || nearest <= sector.circle().radius() + 1e-6);
        }
    }

    @Property(seed = "7", tries = 200)
    void pathsAndMarginsKeepTheirClearance(@ForAll long seed, @ForAll Choice choice) {
        Expander expander = scene(seed);
        FreeSpace space = FreeSpace.of(expander, choice, Optional.empty(), () -> {});
        Geometry points =
                JTS.createMultiPointFromCoords(coordinates(expander.points().points()));
        double least = Math.min(0.4, expander.start().circle().radius()) - 1e-5;
        assertTrue(JTS.createLineString(coordinates(space.way().centres())).distance(points) >= least);
        assertTrue(JTS.createLineString(coordinates(space.smoothPath())).distance(points) >= least);
        assertTrue(JTS.createMultiPointFromCoords(coordinates(space.way().leftMargin(0.4)))
                        .distance(points)
                >= least);
        assertTrue(JTS.createMultiPointFromCoords(coordinates(space.way().rightMargin(0.4)))
                        .distance(points)
                >= least);
        assertEquals(space.way().centres().getLast(), space.smoothPath().getLast());
    }

    @Property(seed = "8", tries = 100)
    void chordsAreTheDelaunayEdgesOfJtsAndNoneIsMissed(@ForAll long seed) {
        List<Point> points = scattered(new Random(seed));
        DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
        // JTS drops some edges of the hull unless its frame is far away.
        builder.setSites(Arrays.asList(
                coordinates(Stream.concat(points.stream(), Scenes.line(-1e3, -1e3, 1e3, -1e3, 0, 1e3).stream())
                        .toList())));
        Geometry triangles = builder.getTriangles(JTS);
        Set<Set<Point>> delaunay = new HashSet<>();
        for (int i = 0; i < triangles.getNumGeometries(); i++) {
            delaunay.add(Arrays.stream(triangles.getGeometryN(i).getCoordinates())
                    .map(each -> new Point(each.x, each.y))
                    .collect(Collectors.toSet()));
        }

        Expander expander = Scenes.points(Pose.ORIGIN, points);
        List<Sector> measured = Scenes.expand(expander).sectors().stream()
                .filter(sector -> sector.kind() == Sector.Kind.BOUNDED && expander.isMeasured(sector.chord()))
                .toList();
        Set<Set<Point>> found = measured.stream()
                .map(sector -> Set.of(sector.chord().left(), sector.chord().right(), sector.boundingPoint()))
                .collect(Collectors.toSet());
        assertEquals(measured.size(), found.size());
        assertTrue(delaunay.containsAll(found));
        for (Sector sector : measured) {
            for (Chord exit : List.of(sector.leftExit(), sector.rightExit())) {
                if (exit.length() >= 0.8) {
                    delaunay.stream()
                            .filter(triangle ->
                                    triangle.containsAll(List.of(exit.left(), exit.right())) && isSmall(triangle))
                            .forEach(triangle -> assertTrue(found.contains(triangle)));
                }
            }
        }
    }

    private static boolean isSmall(Set<Point> triangle) {
        Coordinate[] corners = coordinates(List.copyOf(triangle));
        return org.locationtech.jts.geom.Triangle.circumradius(corners[0], corners[1], corners[2]) < 10;
    }

    @Property(seed = "9", tries = 50)
    void theOrderAndRepetitionOfPointsDoNotMatter(@ForAll long seed) {
        Expander expander = scene(seed);
        List<Point> shuffled = new ArrayList<>(expander.points().points());
        shuffled.addAll(expander.points().points());
        Collections.shuffle(shuffled, new Random(seed));
        Pose start = new Pose(expander.start().centre(), 1);
        assertEquals(
                Scenes.expand(expander.from(start)).sectors().stream()
                        .map(Sector::circle)
                        .toList(),
                Scenes.expand(Scenes.points(start, shuffled)).sectors().stream()
                        .map(Sector::circle)
                        .toList());
    }
}
