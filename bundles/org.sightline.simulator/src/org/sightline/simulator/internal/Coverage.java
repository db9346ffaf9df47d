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

/** The share of the reachable floor that a laser's beams have passed over, by the true poses. */
public final class Coverage {
    /** In metres. */
    private static final double CELL_SIZE = 0.1;
    /** A cell within this many metres of a wall does not count as floor. */
    private static final double WALL_MARGIN = 0.1;

    private final Grid grid;
    private final BitSet reachable = new BitSet();
    private final BitSet seen = new BitSet();

    /** Finds the reachable floor by a flood fill from the start. The site's walls must enclose it. */
    public Coverage(Site site, Point start) {
        List<Face> walls = Face.of(site);
        Box box = Box.around(walls.stream()
                .flatMap(wall -> Stream.of(wall.from(), wall.to()))
                .toList());
        grid = new Grid(
                new Pose(box.minX(), box.minY(), 0),
                CELL_SIZE,
                (int) (box.width() / CELL_SIZE) + 1,
                (int) (box.height() / CELL_SIZE) + 1);
        Deque<Point> open = new ArrayDeque<>(List.of(grid.middle(grid.indexAt(start))));
        while (!open.isEmpty()) {
            Point place = open.pop();
            int cell = grid.indexAt(place);
            if (cell >= 0
                    && !reachable.get(cell)
                    && walls.stream()
                            .allMatch(wall -> Polylines.distance(place, wall.from(), wall.to()) > WALL_MARGIN)) {
                reachable.set(cell);
                IntStream.range(0, 4)
                        .forEach(side -> open.push(place.plus(Point.polar(CELL_SIZE, side * Math.PI / 2))));
            }
        }
    }

    public void add(Scan scan, Pose vehicle) {
        Mount mount = scan.mount().orElseThrow();
        LaserPose laser = new LaserPose(vehicle.then(LaserPose.onVehicle(mount)), mount);
        for (Point3 hit : laser.returns(scan)) {
            Polylines.sample(List.of(laser.sensor().position(), hit.plan()), CELL_SIZE).stream()
                    .mapToInt(grid::indexAt)
                    .filter(cell -> cell >= 0)
                    .forEach(seen::set);
        }
    }

    public double share() {
        return (double) reachable.stream().filter(seen::get).count() / reachable.cardinality();
    }
}
