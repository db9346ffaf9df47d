package org.sightline.freespace.internal.cse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sightline.freespace.internal.cse.Scenes.box;
import static org.sightline.freespace.internal.cse.Scenes.expand;
import static org.sightline.freespace.internal.cse.Scenes.line;
import static org.sightline.freespace.internal.cse.Scenes.walls;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sightline.geometry.Circle;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Angles;
import org.sightline.geometry.internal.Polylines;

/** The situations of the paper's figures 6 and 7. */
class PaperFiguresTest {
    private static Point at(SectorPath way, double x) {
        return way.centres().stream()
                .min(Comparator.comparingDouble(centre -> Math.abs(centre.x() - x)))
                .orElseThrow();
    }

    @Test
    void anObstacleInACorridorLeavesTwoPathsAndIsACluster() {
        Expander expander = walls(Pose.ORIGIN, List.of(line(-3, 2, 14, 2), line(-3, -2, 14, -2), box(5, -0.3, 6, 0.5)));
        SectorPath left = SectorPath.by(expander, Choice.LEFT);
        SectorPath right = SectorPath.by(expander, Choice.RIGHT);
        assertEquals(1.25, at(left, 5.5).y(), 1e-3);
        assertEquals(-1.15, at(right, 5.5).y(), 1e-3);
        assertEquals(right.centres(), SectorPath.by(expander, Choice.WIDEST).centres());
        for (SectorPath way : List.of(left, right)) {
            assertEquals(SectorPath.End.UNBOUNDED, way.end());
            assertEquals(0, at(way, 12).y(), 1e-3);
            assertEquals(10, way.sectors().getLast().circle().radius(), 1e-9);
        }
        List<Loop> loops = expand(expander).loops();
        assertEquals(1, loops.size());
        assertEquals(
                Set.copyOf(Polylines.sample(box(5, -0.3, 6, 0.5), 0.05)),
                Set.copyOf(loops.getFirst().cluster()));
    }

    @ParameterizedTest
    @CsvSource({"0.9, true", "0.8, true", "0.79, false"})
    void aDoorIsPassedIfItIsWideEnough(double width, boolean passes) {
        Expander expander =
                walls(Pose.ORIGIN, List.of(box(-3, -1, 12, 5), line(-3, 1, 4, 1), line(4 + width, 1, 12, 1)));
        Expansion expansion = expand(expander);
        assertEquals(
                passes,
                expansion.sectors().stream().anyMatch(sector -> sector.centre().y() > 1));
        SectorPath way = SectorPath.towards(expander, expansion, new Point(8, 3));
        assertEquals(passes, way.end() == SectorPath.End.TARGET);
        assertEquals(
                passes,
                SectorPath.by(expander, Choice.LEFT)
                                .sectors()
                                .getLast()
                                .centre()
                                .y()
                        > 1);
        if (passes) {
            assertEquals(width / 2, way.clearance(expander.points()), 1e-9);
        }
    }

    @ParameterizedTest
    @EnumSource(Choice.class)
    void aCornerIsRoundedWhateverTheChoice(Choice choice) {
        Expander expander = walls(Pose.ORIGIN, List.of(line(-3, -1, 7, -1, 7, 9), line(-3, 1, 5, 1, 5, 9)));
        SectorPath way = SectorPath.by(expander, choice);
        assertEquals(SectorPath.End.UNBOUNDED, way.end());
        assertEquals(6, way.sectors().getLast().centre().x(), 1e-9);
        // The largest circle touches both outer walls and the inner corner.
        double largest = way.sectors().stream()
                .filter(sector -> sector.kind() == Sector.Kind.BOUNDED)
                .mapToDouble(sector -> sector.circle().radius())
                .max()
                .orElseThrow();
        assertEquals(2 * (2 - Math.sqrt(2)), largest, 2e-3);
        assertEquals(1, expand(expander).deadEnds().size());

        int straight = way.centres().indexOf(at(way, 3));
        assertEquals(0.6, way.leftMargin(0.4).get(straight).y(), 1e-3);
        assertEquals(-0.6, way.rightMargin(0.4).get(straight).y(), 1e-3);

        List<Point> smooth = BezierPath.of(expander, way).stream().distinct().toList();
        for (int i = 2; i < smooth.size(); i++) {
            double turn = smooth.get(i).minus(smooth.get(i - 1)).angle()
                    - smooth.get(i - 1).minus(smooth.get(i - 2)).angle();
            assertTrue(smooth.get(i).distance(smooth.get(i - 1)) < 1e-9
                    || smooth.get(i - 2).distance(smooth.get(i - 1)) < 1e-9
                    || Math.abs(Angles.wrap(turn)) < Math.toRadians(15));
        }
    }

