package org.sightline.simulator.internal.scenes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.site.internal.Face;

class SimulatedLaserTest {
    private static final SimulatedLaser EXACT = new SimulatedLaser(Math.PI / 2, 5, 80, 0);

    @Test
    void meetsLevelGroundWhereTrigonometrySays() {
        for (Scene scene : List.of(new WallScene(List.of()), new GroundScene(_ -> 0, 0.3))) {
            for (Scan.Beam beam : EXACT.scan(0, 0, scene, new Pose(3, 4, 1), Mount.above(1.65, 0.2), new Random(1))
                    .beams()) {
                assertEquals(1.65 / Math.sin(0.2) / Math.cos(beam.bearing()), beam.range(), 1e-5);
            }
        }
    }

    @Test
    void seesOverALowWall() {
        Scene scene = new WallScene(List.of(
                new Face(new Point(-9, 2), new Point(9, 2), 0.4), new Face(new Point(-9, 5), new Point(9, 5), 2)));
        for (Scan.Beam beam : EXACT.scan(0, 0, scene, new Pose(0, 0, Math.PI / 2), Mount.above(0.5, 0), new Random(1))
                .beams()) {
            assertEquals(5 / Math.cos(beam.bearing()), beam.range(), 1e-9);
        }
    }
}
