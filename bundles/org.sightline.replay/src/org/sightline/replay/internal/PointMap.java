package org.sightline.replay.internal;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;
import org.sightline.geometry.Pose;
import org.sightline.streams.internal.scans.FlakeFilter;
import org.sightline.streams.internal.scans.LaserPose;
import org.sightline.streams.internal.scans.ThinnedPoints;

/** What the scans have hit above the floor, each place with the time at which it was first seen. */
final class PointMap {

    private static final int MAX_POINTS = 50_000;

    /** Returns below this height, in metres, are the floor, unless the laser itself is lower. */
    private static final double FLOOR_HEIGHT = 0.1;

    /** Returns from farther away than this many metres are not mapped. */
    private static final double MAX_RANGE = 30;
    /** A scan adds nothing new until the laser has moved so far, in metres and radians, or a second has passed. */
    private static final double MIN_MOVE = 0.1;

    private final Map<String, Laser> lasers = new HashMap<>();
    /** Each point's z holds the time at which it was first seen. */
    private final ThinnedPoints<Point3> points = new ThinnedPoints<>(Point3::plan, MAX_POINTS);

    private record Laser(Pose pose, double time, FlakeFilter filter) {}

    void add(Scan scan, double time) {
        LaserPose placement = LaserPose.of(scan);
        Laser last =
                lasers.getOrDefault(scan.topic(), new Laser(Pose.ORIGIN, Double.NEGATIVE_INFINITY, new FlakeFilter()));
        Pose move = last.pose.to(placement.sensor());
        if (scan.pose().isEmpty()
                || move.position().length() + Math.abs(move.heading()) < MIN_MOVE && time - last.time < 1) {
            return;
        }
        lasers.put(scan.topic(), new Laser(placement.sensor(), time, last.filter));
        BitSet flakes = last.filter.flakes(scan);
        Mount laser = placement.inWorld();
        for (int i = 0; i < scan.beams().size(); i++) {
            if (scan.beams().get(i).range() <= MAX_RANGE && !flakes.get(i)) {
                Point3 hit = laser.toVehicle(scan.beams().get(i).end());
                if (hit.z() >= Math.min(FLOOR_HEIGHT, laser.position().z() - 1e-6)) {
                    points.add(new Point3(hit.x(), hit.y(), time));
                }
            }
        }
    }

    List<Point> until(double time) {
        return points.points().stream()
                .takeWhile(point -> point.z() <= time)
                .map(Point3::plan)
                .toList();
    }
}