    @Test
    void aDeadEndForksIntoItsCornersAndTheRestartLeadsOut() {
        Expander expander = walls(Pose.ORIGIN, List.of(line(-3, 1, 6, 1, 6, -1, -3, -1)));
        FreeSpace space = FreeSpace.of(expander, Choice.LEFT, Optional.empty(), () -> {});
        assertEquals(SectorPath.End.DEAD_END, space.way().end());
        assertEquals(2, space.expansion().deadEnds().size());
        for (Sector end : space.expansion().deadEnds()) {
            assertEquals(6 - end.centre().x(), 1 - Math.abs(end.centre().y()), 0.05);
        }
        SectorPath back = space.wayBack().orElseThrow();
        assertEquals(space.way().centres().getLast(), back.centres().getFirst());
        assertEquals(SectorPath.End.UNBOUNDED, back.end());
        assertTrue(back.centres().getLast().x() < -3);
    }

    @Test
    void aRestartInAWideDeadEndFindsAReturnPathOnEachSide() {
        Expander expander = walls(new Pose(5.2, 0, 0), List.of(line(-3, 2.5, 6, 2.5, 6, -2.5, -3, -2.5)));
        SectorPath left = SectorPath.by(expander, Choice.LEFT);
        SectorPath right = SectorPath.by(expander, Choice.RIGHT);
        assertTrue(left.centres().stream().anyMatch(centre -> centre.y() > 1));
        assertTrue(right.centres().stream().anyMatch(centre -> centre.y() < -1));
        assertTrue(
                left.centres().getLast().x() < -3 && right.centres().getLast().x() < -3);
    }

    @Test
    void aVehicleWithItsNoseAtAWallTurnsRound() {
        Expander expander = walls(new Pose(5.7, 0, 0), List.of(line(-3, 1, 6, 1, 6, -1, -3, -1)));
        FreeSpace space = FreeSpace.of(expander, Choice.WIDEST, Optional.empty(), () -> {});
        assertEquals(SectorPath.End.DEAD_END, space.way().end());
        assertEquals(SectorPath.End.UNBOUNDED, space.wayBack().orElseThrow().end());
    }

    @Test
    void aStartBesideAWallOrInATightCorridorGetsGoing() {
        assertEquals(
                SectorPath.End.UNBOUNDED,
                SectorPath.by(
                                walls(new Pose(0, 0.8, 0), List.of(line(-3, 1, 9, 1), line(-3, -1, 9, -1))),
                                Choice.WIDEST)
                        .end());
        assertEquals(
                SectorPath.End.UNBOUNDED,
                SectorPath.by(
                                walls(Pose.ORIGIN, List.of(line(-3, 0.41, 9, 0.41), line(-3, -0.41, 9, -0.41))),
                                Choice.WIDEST)
                        .end());
    }

    @Test
    void aRingCorridorIsALoopThroughTheStart() {
        Expander expander = walls(Pose.ORIGIN, List.of(box(-6, -1, 6, 9), box(-4, 1, 4, 7)));
        assertEquals(SectorPath.End.LOOP, SectorPath.by(expander, Choice.RIGHT).end());
        assertEquals(
                List.of(560),
                expand(expander).loops().stream()
                        .map(loop -> loop.cluster().size())
                        .toList());
    }

    @Test
    void aWayEndsAtItsTargetOrAsNearAsThereIsRoom() {
        Expander gate = Scenes.points(Pose.ORIGIN, line(2, 1, 2, -1));
        assertEquals(
                5,
                SectorPath.towards(gate, expand(gate), new Point(5, 0))
                        .sectors()
                        .getLast()
                        .travel(),
                1e-3);
        Expander room = walls(Pose.ORIGIN, List.of(new Circle(Point.ORIGIN, 3).outline(360)));
        assertEquals(
                new Point(2.5, 0),
                SectorPath.towards(room, expand(room), new Point(2.5, 0))
                        .centres()
                        .getLast());
        assertEquals(
                2.6,
                SectorPath.towards(room, expand(room), new Point(2.9, 0))
                        .centres()
                        .getLast()
                        .x(),
                1e-3);
    }

    @Test
    void aHallWiderThanTheDefaultRadiusIsBounded() {
        Expansion expansion = expand(walls(new Pose(-18, 0, 0), List.of(box(-20, -15, 20, 15))));
        assertEquals(
                15,
                expansion.sectors().stream()
                        .mapToDouble(sector -> sector.circle().radius())
                        .max()
                        .orElseThrow(),
                1e-3);
    }
}
