package org.sightline.geometry.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sightline.geometry.Point;

class PredicatesTest {
    @Test
    void tellsTheSideOfPointsOneUlpFromALine() {
        for (int i = 0; i < 32; i++) {
            for (int j = 0; j < 32; j++) {
                Point near = new Point(0.5 + i * Math.ulp(0.5), 0.5 + j * Math.ulp(0.5));
                assertEquals(Integer.signum(j - i), Predicates.orientation(near, new Point(12, 12), new Point(24, 24)));
            }
        }
    }

    @Test
    void tellsPointsOneUlpFromACircle() {
        double far = 1 << 22;
        Point a = new Point(far + 5, 0);
        Point b = new Point(far + 3, 4);
        Point c = new Point(far - 4, 3);
        assertEquals(0, Predicates.inCircle(a, b, c, new Point(far, -5)));
        assertEquals(1, Predicates.inCircle(a, b, c, new Point(far, Math.nextUp(-5.0))));
        assertEquals(-1, Predicates.inCircle(a, b, c, new Point(far, Math.nextDown(-5.0))));
    }

    @Test
    void aSquareGetsExactlyOneDiagonal() {
        List<Point> square =
                new ArrayList<>(List.of(new Point(0, 0), new Point(1, 0), new Point(1, 1), new Point(0, 1)));
        List<Boolean> inside = new ArrayList<>();
        for (int turn = 0; turn < 4; turn++) {
            inside.add(Predicates.inCirclePerturbed(square.get(0), square.get(1), square.get(2), square.get(3)));
            Collections.rotate(square, 1);
        }
        boolean first = inside.getFirst();
        assertEquals(List.of(first, !first, first, !first), inside);
    }
}
