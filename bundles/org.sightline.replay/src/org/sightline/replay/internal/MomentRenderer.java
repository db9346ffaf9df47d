package org.sightline.replay.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sightline.core.result.Chart;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Layer;
import org.sightline.core.result.Pen;
import org.sightline.core.result.Plan;
import org.sightline.core.stream.Echo;
import org.sightline.core.stream.Scan;
import org.sightline.core.stream.Sighting;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Box;
import org.sightline.streams.internal.kinds.SampleKinds;
import org.sightline.streams.internal.scans.LaserPose;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;

/** Draws a moment of a stream, as a plan and as plots. */
public record MomentRenderer(Overview overview, Moment moment) {
    /** What is in view to each side of a vehicle that is followed. */
    private static final double SURROUNDINGS = 7;
    /** How long a sighting stays in view, in seconds, and how far one without a range is drawn. */
    private static final double AFTERGLOW = 0.2;

    private static final double BEARING_LENGTH = 5;

    /** The labels of an overlay's layers that would repeat the replay's own. */
    private static final Set<String> DRAWN_ALREADY = Set.of("Scan", "Points", "Laser", "Start", "Track");

    /** The plan, and the vehicle's place on it. */
    public record Scene(Plan plan, Point vehicle) {}

    /** Where an overlay tracks the vehicle, the plan is in that track's frame, so that the two vehicles are one. */
    public Scene scene(StreamOverlay.View overlay, boolean follows) {
        Optional<Pose> own = overview.vehicle(moment);
        Pose frame = overlay.vehicle()
                .map(pose -> pose.then(own.orElse(Pose.ORIGIN).to(Pose.ORIGIN)))
                .orElse(Pose.ORIGIN);
        Pose vehicle = frame.then(own.orElse(Pose.ORIGIN));
        UnaryOperator<List<Point>> moved = points -> frame.equals(Pose.ORIGIN)
                ? points
                : points.stream().map(frame::toWorld).toList();
        List<Point> scan = moved.apply(moment.latest(Scan.class, Scan::topic).stream()
                .flatMap(each -> LaserPose.of(each).returns(each).stream())
                .map(Point3::plan)
                .toList());
        List<Point> trail = new ArrayList<>(moved.apply(overview.trail(0, moment.time())));
        own.ifPresent(_ -> trail.add(vehicle.position()));
        Map<Boolean, List<Layer>> isUnder = overlay.layers().stream()
                .filter(layer -> !DRAWN_ALREADY.contains(layer.label()))
                .collect(Collectors.partitioningBy(layer -> layer instanceof Layer.Circles
                        || layer instanceof Layer.Cells
                        || layer instanceof Layer.Field));
        List<Layer> layers = new ArrayList<>(isUnder.get(true));
        layers.addAll(List.of(
                new Layer.Lines(
                        "Trail ahead",
                        Ink.GREY,
                        Pen.DASHED,
                        line(moved.apply(overview.trail(moment.time(), Double.POSITIVE_INFINITY)))),
                new Layer.Dots("Map so far", Ink.GREY, moved.apply(overview.map(moment.time()))),
                new Layer.Lines("Trail", Ink.PURPLE, Pen.THIN, line(trail)),
                new Layer.Lines("Ranges", Ink.GREEN, Pen.BOLD, echoes(vehicle)),
                new Layer.Lines("Sightings", Ink.ORANGE, Pen.THIN, sightings(vehicle)),
                new Layer.Dots("Scan", Ink.RED, scan)));
        layers.addAll(isUnder.get(false));
        layers.add(new Layer.Poses("Vehicle", Ink.BLACK, List.of(vehicle)));
        return new Scene(
                new Plan("plan", "Plan", layers, focus(vehicle.position(), follows, frame)), vehicle.position());
    }

    /** The channels over time, each in its own unit, with a line at the moment and their values there. */
    public Chart plot(List<Quantity> channels) {
        Map<Quantity, Double> now = new HashMap<>();
        moment.samples().reversed().stream()
                .takeWhile(_ -> !now.keySet().containsAll(channels))
                .forEach(sample -> SampleKinds.plot(sample).forEach(now::putIfAbsent));
        List<Chart.Curve> curves = new ArrayList<>();
        for (Quantity channel : channels) {
            String value = now.containsKey(channel) ? channel.unit().brief(now.get(channel)) + "  " : "";
            curves.add(new Chart.Curve(
                    value + channel.label(),
                    Ink.nth(curves.size()),
                    Pen.THIN,
                    overview.values(channel).stream()
                            .map(point -> new Point(point.x(), channel.unit().fromSi(point.y())))
                            .toList()));
        }
        Box span = Box.aroundOrOrigin(
                curves.stream().flatMap(curve -> curve.points().stream()).toList());
        curves.add(new Chart.Curve(
                "Now",
                Ink.BLACK,
                Pen.THIN,
                List.of(new Point(moment.time(), span.minY()), new Point(moment.time(), span.maxY()))));
        String units = channels.stream()
                .map(channel -> channel.unit().symbol())
                .filter(symbol -> !symbol.isEmpty())
                .distinct()
                .collect(Collectors.joining(", "));
        return new Chart(
                "plot",
                "Plot",
                new Quantity("time", "Time from the start", Unit.SECOND),
                new Quantity("value", "Value", new Unit(units, "", 1)),
                curves);
    }

    private List<Point> focus(Point vehicle, boolean follows, Pose frame) {
        List<Point> all = follows
                ? List.of()
                : Stream.concat(
                                overview.map(Double.POSITIVE_INFINITY).stream(),
                                overview.trail(0, Double.POSITIVE_INFINITY).stream())
                        .toList();
        if (all.isEmpty()) {
            return Box.centred(vehicle, 2 * SURROUNDINGS, 2 * SURROUNDINGS).outline();
        }
        return Box.around(all).outline().stream().map(frame::toWorld).toList();
    }

    /** The arc on which each sonar heard something. */
    private List<List<Point>> echoes(Pose vehicle) {
        return moment.latest(Echo.class, Echo::sensor).stream()
                .filter(echo -> Double.isFinite(echo.range()))
                .map(echo -> IntStream.rangeClosed(-3, 3)
                        .mapToObj(i -> vehicle.toWorld(echo.mount()
                                .orElse(Mount.above(0, 0))
                                .toVehicle(Point.polar(echo.range(), echo.fieldOfView() * i / 6))
                                .plan()))
                        .toList())
                .toList();
    }

    private List<List<Point>> sightings(Pose vehicle) {
        double last = moment.last(Sighting.class).map(Sighting::time).orElse(0.0);
        return moment.all(Sighting.class).stream()
                .filter(seen -> seen.time() >= last - AFTERGLOW)
                .map(seen -> List.of(
                        vehicle.position(),
                        vehicle.toWorld(Point.polar(
                                Double.isNaN(seen.range()) ? BEARING_LENGTH : seen.range(), seen.bearing()))))
                .toList();
    }

    private static List<List<Point>> line(List<Point> points) {
        return points.size() < 2 ? List.of() : List.of(points);
    }
}
