package org.sightline.planning.internal.cells;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sightline.core.result.Result;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Angles;
import org.sightline.geometry.internal.Polylines;
import org.sightline.planning.internal.Fixtures;

class CellsTest {
    private static final BiPredicate<Point, Point> OPEN = (_, _) -> false;

    @TempDir
    Path folder;

    private static Point around(Random random, double x, double sigma) {
        return new Point(x + sigma * random.nextGaussian(), sigma * random.nextGaussian());
    }

    /** With one cluster and nothing forgotten, the updates are the running mean and variance. */
    @Test
    void oneClusterHasTheMomentsOfItsPositions() {
        Random random = new Random(1);
        GrowingCells cells = new GrowingCells(new GrowingCells.Settings(1, 1_000_000, 10));
        IntStream.range(0, 20_000).forEach(_ -> cells.add(around(random, 3, 0.8)));
        assertEquals(3, cells.cells().getFirst().centre().x(), 0.02);
        assertEquals(0.8, cells.cells().getFirst().sigma(), 0.02);
    }

    @Property(seed = "1", tries = 10)
    void thePriorsSumToOneAndFollowThePositionsWhenTheyMove(@ForAll long seed) {
        Random random = new Random(seed);
        GrowingCells cells = new GrowingCells(new GrowingCells.Settings(20, 500, 20));
        ToDoubleFunction<Double> near = x -> cells.cells().stream()
                .filter(cell -> Math.abs(cell.centre().x() - x) < 4)
                .mapToDouble(Mesh.Cell::prior)
                .sum();
        IntStream.range(0, 4000).forEach(i -> cells.add(around(random, i % 4 == 0 ? 10 : 0, 1)));
        assertEquals(0.25, near.applyAsDouble(10.0) / (near.applyAsDouble(0.0) + near.applyAsDouble(10.0)), 0.06);
        IntStream.range(0, 4000).forEach(_ -> cells.add(around(random, 10, 1)));
        assertEquals(0, near.applyAsDouble(0.0), 0.001);
        assertEquals(1, cells.cells().stream().mapToDouble(Mesh.Cell::prior).sum(), 1e-9);
    }

    /** Over a lattice, a route that minds turns makes fewer, and one that minds priors leaves a rare row. */
    @Test
    void aRouteWeighsTurnsAndPriors() {
        Random random = new Random(2);
        Mesh mesh = new Mesh(IntStream.range(0, 105)
                .mapToObj(i -> new Mesh.Cell(
                        new Point(i % 15, i / 15 - 3).plus(around(random, 0, 0.15)), 0.3, i / 15 == 3 ? 1e-4 : 0.011))
                .toList());
        Function<Mesh.Weights, List<Point>> route =
                weights -> mesh.route(new Point(-1, 0), new Point(15, 0), weights, OPEN);
        ToDoubleFunction<List<Point>> turns = line -> IntStream.range(2, line.size())
                .mapToDouble(i -> Math.pow(
                        Angles.wrap(line.get(i).minus(line.get(i - 1)).angle()
                                - line.get(i - 1).minus(line.get(i - 2)).angle()),
                        2))
                .sum();
        List<Point> shortest = route.apply(new Mesh.Weights(0, 0));
        assertEquals(16, Polylines.length(shortest), 0.5);
        assertTrue(turns.applyAsDouble(route.apply(new Mesh.Weights(100, 0))) < turns.applyAsDouble(shortest));
        assertTrue(route.apply(new Mesh.Weights(0, 1)).stream()
                .filter(node -> node.x() > 1 && node.x() < 13)
                .allMatch(node -> Math.abs(node.y()) > 0.5));
    }

    @Test
    void aClosedDoorIsDrivenRoundAndWhatLiesBehindOneIsForgotten() throws Exception {
        Result result = new CellsAnalysis().run(Fixtures.run(Fixtures.example(folder, "flat"), "goal=12,1"));
        assertEquals(true, result.figure("arrived"));
        // The way by the other opening, at (6, 6.2), is 14.4 m at least.
        assertEquals(11.2, Fixtures.number(result, "first_route_m"), 0.1);
        assertEquals(18.2, Fixtures.number(result, "length_m"), 0.1);
        assertEquals(14, Fixtures.number(result, "blocked_edges"));
        assertEquals(9, Fixtures.number(result, "cut_off"));
        assertEquals(0, Fixtures.number(result, "cut_off_later"));
    }

    @Test
    void aGoalThatIsShutInIsGivenUp() throws Exception {
        assertEquals(
                List.of("No open edges lead to the goal."),
                new CellsAnalysis()
                        .run(Fixtures.run(Fixtures.example(folder, "flat"), "goal=11.5,7", "walk=1000"))
                        .warnings());
    }

    @Test
    void aRealTrackGivesARoadmap() throws Exception {
        Result result = new CellsAnalysis().run(Fixtures.run(Fixtures.publicLog("intel"), "goal=-5,-18"));
        assertEquals(true, result.figure("arrived"));
        // It lies 18 m along the west corridor.
        assertEquals(22.9, Fixtures.number(result, "length_m"), 0.1);
        assertEquals(0, Fixtures.number(result, "blocked_edges"));
    }
}
