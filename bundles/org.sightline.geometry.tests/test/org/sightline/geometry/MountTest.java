package org.sightline.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.math.Vector3D;

class MountTest {
    @Test
    void aPositivePitchLooksDownAndAPositiveRollLiftsTheLeft() {
        Point3 ahead = Mount.above(1, Math.PI / 6).toVehicle(new Point(2, 0));
        assertEquals(Math.sqrt(3), ahead.x(), 1e-12);
        assertEquals(0, ahead.z(), 1e-12);
        assertEquals(
                2,
                Mount.above(1, 0)
                        .tilted(Math.PI / 6, 0)
                        .toVehicle(new Point(0, 2))
                        .z(),
                1e-12);
    }

    @Property(seed = "4", tries = 100)
    void keepsRanges(@ForAll long seed) {
        Random random = new Random(seed);
        Mount mount =
                new Mount(new Point3(1, 2, 3), random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        Point3 end = mount.toVehicle(Point.polar(7, random.nextGaussian()));
        assertEquals(7, new Vector3D(end.x() - 1, end.y() - 2, end.z() - 3).length(), 1e-12);
    }
}
