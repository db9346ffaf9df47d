package org.sightline.snowedge.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.internal.scans.Scans;
import org.sightline.core.result.Chart;
import org.sightline.core.result.Chart.Curve;
import org.sightline.core.result.Frames;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Layer;
import org.sightline.core.result.Pen;
import org.sightline.core.result.Plan;
import org.sightline.core.result.Result;
import org.sightline.core.result.Table;
import org.sightline.core.stream.SampleSource;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;
import org.sightline.geometry.Pose;
import org.sightline.snowedge.internal.SnowEdgeDetector.Detection;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;

/** Puts detections into results. */
record SnowEdgeResults(SnowEdgeDetector detector) {
    private static final Quantity LEFT = new Quantity("left", "Left edge", Unit.METRE);
    private static final Quantity RIGHT = new Quantity("right", "Right edge", Unit.METRE);
    private static final Quantity PITCH = new Quantity("pitch", "Pitch", Unit.DEGREE);
    private static final Quantity ROLL = new Quantity("roll", "Roll", Unit.DEGREE);
    private static final Quantity WIDTH = new Quantity("width", "Width", Unit.METRE);
    private static final Quantity ACROSS = new Quantity("y", "y, to the left", Unit.METRE);
    private static final List<Quantity> COLUMNS = List.of(
            Scans.NUMBER,
            Scans.TIME,
            LEFT,
            RIGHT,
            PITCH,
            ROLL,
            WIDTH,
            new Quantity("aim_x", "Aim x", Unit.METRE),
            new Quantity("aim_y", "Aim y", Unit.METRE));

    Result one(Scan scan) {
        Detection found = detector.detect(scan);
        Result.Builder result = Result.builder();
        List<Object> row = row(scan, found);
        for (int i = 0; i < row.size(); i++) {
            result.figure(COLUMNS.get(i), row.get(i));
        }
        if (found.road().isEmpty()) {
            result.warn("No roadline was found, so the scan is drawn with the nominal pitch.");
        } else if (found.aim().isEmpty()) {
            result.warn(
                    found.left().isPresent()
                            ? "The right edge is missing."
                            : found.right().isPresent() ? "The left edge is missing." : "Both edges are missing.");
        }
        return result.part(plan(scan, found))
                .part(profile(found))
                .part(new Table("edges", "Edges", COLUMNS, List.of(row)))
                .build();
    }

    Result all(SampleSource source, Monitor monitor) throws InputException {
        List<List<Object>> rows = new ArrayList<>();
        Frames frames = Scans.forEach(source, monitor, scan -> rows.add(row(scan, detector.detect(scan))), this::one);
        Table table = new Table("edges", "All edges", COLUMNS, rows);
        long roads = Scans.values(table, PITCH).count();
        long both = Scans.values(table, WIDTH).count();
        Result.Builder result = Result.builder()
                .figure(Scans.COUNT, frames.count())
                .figure(new Quantity("with_roadline", "With a roadline"), roads)
                .figure(new Quantity("with_both_edges", "With both edges"), both)
                .figure(new Quantity("mean_width", "Mean width", Unit.METRE), Scans.mean(table, WIDTH))
                .figure(new Quantity("mean_pitch", "Mean pitch", Unit.DEGREE), Scans.mean(table, PITCH))
                .figure(new Quantity("mean_roll", "Mean roll", Unit.DEGREE), Scans.mean(table, ROLL))
                .frames(frames)
                .part(Scans.chart("edges_by_scan", "Edges by scan", ACROSS, table, LEFT, RIGHT))
                .part(Scans.chart(
                        "tilt", "Pitch and roll", new Quantity("angle", "Angle", Unit.DEGREE), table, PITCH, ROLL))
                .part(table);
        if (roads < rows.size()) {
            Mount nominal = detector.settings().nominal();
            result.warn("The roadline is missing in " + (rows.size() - roads) + " of " + rows.size()
                    + " scans. It was looked for from a laser "
                    + Unit.METRE.brief(nominal.position().z()) + " up and pitched " + Unit.DEGREE.brief(nominal.pitch())
                    + " down.");
        }
        if (both < roads) {
            result.warn(
                    "An edge is missing in " + (roads - both) + " of the " + roads + " scans that have a roadline.");
        }
        return result.build();
    }

