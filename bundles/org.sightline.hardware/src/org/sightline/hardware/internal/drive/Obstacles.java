package org.sightline.hardware.internal.drive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sightline.core.internal.scans.Flakes;
import org.sightline.core.internal.scans.LaserPose;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.CellKeys;
import org.sightline.geometry.internal.ScanPlane;

/**
 * What the lasers have seen above the floor. It is remembered when it passes out of view, beside the vehicle or
 * under a tilted beam, and forgotten when a beam sees through its place.
 */
public final class Obstacles {
    private static final double CELL = 0.05;
    private static final double FLOOR = 0.1;
    /** A vehicle sways, so the floor may seem to rise by so much for each metre of range. */
    private static final double SWAY = 0.02;

    private static final double SEEN_THROUGH = 0.12;
    /** Beams must pass a place by this much on both sides, or a thin wall would vanish when it is seen edge on. */
    private static final double BESIDE = 0.06;
    /** A beam that passes less far under the highest hit on a thing may be passing over it. */
    private static final double UNDER_TOP = 0.03;
    /** What was hit over so much height is an upright face. The rest is the top of something, or was barely seen. */
    private static final double FACE = 0.05;
    /** A scan with a greater share of lone returns is taken in a snowfall. */
    private static final double SNOWING = 0.06;
    /** In a snowfall, a place counts once so many of the last eight scans had a surface or a lone return in it. */
    private static final int SURFACE_HITS = 3;

    private static final int SPECK_HITS = 6;
    private static final int MEMORY = 8;

    private final double reach;
    private final double keep;
    private final Map<Long, Spot> byCell = new HashMap<>();
    /** The same, since every scan goes through all of them, and a list is quicker for that. */
    private final List<Spot> spots = new ArrayList<>();

    private long scans;
    private double lane = Double.POSITIVE_INFINITY;

    private static final class Spot {
        private final long cell;
        private double x;
        private double y;
        private double top;
        private double bottom = Double.POSITIVE_INFINITY;
        private int hits;
        private long lastScan;
        private boolean isConfirmed;

        Spot(long cell) {
            this.cell = cell;
        }

        Point place() {
            return new Point(x, y);
        }
    }

    /** Takes in what lies within a reach, and keeps what lies within a distance. */
    public Obstacles(double reach, double keep) {
        this.reach = reach;
        this.keep = keep;
    }

    /** From now on, what passes under a tilted beam is kept only so far to either side of the laser. */
    public void keepLowThingsWithin(double halfWidth) {
        lane = halfWidth;
    }

    /** A scan without a pose cannot be joined to the others, and takes their place. */
    public void add(Scan scan) {
        scans++;
        ScanPlane plane = ScanPlane.of(LaserPose.of(scan).inWorld());
        List<Scan.Beam> beams = scan.beams();
        BitSet specks = new Flakes(scan).specks();
        boolean isSnowing = specks.cardinality() > SNOWING * beams.size();

        double[] bearings = beams.stream().mapToDouble(Scan.Beam::bearing).toArray();
        spots.removeIf(spot -> (!spot.isConfirmed && scans - spot.lastScan >= MEMORY
                        || scan.pose().isEmpty() && scans - spot.lastScan > 1
                        || isGone(spot, plane, bearings, beams, isSnowing))
                && byCell.remove(spot.cell, spot));
        for (int i = 0; i < beams.size(); i++) {
            Scan.Beam beam = beams.get(i);
            if (beam.range() <= reach) {
                Point end = beam.end();
                double height = plane.height(end);
                if (height
                        >= Math.min(FLOOR + SWAY * beam.range(), plane.origin().z() - 0.02)) {
                    hit(plane.place(end), height, isSnowing ? specks.get(i) ? SPECK_HITS : SURFACE_HITS : 1);
                }
            }
        }
    }

    public void clear() {
        spots.clear();
        byCell.clear();
    }

    public List<Point> near(Point place, double distance) {
        return spots.stream()
                .filter(spot -> spot.isConfirmed && spot.place().distance(place) <= distance)
                .map(Spot::place)
                .toList();
    }

    private void hit(Point place, double height, int needed) {
        Spot spot = byCell.computeIfAbsent(CellKeys.at(place, CELL), cell -> {
            spots.add(new Spot(cell));
            return spots.getLast();
        });
        Point mean = spot.hits == 0 ? place : spot.place().towards(place, 0.2);
        spot.x = mean.x();
        spot.y = mean.y();
        spot.top = Math.max(spot.top, height);
        spot.bottom = Math.min(spot.bottom, height);
        spot.hits = (spot.hits << Math.min(scans - spot.lastScan, MEMORY) | 1) & (1 << MEMORY) - 1;
        spot.lastScan = scans;
        spot.isConfirmed |= Integer.bitCount(spot.hits) >= needed;
    }

    /**
     * The beams on both sides must have reached past it. To clear a face, they must not have gone over it. In a
     * snowfall they may, or flakes, and banks that slipping wheels have misplaced, would block the road for good.
     */
    private boolean isGone(Spot spot, ScanPlane plane, double[] bearings, List<Scan.Beam> beams, boolean isSnowing) {
        double distance = spot.place().distance(plane.origin().plan());
        if (distance > reach) {
            return distance > keep;
        }
        Point scanned = plane.scanned(spot.place());
        boolean isFace = !isSnowing && spot.top - spot.bottom >= FACE;
        boolean isKept = isSnowing || Math.abs(scanned.y()) <= lane;
        if (isKept && plane.height(scanned) > spot.top + (isFace ? -UNDER_TOP : FLOOR)) {
            return false;
        }
        int found = Arrays.binarySearch(bearings, scanned.angle());
        int after = found >= 0 ? found : -found - 1;
        if (after < 2 || after > bearings.length - 2) {
            return false;
        }
        double least = scanned.length() + SEEN_THROUGH;
        // In a snowfall, many beams side by side are never all clear.
        int side = isSnowing
                ? 2
                : Math.clamp(
                        (long) Math.ceil(BESIDE / scanned.length() / (bearings[after] - bearings[after - 1])),
                        2,
                        bearings.length);
        // No return may be open space, or something black.
        return after >= side
                && after + side <= bearings.length
                && allReach(beams, after - side, after + side, least)
                && (beams.get(after).hasReturn() || scans - spot.lastScan > 10 * MEMORY);
    }

    private static boolean allReach(List<Scan.Beam> beams, int from, int to, double range) {
        int beam = from;
        while (beam < to && beams.get(beam).range() > range) {
            beam++;
        }
        return beam == to;
    }
}
