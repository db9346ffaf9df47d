package org.sightline.streams.internal.scans;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.PointIndex;

/** Finds the flakes in a run of scans. A speck that stays in its place is a pole or a twig, and no flake. */
public final class FlakeFilter {
    private static final int MEMORY = 3;
    /** Within so far, a speck is in the same place. Close to the laser, flakes are too dense for that much. */
    private static final double SAME_PLACE = 0.06;

    private static final double SAME_PLACE_PER_METRE = 0.02;

    private final Deque<PointIndex> earlier = new ArrayDeque<>();

    /** The beams of the next scan that met a flake. */
    public BitSet flakes(Scan scan) {
        Mount laser = LaserPose.of(scan).inWorld();
        BitSet flakes = new Flakes(scan).specks();
        List<Point> specks = new ArrayList<>();
        for (int beam : flakes.stream().toArray()) {
            Point place = laser.toVehicle(scan.beams().get(beam).end()).plan();
            specks.add(place);
            double within = Math.min(
                    SAME_PLACE, SAME_PLACE_PER_METRE * scan.beams().get(beam).range());
            flakes.set(
                    beam,
                    earlier.stream()
                                    .filter(old -> old.clearance(place) <= within)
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
