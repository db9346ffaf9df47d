package org.sightline.snowedge.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sightline.core.Monitor;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Layer;
import org.sightline.core.result.Pen;
import org.sightline.core.result.Plan;
import org.sightline.core.result.Result;
import org.sightline.core.stream.Scan;
import org.sightline.freespace.internal.cse.FreeSpace;
import org.sightline.geometry.Circle;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.PointIndex;
import org.sightline.geometry.internal.Polylines;
import org.sightline.streams.internal.scans.LaserPose;
import org.sightline.streams.internal.scans.ThinnedPoints;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;

/** The edges of all scans along the driven path, and the free space between them. */
final class DrivenRoad {
    /** The distance between the labels that give the road's width, in metres. */
    private static final double LABEL_SPACING = 20;

    /** A scan is left out until the vehicle has moved this many metres. */
    private static final double POINT_SPACING = 0.1;

    /** A thing on the road counts once it has been seen in the same cell by so many scans. */
    private static final int CONFIRMED = 3;

    /** The side of the cells in which those sightings are counted, in metres. The value is heuristic. */
    private static final double CELL = 0.15;

    /** In metres. Points farther outside an edge are dropped, since they bound no free circle on the road. */
    private static final double MAX_OUTSIDE = 0.5;

    private final Map<Point, Integer> sightings = new HashMap<>();
    private final List<Point> track = new ArrayList<>();
    private final List<Point> left = new ArrayList<>();
    private final List<Point> right = new ArrayList<>();
    private final List<Circle> middles = new ArrayList<>();
    private final List<Layer.Labels.Text> widths = new ArrayList<>();
    private final ThinnedPoints<Point> standing = ThinnedPoints.plain();

    void add(Scan scan, BitSet flakes, Detection found, Settings settings) {
        Pose vehicle = LaserPose.of(scan).vehicle();
        if (scan.pose().isEmpty() || !track.isEmpty() && track.getLast().distance(vehicle.position()) < POINT_SPACING) {
            return;
        }
        track.add(vehicle.position());
        found.left().ifPresent(edge -> left.add(vehicle.toWorld(edge.place())));
        found.right().ifPresent(edge -> right.add(vehicle.toWorld(edge.place())));
        found.aim().map(vehicle::toWorld).ifPresent(middle -> {
            double width = left.getLast().distance(right.getLast());
            middles.add(new Circle(middle, width / 2));
            if (widths.isEmpty() || widths.getLast().place().distance(middle) >= LABEL_SPACING) {
                widths.add(new Layer.Labels.Text(middle, Unit.METRE.brief(Math.rint(width * 10) / 10) + " wide"));
            }
            Set<Point> cells = new HashSet<>();
            for (Point point : RoadSpace.standing(scan, flakes, found, settings)) {
                double outside = Math.abs(vehicle.toLocal(point).y()
                                - found.aim().orElseThrow().y())
                        - width / 2;
                Point cell = new Point(Math.floor(point.x() / CELL), Math.floor(point.y() / CELL));
                // A point on the road may be a flake that passed the filter, so other scans must confirm it.
                if (outside < -CELL
                        ? cells.add(cell) && sightings.merge(cell, 1, Integer::sum) >= CONFIRMED
                        : outside <= MAX_OUTSIDE) {
                    standing.add(point);
                }
            }
        });
    }

    /** Nothing is added where the vehicle did not move, or its poses are not known. */
    void addTo(Result.Builder result, Monitor monitor) {
        if (track.size() < 2 || middles.size() < 2) {
            return;
        }
        PointIndex centres = new PointIndex(middles.stream().map(Circle::centre).toList());
        double reach = middles.stream().mapToDouble(Circle::radius).average().orElseThrow();
        Point first = middles.getFirst().centre();
        Point ahead = middles.stream()
                .map(Circle::centre)
                .filter(place -> place.distance(first) >= reach)
                .findFirst()
                .orElse(middles.getLast().centre());
        Optional<FreeSpace> space = RoadSpace.expand(
                standing.points(),
                place -> centres.clearance(place) <= reach,
                new Pose(ahead, ahead.minus(first).angle()),
                middles.getLast().centre(),
                () -> monitor.progress(Double.NaN));
        List<Layer> layers = new ArrayList<>(RoadSpace.layers(space));
        layers.addAll(List.of(
                new Layer.Dots("Above the road", Ink.GREY, standing.points()),
                new Layer.Dots("Left edge", Ink.BLUE, left),
                new Layer.Dots("Right edge", Ink.ORANGE, right),
                new Layer.Lines("Driven path", Ink.RED, Pen.THIN, List.of(track)),
                new Layer.Labels("Width", Ink.BLACK, widths)));
        result.figure(new Quantity("driven", "Driven", Unit.METRE), Polylines.length(track))
                .figure(
                        new Quantity("free_path", "Free path", Unit.METRE),
                        space.map(each -> Polylines.length(each.smoothPath())).orElse(Double.NaN))
                .part(new Plan("road", "Road", layers, List.of()));
    }
}
