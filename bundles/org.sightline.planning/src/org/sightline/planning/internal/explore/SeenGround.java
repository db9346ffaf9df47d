package org.sightline.planning.internal.explore;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.sightline.core.stream.Scan;
import org.sightline.freespace.internal.cse.SeenArea;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Box;
import org.sightline.geometry.internal.CellKeys;
import org.sightline.geometry.internal.ScanPlane;
import org.sightline.safety.internal.Chassis;
import org.sightline.streams.internal.scans.LaserPose;

/** A sparse grid of the ground that beams have passed over, or that the vehicle has stood on. */
public final class SeenGround implements SeenArea {
    /** In metres. */
    private static final double CELL_SIZE = 0.1;

    /** Cells are stored in square tiles, with two to this power along each side. */
    private static final int TILE_BITS = 6;

    private final Map<Long, BitSet> tiles = new HashMap<>();

    /**
     * Marks the ground under each beam, up to a reach. A beam without a return counts only if the laser states its
     * range limit.
     */
    public void add(Scan scan, LaserPose laser, double reach) {
        ScanPlane plane = ScanPlane.of(laser.inWorld());
        for (Scan.Beam beam : scan.beams()) {
            Point unit = Point.polar(1, beam.bearing());
            double range =
                    Math.min(Math.min(beam.hasReturn() ? beam.range() : scan.rangeLimit(), plane.toFloor(unit)), reach);
            if (range > 0) {
                mark(plane.origin().plan(), plane.place(unit.times(range)));
            }
        }
    }

    public void add(Chassis chassis, Pose pose) {
        Box box = chassis.footprint();
        for (double y = box.minY(); y <= box.maxY(); y += CELL_SIZE / 2) {
            mark(pose.toWorld(new Point(box.minX(), y)), pose.toWorld(new Point(box.maxX() + CELL_SIZE, y)));
        }
    }

    @Override
    public boolean sees(Point place) {
        long column = (long) Math.floor(place.x() / CELL_SIZE);
        long row = (long) Math.floor(place.y() / CELL_SIZE);
        return tiles.containsKey(tile(column, row))
                && tiles.get(tile(column, row)).get(bit(column, row));
    }

    private void mark(Point from, Point to) {
        int steps = (int) Math.ceil(from.distance(to) / CELL_SIZE);
        long key = 0;
        BitSet cells = new BitSet(0);
        for (int step = 0; step < steps; step++) {
            long column = (long) Math.floor((from.x() + (to.x() - from.x()) * step / steps) / CELL_SIZE);
            long row = (long) Math.floor((from.y() + (to.y() - from.y()) * step / steps) / CELL_SIZE);
            if (step == 0 || tile(column, row) != key) {
                key = tile(column, row);
                cells = tiles.computeIfAbsent(key, _ -> new BitSet());
            }
            cells.set(bit(column, row));
        }
    }

    private static long tile(long column, long row) {
        return CellKeys.of(column >> TILE_BITS, row >> TILE_BITS);
    }

    private static int bit(long column, long row) {
        int mask = (1 << TILE_BITS) - 1;
        return (int) ((row & mask) << TILE_BITS | column & mask);
    }
}
