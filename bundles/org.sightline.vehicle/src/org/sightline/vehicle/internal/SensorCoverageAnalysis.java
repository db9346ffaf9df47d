package org.sightline.vehicle.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.BasicAnalysis;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Layer;
import org.sightline.core.result.Pen;
import org.sightline.core.result.Plan;
import org.sightline.core.result.Result;
import org.sightline.core.result.Table;
import org.sightline.core.sensor.FieldOfView;
import org.sightline.flash.internal.Design;
import org.sightline.geometry.Grid;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Box;
import org.sightline.geometry.internal.Polylines;
import org.sightline.model.BeaconReading;
import org.sightline.model.Laser;
import org.sightline.model.PluginSensor;
import org.sightline.model.Sensor;
import org.sightline.model.SonarRing;
import org.sightline.model.Vehicle;
import org.sightline.model.document.Features;
import org.sightline.runner.internal.plugins.PluginSensors;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;
import org.sightline.vehicle.internal.Fan.Ray;

/** {@code sensor-coverage} */
public final class SensorCoverageAnalysis extends BasicAnalysis {
    private static final Parameter<Double> REACH = Parameter.number("reach", "Look as far as", Unit.METRE, 0.5, 500)
            .withDefault("10")
            .withHelp("The radius around the vehicle that is drawn, and in which blind zones are found.");

    private static final int CELLS = 160;
    private static final List<Quantity> COLUMNS = List.of(
            new Quantity("sensor", "Sensor"),
            new Quantity("field", "Field", Unit.DEGREE),
            new Quantity("shadowed", "In shadow", Unit.DEGREE),
            new Quantity("range", "Longest reach", Unit.METRE),
            new Quantity("ground", "Meets the ground at", Unit.METRE));

    public SensorCoverageAnalysis() {
        super(
                "sensor-coverage",
                "Sensor coverage",
                "Each sensor's field of view, the shadows that the body casts, the zones in which"
                        + " no laser or sonar sees, and where a tilted laser meets the ground.",
                Vehicle.class,
                REACH);
    }

    @Override
    public Result run(Run run) {
        Vehicle vehicle = (Vehicle) run.content();
        Body body = new Body(vehicle.getFootprint());
        double reach = run.get(REACH);
        List<Layer> above = new ArrayList<>();
        List<Layer> side = new ArrayList<>();
        List<List<Point>> watched = new ArrayList<>();
        List<List<Point>> shadows = new ArrayList<>();
        List<List<Point>> ground = new ArrayList<>();
        List<List<Object>> rows = new ArrayList<>();
        for (Sensor sensor : vehicle.getSensors()) {
            List<Fan> fans = fans(sensor, body, run.monitor());
            if (!fans.isEmpty()) {
                String name = Objects.toString(sensor.getName(), Features.describe(sensor));
                List<List<Point>> seen = fans.stream()
                        .flatMap(fan -> sectors(fan, false, reach).stream())
                        .toList();
                above.add(new Layer.Areas(
                        name,
                        Ink.nth(rows.size()),
                        sensor instanceof Laser && !watchesObstacles(sensor) ? 0.03 : 0.2,
                        seen));
                side.add(new Layer.Areas(
                        name,
                        Ink.nth(rows.size()),
                        0.15,
                        fans.stream()
                                .flatMap(fan -> profile(fan, reach).stream())
                                .toList()));
                watched.addAll(watchesObstacles(sensor) ? seen : List.of());
                fans.forEach(fan -> shadows.addAll(sectors(fan, true, reach)));
                fans.forEach(fan -> ground.addAll(groundLines(fan, reach)));
                rows.add(row(name, fans, run.monitor()));
            }
        }
        Grid grid = new Grid(new Pose(-reach, -reach, 0), 2 * reach / CELLS, CELLS, CELLS);
        BitSet around = cells(
                grid, place -> place.length() <= reach && !body.fromAbove().contains(place));
        List<Box> bounds = watched.stream().map(Box::around).toList();
        BitSet blind = cells(
                grid,
                place -> IntStream.range(0, watched.size())
                        .noneMatch(i -> bounds.get(i).contains(place) && Polylines.encloses(watched.get(i), place)));
        blind.and(around);
        above.addFirst(new Layer.Cells("Blind zone", Ink.RED, 0.1, grid, blind));
        above.add(new Layer.Areas("Body's shadow", Ink.GREY, 0.3, shadows));
        above.add(new Layer.Lines("On the ground", Ink.BLACK, Pen.BOLD, ground));
        above.add(
                new Layer.Areas("Body", Ink.BLACK, 0.4, List.of(body.fromAbove().outline())));
        side.add(new Layer.Lines(
                "Ground", Ink.BLACK, Pen.THIN, List.of(List.of(new Point(-reach, 0), new Point(reach, 0)))));
        side.add(new Layer.Areas("Body", Ink.BLACK, 0.4, List.of(body.fromTheSide())));
        return Result.builder()
                .figure(new Quantity("sensors", "Sensors with a field"), rows.size())
                .figure(
                        new Quantity("blind", "Blind to obstacles", Unit.PERCENT),
                        (double) blind.cardinality() / around.cardinality())
                .part(new Plan("top", "From above", above, List.of()))
                .part(new Plan(
                        "side",
                        "From the side",
                        new Quantity("x", "x", Unit.METRE),
                        new Quantity("z", "z", Unit.METRE),
                        side,
                        List.of()))
                .part(new Table("sensors", "Sensors", COLUMNS, rows))
                .build();
    }

