package org.sightline.freespace.internal.cse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sightline.freespace.internal.cse.Scenes.line;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.PointIndex;
import org.sightline.simulator.internal.scenes.Scene;
import org.sightline.simulator.internal.scenes.SimulatedLaser;
import org.sightline.simulator.internal.scenes.WallScene;
import org.sightline.site.internal.Face;

class FrontierTest {
    private static final List<List<Point>> CORNER = List.of(line(-3, -1, 7, -1, 7, 9), line(-3, 1, 5, 1, 5, 9));

    private static ScanView view(List<List<Point>> walls, double maxRange, Mount mount) {
        Scene scene = new WallScene(
                walls.stream().flatMap(wall -> Face.along(wall, 2.5).stream()).toList());
        Scan scan =
                new SimulatedLaser(Math.PI, 361, maxRange, 0.005).scan(0, 0, scene, Pose.ORIGIN, mount, new Random(1));
        return new ScanView(scan, Pose.ORIGIN, mount, 0.1);
    }

    private static FreeSpace expand(ScanView view, SeenArea sight, Optional<Point> target) {
        return FreeSpace.of(
                new Expander(new PointIndex(view.obstacles()), sight, Expander.Settings.DEFAULT, Pose.ORIGIN),
                Choice.WIDEST,
                target,
                () -> {});
    }

    @Test
    void theShadowBehindACornerIsAFrontier() {
        ScanView view = view(CORNER, 80, Mount.above(0.75, 0));
        FreeSpace space = expand(view, view, Optional.of(new Point(6, 5)));
        assertEquals(SectorPath.End.FRONTIER, space.way().end());
        assertEquals(1, space.expansion().frontiers().size());
        assertEquals(0, space.expansion().frontiers().getFirst().chord().left().distance(new Point(5, 1)), 0.25);
        assertTrue(space.smoothPath().stream()
                .allMatch(place -> place.y() < place.x() / 5 + 1e-6 || place.length() < 0.4));
        assertTrue(space.smoothPath().stream()
                .noneMatch(space.expansion().frontiers().getFirst().chord()::isPassedBy));
        assertEquals(
                SectorPath.End.UNBOUNDED,
                expand(view, SeenArea.EVERYTHING, Optional.empty()).way().end());
    }

    @ParameterizedTest
    @EnumSource(Choice.class)
    void theBlindAreaBesideTheLaserIsNoWayToGo(Choice choice) {
        ScanView view = view(
                List.of(line(-3, 1.5, 3, 1.5, 3, 0.5), line(-3, -1.5, 3, -1.5, 3, -0.5), line(7, -9, 7, 9)),
                80,
                Mount.above(0.75, 0));
        SectorPath way = SectorPath.by(
                new Expander(new PointIndex(view.obstacles()), view, Expander.Settings.DEFAULT, Pose.ORIGIN), choice);
        assertTrue(way.centres().getLast().x() > 2.5, way.centres().getLast().toString());
    }

    @Test
    void theRangeLimitIsAFrontier() {
        ScanView view = view(CORNER, 4, Mount.above(0.75, 0));
        SectorPath way = expand(view, view, Optional.empty()).way();
        assertEquals(SectorPath.End.FRONTIER, way.end());
        assertEquals(3.7, way.centres().getLast().x(), 0.2);
    }

    @Test
    void aPitchedLaserSeesFreeFloorAndNoWallAcrossTheCorridor() {
        ScanView view = view(CORNER, 80, Mount.above(0.75, Math.toRadians(10)));
        assertTrue(view.obstacles().stream().allMatch(point -> Math.abs(Math.abs(point.y()) - 1) < 0.03));
        SectorPath way = expand(view, view, Optional.empty()).way();
        assertEquals(SectorPath.End.FRONTIER, way.end());
        assertEquals(
                (0.75 - 0.1) / Math.tan(Math.toRadians(10)),
                way.centres().getLast().x(),
                0.15);
    }

    @Test
    void anOpenFloorIsFreeOnlyAsFarAsItWasSeen() {
        ScanView view = view(List.of(), 80, Mount.above(0.75, Math.toRadians(10)));
        assertEquals(List.of(), view.obstacles());
        SectorPath way = expand(view, view, Optional.of(new Point(9, 0))).way();
        assertEquals(SectorPath.End.FRONTIER, way.end());
        assertTrue(way.centres().getLast().x() < 4);
    }
}
