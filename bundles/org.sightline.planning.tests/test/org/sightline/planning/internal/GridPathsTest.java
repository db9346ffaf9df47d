package org.sightline.planning.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Box;
import org.sightline.geometry.internal.PointIndex;
import org.sightline.geometry.internal.Polylines;

class GridPathsTest {
    private static final PointIndex WALL =
            new PointIndex(Polylines.sample(List.of(new Point(2, -1), new Point(2, 1)), 0.02));

    /**
     * The taut string round the wall's end has two tangents and an arc. A grid adds up to 8%, and comfort some more.
     */
    @Test
    void aPathGoesRoundAWallWithRoomToSpare() {
        Point goal = new Point(4, 0);
        List<Point> path = GridAStar.among(WALL, 0.3, Point.ORIGIN, goal)
                .between(Point.ORIGIN, goal, 0, 20)
                .orElseThrow();
        double taut = 2 * (Math.sqrt(5 - 0.09) + 0.3 * (Math.atan(0.5) + Math.asin(0.3 / Math.sqrt(5))));
        assertTrue(
                Polylines.length(path) >= taut && Polylines.length(path) < 1.15 * taut,
                () -> Polylines.length(path) + " against " + taut);
        assertTrue(path.stream().allMatch(place -> WALL.clearance(place) >= 0.3));
        assertEquals(
                Optional.empty(), GridAStar.among(WALL, 0.3, Point.ORIGIN, goal).between(Point.ORIGIN, goal, 0, 4.5));
    }

    @Test
    void aSearchForWhatIsWalledInEnds() {
        PointIndex box = new PointIndex(Polylines.sample(new Box(1, 1, 3, 3).outline(), 0.05));
        assertEquals(
                Optional.empty(),
                GridAStar.among(box, 0.2, Point.ORIGIN, new Point(2, 2))
                        .between(Point.ORIGIN, new Point(2, 2), 0, Double.POSITIVE_INFINITY));
    }
}
