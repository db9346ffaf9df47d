package org.sightline.planning.internal.sonar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sightline.core.InputException;
import org.sightline.core.control.Controller;
import org.sightline.core.control.DriveCommand;
import org.sightline.core.control.Goal;
import org.sightline.core.result.Result;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Box;
import org.sightline.geometry.internal.PointIndex;
import org.sightline.planning.internal.Fixtures;
import org.sightline.safety.internal.Chassis;
import org.sightline.simulator.internal.Conditions;
import org.sightline.simulator.internal.Simulation;
import org.sightline.simulator.internal.Trial;
import org.sightline.simulator.internal.trials.GvgAnalysis;
import org.sightline.vehicle.internal.Equipment;

class GvgTest {
    @TempDir
    Path folder;

    private static List<Point> places(Result result, String event) {
        return Fixtures.table(result, "events").rows().stream()
                .filter(row -> row.getFirst().equals(event))
                .map(row -> new Point((double) row.get(1), (double) row.get(2)))
                .toList();
    }

    private static void assertGraph(Result result, int meets, double covered, double offset, double largest) {
        assertEquals(meets, Fixtures.number(result, "meet_points"));
        assertEquals(0, Fixtures.number(result, "false_meet_points"));
        assertEquals(covered, Fixtures.number(result, "covered_percent"), 0.005);
        assertEquals(offset, Fixtures.number(result, "offset_m"), 0.003);
        List<Object> offsets = Fixtures.table(result, "models").column("largest_offset_m");
        assertEquals(largest, (double) offsets.getFirst(), 0.01);
    }

    private static void assertNaiveGraph(Result result, int falseMeets, double covered) {
        assertEquals(falseMeets, Fixtures.number(result, "naive_false_meet_points"));
        List<Object> shares = Fixtures.table(result, "models").column("covered_percent");
        assertEquals(covered, (double) shares.getLast(), 0.01);
    }

    /** A rectangle's graph has two meet points, half its width from three walls, and an edge into each corner. */
    @Test
    void aRectangleGivesItsKnownGraph() throws InputException {
        Result result = new GvgAnalysis().run(Fixtures.run(Fixtures.room(new Box(-2, -1, 5, 2))));
        PointIndex meets = new PointIndex(places(result, "meet"));
        assertEquals(
                List.of(2, 4),
                List.of(meets.points().size(), places(result, "boundary").size()));
        assertEquals(0, Math.max(meets.clearance(new Point(-0.5, 0.5)), meets.clearance(new Point(3.5, 0.5))), 0.12);
        assertEquals(0, Fixtures.number(result, "naive_false_meet_points"));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.022, 0.10, 1", "2, 0.027, 0.13, 1", "3, 0.029, 0.09, 3"})
    void sharpCornersGiveAllFiveEventsAndFoolOnlyTheNaiveModel(int seed, double offset, double largest, int naive)
            throws Exception {
        Result result = new GvgAnalysis().run(Fixtures.run(Fixtures.example(folder, "sharp-corners"), "seed=" + seed));
        assertTrue(Fixtures.table(result, "events")
                .column("event")
                .containsAll(List.of("meet", "sharp meet", "post meet", "two sharp objects", "pre meet", "bump")));
        assertGraph(result, 10, 1, offset, largest);
        assertNaiveGraph(result, naive, 0.23);
        // The spike's tip is at 11.3 m, in the middle of a room 4 m wide.
        assertEquals(0, places(result, "post meet").getFirst().distance(new Point(9.3, 2)), 0.2);
    }

    @Test
    void aLoopAndADoorAreExplored() throws Exception {
        Result result = new GvgAnalysis().run(Fixtures.run(Fixtures.example(folder, "basement")));
        assertEquals(
                "every edge is traced",
                Fixtures.table(result, "models").column("outcome").getFirst());
        assertGraph(result, 13, 0.976, 0.028, 0.13);
        assertNaiveGraph(result, 11, 0.81);
    }

    /** The last direction alone is off by up to 13 cm. */
    @Property(seed = "1", tries = 30)
    void aCornerIsPlacedByItsRanges(@ForAll long seed) {
        Random random = new Random(seed);
        double cone = Math.toRadians(15);
        TrackedObstacle flank = new TrackedObstacle(Point.ORIGIN);
        for (double turn = random.nextDouble(), end = turn + 0.7; turn < end; turn += 0.03) {
            Point sonar = Point.polar(1, turn);
            flank.moveTo(new Contact(
                    sonar.minus(Point.polar(1 + 0.005 * random.nextGaussian(), cone * Math.rint(turn / cone))),
                    Optional.of(sonar)));
        }
        assertEquals(0, flank.corner(cone).length(), 0.04);
    }

    @Test
    void itLeavesTheGraphForATarget() throws Exception {
        Simulation simulation = new Simulation(
                Fixtures.example(folder, "flat"),
                Equipment.sonarRobot(),
                new Pose(1.5, 1.5, 0),
                new Conditions(1, 0, 0.005),
                1);
        Controller controller = new GvgDriving().create(Fixtures.run(Equipment.sonarRobot()));
        controller.accept(new Goal(0, new Point(11, 3)));
        assertEquals(
                "the target is reached",
                Trial.run(simulation, Chassis.of(Equipment.sonarRobot()), controller, 600, _ -> true)
                        .outcome());
        assertEquals(0, simulation.pose().position().distance(new Point(11, 3)), 0.4);
    }

    @Test
    void theGateStopsASonarRobotShortOfAWall() throws InputException {
        Simulation simulation = new Simulation(
                Fixtures.room(new Box(-2, -2, 3, 2)),
                Equipment.sonarRobot(),
                new Pose(0, 0, 0.3),
                new Conditions(1, 0, 0),
                1);
        Trial trial = Trial.run(
                simulation,
                Chassis.of(Equipment.sonarRobot()),
                _ -> Optional.of(new DriveCommand(9, 0)),
                20,
                _ -> true);
        assertTrue(trial.collisions() == 0 && trial.clearance() < 0.15, trial::toString);
    }
}
