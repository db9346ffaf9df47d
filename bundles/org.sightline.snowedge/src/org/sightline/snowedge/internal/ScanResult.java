package org.sightline.snowedge.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sightline.core.result.Chart;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Layer;
import org.sightline.core.result.Pen;
import org.sightline.core.result.Plan;
import org.sightline.core.result.Result;
import org.sightline.core.result.Table;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Polylines;
import org.sightline.streams.internal.scans.LaserPose;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;

/** The result for one scan. Its plan is in the frame of the recorded poses, and its figures in the vehicle's. */
record ScanResult(Scan scan, BitSet flakes, Detection found, Settings settings) {
    Result build() {
        Result.Builder result = Result.builder();
        List<Object> row = EdgeTable.row(scan, flakes, found);
        for (int i = 0; i < row.size(); i++) {
            result.figure(EdgeTable.COLUMNS.get(i), row.get(i));
        }
        if (found.state() == Detection.State.MISSING) {
            result.warn("No roadline was found, so the scan is drawn with the nominal pitch.");
        } else if (found.aim().isEmpty()) {
            result.warn(
                    found.left().isPresent()
                            ? "The right edge is missing."
                            : found.right().isPresent() ? "The left edge is missing." : "Both edges are missing.");
        }
        return result.part(plan())
                .part(profile())
                .part(new Table("edges", "Edges", EdgeTable.COLUMNS, List.of(row)))
                .build();
    }

    private Plan plan() {
        LaserPose placement =
                LaserPose.of(scan).tilted(found.mount().roll(), found.mount().pitch());
        Mount laser = placement.inWorld();
        Pose vehicle = placement.vehicle();
        List<Point> road = found.road().stream()
                .map(point -> laser.toVehicle(point).plan())
                .toList();
        List<Point> standing = RoadSpace.standing(scan, flakes, found, settings);
        Optional<Point> aim = found.aim().map(vehicle::toWorld);
        List<Layer> layers = new ArrayList<>(RoadSpace.layers(aim.flatMap(target -> RoadSpace.expand(
                standing, place -> isOnRoad(vehicle.toLocal(place)), placement.sensor(), target, () -> {}))));
        layers.addAll(List.of(
                new Layer.Lines("Roadline", Ink.BLUE, Pen.BOLD, road.isEmpty() ? List.of() : List.of(road)),
                new Layer.Dots(
                        "Scan",
                        Ink.GREY,
                        placement.returns(scan).stream().map(Point3::plan).toList()),
                new Layer.Dots(
                        "Flakes",
                        Ink.PURPLE,
                        flakes.stream()
                                .mapToObj(
                                        i -> laser.toVehicle(scan.beams().get(i).end())
                                                .plan())
                                .toList()),
                new Layer.Dots("Above the road", Ink.BLACK, standing),
                new Layer.Marks(
                        "Edges",
                        Ink.RED,
                        Stream.concat(found.left().stream(), found.right().stream())
                                .map(edge -> vehicle.toWorld(edge.place()))
                                .toList()),
                new Layer.Marks("Aiming point", Ink.GREEN, aim.stream().toList()),
                new Layer.Poses("Laser", Ink.BLACK, List.of(placement.sensor()))));
        List<Point> focus = new ArrayList<>();
        road.forEach(end ->
                focus.addAll(List.of(vehicle.position(), end.plus(new Point(2, 2)), end.minus(new Point(2, 2)))));
        return new Plan("plan", "Plan", layers, focus);
    }

    /** Of one scan, all that is known is the road between the laser and the edges. */
    private boolean isOnRoad(Point place) {
        Point left = found.left().orElseThrow().place();
        Point right = found.right().orElseThrow().place();
        return Polylines.encloses(
                List.of(found.mount().position().plan(), right.plus(new Point(0.5, 0)), left.plus(new Point(0.5, 0))),
                place);
    }

    /** The paper's figure 8. */
    private Chart profile() {
        List<Point> road = section(found.road());
        double reach = road.isEmpty()
                ? settings.reach()
                : 2
                        + 1.3
                                * Math.max(
                                        Math.abs(road.getFirst().x()),
                                        Math.abs(road.getLast().x()));
        List<Chart.Curve> curves = new ArrayList<>(List.of(
                new Chart.Curve(
                        "Filtered scan",
                        Ink.BLACK,
                        Pen.THIN,
                        section(found.filtered()).stream()
                                .filter(point -> Math.abs(point.x()) <= reach)
                                .toList()),
                new Chart.Curve("Roadline", Ink.SKY, Pen.BOLD, road),
                new Chart.Curve(
                        "Threshold",
                        Ink.GREY,
                        Pen.DASHED,
                        road.stream()
                                .map(point -> point.plus(new Point(0, settings.threshold())))
                                .toList())));
        found.left()
                .ifPresent(edge -> curves.add(
                        post("Left edge", Ink.BLUE, edge, road.getLast().y())));
        found.right()
                .ifPresent(edge -> curves.add(
                        post("Right edge", Ink.ORANGE, edge, road.getFirst().y())));
        return new Chart(
                "profile", "Profile", EdgeTable.ACROSS, new Quantity("z", "Height above the road", Unit.METRE), curves);
    }

    private List<Point> section(List<Point> scanned) {
        return scanned.stream()
                .map(found.mount()::toVehicle)
                .map(point -> new Point(point.y(), point.z()))
                .toList();
    }

    private Chart.Curve post(String label, Ink ink, Detection.Edge edge, double ground) {
        return new Chart.Curve(
                label,
                ink,
                Pen.BOLD,
                List.of(new Point(edge.y(), ground), new Point(edge.y(), ground + 2 * settings.threshold())));
    }
}
