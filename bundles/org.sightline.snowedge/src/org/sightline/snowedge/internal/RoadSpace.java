package org.sightline.snowedge.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Layer;
import org.sightline.core.result.Pen;
import org.sightline.core.stream.Scan;
import org.sightline.freespace.internal.cse.Choice;
import org.sightline.freespace.internal.cse.Expander;
import org.sightline.freespace.internal.cse.FreeSpace;
import org.sightline.freespace.internal.cse.Sector;
import org.sightline.freespace.internal.cse.SeenArea;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.PointIndex;
import org.sightline.streams.internal.scans.LaserPose;

/** Circle sector expansion among the things that stand above a road, as the paper's section 7 suggests. */
final class RoadSpace {

    private RoadSpace() {}

    /** The returns that stand above the road and are no flakes, and the edges; in the frame of the recorded poses. */
    static List<Point> standing(Scan scan, BitSet flakes, Detection found, Settings settings) {
        LaserPose placement =
                LaserPose.of(scan).tilted(found.mount().roll(), found.mount().pitch());
        List<Point> standing = new ArrayList<>();
        if (found.road().isEmpty()) {
            return standing;
        }
        RoadSurface road = RoadSurface.through(found.road());
        Mount laser = placement.inWorld();
        for (int i = 0; i < scan.beams().size(); i++) {
            Scan.Beam beam = scan.beams().get(i);
            if (beam.hasReturn() && !flakes.get(i) && Math.abs(beam.end().y()) <= settings.reach()) {
                Point under = road.at(Math.clamp(beam.end().y(), road.from(), road.to()));
                Point3 hit = laser.toVehicle(beam.end());
                if (hit.z() - laser.toVehicle(under).z() > settings.threshold()) {
                    standing.add(hit.plan());
                }
            }
        }
        Stream.concat(found.left().stream(), found.right().stream())
                .forEach(edge -> standing.add(placement.vehicle().toWorld(edge.place())));
        return standing;
    }

    /** The free circles and the way through them; nothing where there is no room to start. */
    static Optional<FreeSpace> expand(
            List<Point> standing, SeenArea sight, Pose start, Point target, Runnable checkpoint) {
        PointIndex points = new PointIndex(standing);
        if (standing.isEmpty() || !Expander.canStart(points, start.position())) {
            return Optional.empty();
        }
        Expander expander = new Expander(points, sight, Expander.Settings.DEFAULT, start);
        return Optional.of(FreeSpace.of(expander, Choice.WIDEST, Optional.of(target), checkpoint));
    }

    static List<Layer> layers(Optional<FreeSpace> space) {
        return List.of(
                new Layer.Circles(
                        "Free circles",
                        Ink.SKY,
                        space.stream()
                                .flatMap(each -> each.expansion().sectors().stream())
                                .map(Sector::circle)
                                .toList()),
                new Layer.Lines(
                        "Free path",
                        Ink.GREEN,
                        Pen.THIN,
                        space.map(FreeSpace::smoothPath).stream().toList()));
    }
}
