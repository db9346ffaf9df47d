package org.sightline.simulator.internal.scenes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;
import org.sightline.site.internal.Face;

class WallGridTest {
    /** Rays start inside the grid and outside it, and a third run along an axis. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 10, 500})
    void meetsWhatTryingEveryWallMeets(int count) {
        Random random = new Random(count);
        List<Face> faces = Stream.generate(() -> new Point(random.nextInt(40), random.nextInt(20)))
                .limit(count)
                .map(from -> new Face(
                        from,
                        from.plus(new Point(random.nextInt(-5, 6), random.nextInt(-2, 3))),
                        random.nextDouble(0.2, 2)))
                .toList();
        WallGrid grid = new WallGrid(faces);
        for (int i = 0; i < 3000; i++) {
            Point3 origin = new Point3(random.nextDouble(-30, 70), random.nextDouble(-20, 40), 1);
            Point plan = i % 3 > 0
                    ? Point.polar(1, random.nextDouble(Math.TAU))
                    : i % 2 == 0 ? new Point(-1, 0) : new Point(0, 1);
            Point3 direction = new Point3(plan.x(), plan.y(), random.nextGaussian() * 0.02);
            assertEquals(new WallScene(faces).cast(origin, direction, 60), grid.cast(origin, direction, 60));
        }
    }
}
