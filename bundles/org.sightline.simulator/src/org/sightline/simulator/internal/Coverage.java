package org.sightline.simulator.internal;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Grid;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Box;
import org.sightline.geometry.internal.Polylines;
import org.sightline.model.Site;
import org.sightline.site.internal.Face;
import org.sightline.streams.internal.scans.LaserPose;

/** How much of the floor that can be reached from a start a laser's beams have passed over, by the true poses. */
public final class Coverage {
    private static final double CELL = 0.1;
    /** A cell this near to a wall is no floor. */
    private static final double SKIRTING = 0.1;

    private final Grid grid;
    private final BitSet reachable = new BitSet();
    private final BitSet seen = new BitSet();

    /** In a site that its walls enclose. */
    public Coverage(Site site, Point start) {
        List<Face> walls = Face.of(site);
        Box box = Box.around(walls.stream()
                .flatMap(wall -> Stream.of(wall.from(), wall.to()))
                .toList());
        grid = new Grid(
                new Pose(box.minX(), box.minY(), 0),
                CELL,
                (int) (box.width() / CELL) + 1,
                (int) (box.height() / CELL) + 1);
        Deque<Point> open = new ArrayDeque<>(List.of(grid.middle(grid.indexAt(start))));
        while (!open.isEmpty()) {
            Point place = open.pop();
            int cell = grid.indexAt(place);
            if (cell >= 0
                    && !reachable.get(cell)
                    && walls.stream().allMatch(wall -> Polylines.distance(place, wall.from(), wall.to()) > SKIRTING)) {
                reachable.set(cell);
                IntStream.range(0, 4).forEach(side -> open.push(place.plus(Point.polar(CELL, side * Math.PI / 2))));
            }
        }
    }

    public void add(Scan scan, Pose vehicle) {
        Mount mount = scan.mount().orElseThrow();
        LaserPose laser = new LaserPose(vehicle.then(LaserPose.onVehicle(mount)), mount);
        for (Point3 hit : laser.returns(scan)) {
            Polylines.sample(List.of(laser.sensor().position(), hit.plan()), CELL).stream()
                    .mapToInt(grid::indexAt)
                    .filter(cell -> cell >= 0)
                    .forEach(seen::set);
        }
    }

    public double share() {
        return (double) reachable.stream().filter(seen::get).count() / reachable.cardinality();
    }
}