    private static List<Object> row(Scan scan, Detection found) {
        double left = found.left().map(Point::y).orElse(Double.NaN);
        double right = found.right().map(Point::y).orElse(Double.NaN);
        Point aim = found.aim().orElse(new Point(Double.NaN, Double.NaN));
        boolean hasRoad = found.road().isPresent();
        return List.of(
                scan.number(),
                scan.time(),
                left,
                right,
                hasRoad ? found.mount().pitch() : Double.NaN,
                hasRoad ? found.mount().roll() : Double.NaN,
                left - right,
                aim.x(),
                aim.y());
    }

    private Plan plan(Scan scan, Detection found) {
        Mount mount = found.mount();
        List<Point> raw = scan.beams().stream()
                .filter(Scan.Beam::hasReturn)
                .map(beam -> mount.toVehicle(beam.end()).plan())
                .toList();
        List<Point> roadline = roadline(found).stream().map(Point3::plan).toList();
        List<Point> edges =
                Stream.concat(found.left().stream(), found.right().stream()).toList();
        List<Layer> layers = List.of(
                new Layer.Lines("Roadline", Ink.SKY, Pen.BOLD, roadline.isEmpty() ? List.of() : List.of(roadline)),
                new Layer.Dots("Scan", Ink.GREY, raw),
                new Layer.Dots(
                        "Filtered",
                        Ink.BLACK,
                        found.filtered().stream()
                                .map(point -> mount.toVehicle(point).plan())
                                .toList()),
                new Layer.Marks("Edges", Ink.RED, edges),
                new Layer.Marks("Aiming point", Ink.GREEN, found.aim().stream().toList()),
                new Layer.Poses(
                        "Laser", Ink.BLACK, List.of(new Pose(mount.position().plan(), mount.yaw()))));
        List<Point> focus = new ArrayList<>();
        roadline.forEach(
                end -> focus.addAll(List.of(Point.ORIGIN, end.plus(new Point(1, 2)), end.minus(new Point(1, 2)))));
        return new Plan("plan", "Plan", layers, focus);
    }

    /** The paper's figure 8. */
    private Chart profile(Detection found) {
        List<Point3> roadline = roadline(found);
        double reach = roadline.isEmpty()
                ? detector.settings().reach()
                : 2
                        + 1.3
                                * Math.max(
                                        Math.abs(roadline.getFirst().y()),
                                        Math.abs(roadline.getLast().y()));
        double threshold = detector.settings().threshold();
        List<Curve> curves = new ArrayList<>();
        curves.add(new Curve(
                "Filtered scan",
                Ink.BLACK,
                Pen.THIN,
                found.filtered().stream()
                        .map(found.mount()::toVehicle)
                        .filter(point -> Math.abs(point.y()) <= reach)
                        .map(point -> new Point(point.y(), point.z()))
                        .toList()));
        curves.add(new Curve(
                "Roadline",
                Ink.SKY,
                Pen.BOLD,
                roadline.stream().map(end -> new Point(end.y(), 0)).toList()));
        curves.add(new Curve(
                "Threshold", Ink.GREY, Pen.DASHED, List.of(new Point(-reach, threshold), new Point(reach, threshold))));
        found.left().ifPresent(edge -> curves.add(post("Left edge", Ink.BLUE, edge, threshold)));
        found.right().ifPresent(edge -> curves.add(post("Right edge", Ink.ORANGE, edge, threshold)));
        return new Chart("profile", "Profile", ACROSS, new Quantity("z", "Height above the road", Unit.METRE), curves);
    }

    private static Curve post(String label, Ink ink, Point edge, double threshold) {
        return new Curve(label, ink, Pen.BOLD, List.of(new Point(edge.y(), 0), new Point(edge.y(), 2 * threshold)));
    }

    /** Its two ends in the vehicle's frame, or nothing. */
    private static List<Point3> roadline(Detection found) {
        return found.road().stream()
                .flatMap(road -> Stream.of(
                                road.support().getFirst(), road.support().getLast())
                        .map(end ->
                                new Point(road.line().distance() + road.line().slope() * end.y(), end.y())))
                .map(found.mount()::toVehicle)
                .toList();
    }
}
