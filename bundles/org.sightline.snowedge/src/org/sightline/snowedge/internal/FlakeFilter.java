package org.sightline.snowedge.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.sightline.core.internal.scans.LaserPose;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.PointIndex;

/** Finds the flakes in a run of scans. A speck that stays in its place is a pole or a twig, and no flake. */
public final class FlakeFilter {
    private static final int MEMORY = 3;
    private static final double SAME_PLACE = 0.06;

    private final Deque<PointIndex> earlier = new ArrayDeque<>();

    /** The beams of the next scan that met a flake. */
    public BitSet flakes(Scan scan) {
        Mount laser = LaserPose.of(scan).inWorld();
        BitSet flakes = new Flakes(scan).specks();
        List<Point> specks = new ArrayList<>();
        for (int beam : flakes.stream().toArray()) {
            Point place = laser.toVehicle(scan.beams().get(beam).end()).plan();
            specks.add(place);
            flakes.set(
                    beam,
                    earlier.stream()
                                    .filter(old -> old.clearance(place) <= SAME_PLACE)
                                    .count()
                            < 2);
        }
        earlier.add(new PointIndex(specks));
        if (earlier.size() > MEMORY) {
            earlier.remove();
        }
        return flakes;
    }
}