    private static List<Fan> fans(Sensor sensor, Body body, Monitor monitor) {
        monitor.progress(Double.NaN);
        try {
            return Fan.of(sensor, body, Design::of);
        } catch (InputException e) {
            monitor.warn("Left out: " + e.getMessage() + ".");
            return List.of();
        }
    }

    /** A laser that gives beacons' bearings alone measures no ranges. */
    private static boolean watchesObstacles(Sensor sensor) {
        if (sensor instanceof PluginSensor other) {
            try {
                return PluginSensors.field(other)
                        .filter(FieldOfView::seesObstacles)
                        .isPresent();
            } catch (InputException e) {
                return false;
            }
        }
        return sensor instanceof SonarRing
                || sensor instanceof Laser laser && laser.getBeacons() != BeaconReading.BEARING;
    }

    private static BitSet cells(Grid grid, Predicate<Point> test) {
        BitSet cells = new BitSet();
        IntStream.range(0, grid.size())
                .filter(index -> test.test(grid.middle(index)))
                .forEach(cells::set);
        return cells;
    }

    private static List<List<Ray>> runs(Fan fan, Predicate<Ray> test) {
        List<List<Ray>> runs = new ArrayList<>(List.of(new ArrayList<>()));
        for (Ray ray : fan.rays()) {
            if (test.test(ray)) {
                runs.getLast().add(ray);
            } else {
                runs.add(new ArrayList<>());
            }
        }
        return runs.stream().filter(each -> each.size() > 1).toList();
    }

    /** The outline from above of each run of rays that are in shadow, or that are not. */
    private static List<List<Point>> sectors(Fan fan, boolean inShadow, double reach) {
        double limit = reach + fan.origin().plan().length();
        List<List<Point>> sectors = new ArrayList<>();
        for (List<Ray> rays : runs(fan, ray -> ray.isShadowed() == inShadow)) {
            List<Point> outline = new ArrayList<>();
            rays.forEach(ray -> outline.add(fan.at(
                            ray,
                            Math.min(
                                    fan.reach(ray),
                                    limit / ray.direction().plan().length()))
                    .plan()));
            boolean isFullTurn = rays.getLast().angle() - rays.getFirst().angle() > Math.TAU - 1e-6;
            rays.reversed().stream()
                    .filter(_ -> !isFullTurn)
                    .map(ray -> fan.at(ray, Math.min(ray.near(), limit)).plan())
                    .distinct()
                    .forEach(outline::add);
            outline.add(outline.getFirst());
            sectors.add(outline);
        }
        return sectors;
    }

    private static List<List<Point>> groundLines(Fan fan, double reach) {
        return runs(
                        fan,
                        ray -> !ray.isShadowed()
                                && fan.reach(ray) < ray.far()
                                && fan.at(ray, fan.reach(ray)).plan().length() <= 1.2 * reach)
                .stream()
                .map(rays -> rays.stream()
                        .map(ray -> fan.at(ray, fan.reach(ray)).plan())
                        .toList())
                .toList();
    }

    /** The wedges, in x and z, of the rays that point straight ahead or straight back. */
    private static List<List<Point>> profile(Fan fan, double reach) {
        List<List<Point>> wedges = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            fan.rays().stream()
                    .filter(ray -> !ray.isShadowed()
                            && sign * ray.direction().x()
                                    > 0.9 * ray.direction().plan().length())
                    .min(Comparator.comparingDouble(
                            ray -> Math.abs(ray.direction().y())))
                    .ifPresent(ray -> {
                        Point start = new Point(fan.origin().x(), fan.origin().z());
                        List<Point> wedge = new ArrayList<>(List.of(start));
                        for (int step = -8; step <= 8; step++) {
                            double elevation = Math.atan(ray.slope()) + fan.halfHeight() * step / 8;
                            double length = Math.min(
                                    Math.min(ray.far(), reach),
                                    elevation < 0 ? start.y() / -Math.sin(elevation) : reach);
                            wedge.add(start.plus(
                                    new Point(sign * Math.cos(elevation), Math.sin(elevation)).times(length)));
                        }
                        wedge.add(start);
                        wedges.add(wedge);
                    });
        }
        return wedges;
    }

    private static List<Object> row(String name, List<Fan> fans, Monitor monitor) {
        double field = 0;
        double shadowed = 0;
        double longest = 0;
        double ground = Double.POSITIVE_INFINITY;
        for (Fan fan : fans) {
            double width = fan.rays().getLast().angle() - fan.rays().getFirst().angle();
            field += width;
            shadowed += runs(fan, Ray::isShadowed).stream()
                    .mapToDouble(
                            rays -> rays.getLast().angle() - rays.getFirst().angle())
                    .sum();
            for (Ray ray : fan.rays()) {
                double distance = fan.reach(ray) * ray.direction().plan().length();
                longest = ray.isShadowed() ? longest : Math.max(longest, distance);
                ground = ray.isShadowed() || fan.reach(ray) >= ray.far() ? ground : Math.min(ground, distance);
            }
        }
        if (fans.stream().flatMap(fan -> fan.rays().stream()).allMatch(Ray::isShadowed)) {
            monitor.warn(name + " sees nothing: it lies within the body, or faces it.");
        }
        // For a laser that looks straight down, rounding would leave 1e-16.
        return List.of(name, field, shadowed, longest, Math.rint(ground * 1e9) / 1e9);
    }
}
