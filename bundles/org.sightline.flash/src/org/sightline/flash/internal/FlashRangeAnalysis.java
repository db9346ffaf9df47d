package org.sightline.flash.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sightline.core.InputException;
import org.sightline.core.analysis.Analysis;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.core.result.Chart;
import org.sightline.core.result.Chart.Curve;
import org.sightline.core.result.HeatMap;
import org.sightline.core.result.HeatMap.Axis;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Pen;
import org.sightline.core.result.Result;
import org.sightline.core.result.Table;
import org.sightline.geometry.Point;
import org.sightline.model.Flash;
import org.sightline.model.Led;
import org.sightline.model.LedType;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;

/** {@code flash-range} */
public final class FlashRangeAnalysis implements Analysis {
    private static final Parameter<Double> ANGLE = Parameter.number("angle", "Angle", Unit.DEGREE, -90, 90)
            .withDefault("0")
            .withHelp("From the optical axis to the beacon, positive to the left.");
    private static final Parameter<Double> FIELD = Parameter.number("field", "Field, ±", Unit.DEGREE, 0, 90)
            .withHelp("The half-width of the field for the band over all angles. Without it, the camera's.");
    private static final Parameter<Double> MAX_DISTANCE = Parameter.number(
                    "max-distance", "Plot up to", Unit.METRE, 0.1, 10_000)
            .withHelp("Where the plots end. Without it, half as far again as the usable range.");

    private static final Quantity DISTANCE = new Quantity("distance", "Distance", Unit.METRE);
    private static final Quantity BEARING = new Quantity("angle", "Angle", Unit.DEGREE);
    private static final Quantity POWER = new Quantity("power", "Power in a pixel", Unit.NANOWATT);
    private static final Quantity NORMALISED = new Quantity("normalised", "Share of the peak");
    private static final Quantity PEAK = new Quantity("peak", "Peak at", Unit.METRE);
    private static final Quantity NEAR = new Quantity("near", "Usable from", Unit.METRE);
    private static final Quantity FAR = new Quantity("far", "Usable to", Unit.METRE);
    private static final Quantity PEAK_POWER = new Quantity("peak_power", "Peak power", Unit.NANOWATT);
    private static final Quantity LEDS = new Quantity("leds", "LEDs");

    private record Group(String name, FlashOptics optics) {}

    @Override
    public String id() {
        return "flash-range";
    }

    @Override
    public String name() {
        return "Flash range";
    }

    @Override
    public String description() {
        return "The power that a camera receives from a retroreflective beacon, by distance and"
                + " angle, and the range in which it is at least half of its peak.";
    }

    @Override
    public Set<Class<?>> inputs() {
        return Set.of(Flash.class);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ANGLE, FIELD, MAX_DISTANCE);
    }

    @Override
    public Result run(Run run) throws InputException {
        Flash flash = (Flash) run.content();
        if (flash.getLeds().isEmpty()) {
            throw new InputException("the flash has no LEDs");
        }
        FlashOptics optics = FlashOptics.of(flash, flash.getLeds());
        double angle = run.get(ANGLE);
        double halfField = run.find(FIELD).orElse(flash.getCamera().getFieldOfView() / 2);
        UsableRange range = UsableRange.at(optics, angle);
        if (!range.band().exists()) {
            throw new InputException("no LED sends light to " + Unit.DEGREE.brief(angle));
        }
        run.monitor().progress(0.2);
        Band field = UsableRange.over(optics, halfField).band();
        run.monitor().progress(0.6);

        double end = run.find(MAX_DISTANCE).orElse(Math.ceil(1.5 * range.band().far()));
        Axis distances = new Axis(DISTANCE, end / 300, end, 300);
        Axis angles = new Axis(BEARING, -Math.PI / 3, Math.PI / 3, 121);
        List<Group> groups = groups(flash);
        List<Curve> curves = curves(optics, groups, angle, distances.places(), range);
        String where = " at " + Unit.DEGREE.brief(angle);
        Result.Builder result = Result.builder()
                .figure(PEAK, range.peakDistance())
                .figure(NEAR, range.band().near())
                .figure(FAR, range.band().far())
                .figure(PEAK_POWER, range.peakPower())
                .figure(new Quantity("field", "Field, ±", Unit.DEGREE), halfField)
                .figure(new Quantity("field_near", "Whole field from", Unit.METRE), field.near())
                .figure(new Quantity("field_far", "Whole field to", Unit.METRE), field.far())
                .figure(LEDS, flash.getLeds().size())
                .part(new Chart("power", "Power" + where, DISTANCE, POWER, curves))
                .part(new Chart(
                        "normalised",
                        "Normalised" + where,
                        DISTANCE,
                        NORMALISED,
                        scaled(curves, 1 / range.peakPower())))
                .part(new HeatMap(
                        "map",
                        "Distance and angle",
                        distances,
                        angles,
                        POWER,
                        optics.grid(angles.places(), distances.places())))
                .part(groupTable(groups, angle))
                .part(curveTable(optics, angle, distances.places(), range));
        if (range.peakDistance() <= PowerCurve.NEAREST) {
            result.warn("The power has no peak: an LED on the optical axis makes it"
                    + " grow without bound as the beacon comes nearer.");
        }
        if (!field.exists()) {
            result.warn("At no distance does the whole field of ±" + Unit.DEGREE.brief(halfField)
                    + " get half of its peak.");
        }
        return result.build();
    }

    /** The LEDs of each type. */
    private static List<Group> groups(Flash flash) {
        Map<LedType, List<Led>> byType = flash.getLeds().stream()
                .collect(Collectors.groupingBy(Led::getType, LinkedHashMap::new, Collectors.toList()));
        List<Group> groups = new ArrayList<>();
        byType.forEach((type, leds) ->
                groups.add(new Group(Objects.requireNonNullElse(type.getName(), "LED"), FlashOptics.of(flash, leds))));
        return groups;
    }

    private static List<Curve> curves(
            FlashOptics optics, List<Group> groups, double angle, double[] distances, UsableRange range) {
        List<Curve> curves = new ArrayList<>();
        curves.add(new Curve("Sum", Ink.BLACK, Pen.BOLD, points(optics, angle, distances)));
        for (Group group : groups) {
            String label = group.optics.emitters().size() + " × " + group.name;
            curves.add(new Curve(label, Ink.nth(curves.size() - 1), Pen.THIN, points(group.optics, angle, distances)));
        }
        double half = UsableRange.HALF * range.peakPower();
        List<Point> band = List.of(
                new Point(range.band().near(), half), new Point(range.band().far(), half));
        curves.add(new Curve("Usable range", Ink.GREY, Pen.DASHED, band));
        return curves;
    }

    private static List<Point> points(FlashOptics optics, double angle, double[] distances) {
        double[] power = optics.grid(new double[] {angle}, distances);
        return IntStream.range(0, power.length)
                .mapToObj(i -> new Point(distances[i], power[i]))
                .toList();
    }

    private static List<Curve> scaled(List<Curve> curves, double factor) {
        return curves.stream()
                .map(curve -> new Curve(
                        curve.label(),
                        curve.ink(),
                        curve.pen(),
                        curve.points().stream()
                                .map(point -> new Point(point.x(), point.y() * factor))
                                .toList()))
                .toList();
    }

    private static Table groupTable(List<Group> groups, double angle) {
        List<List<Object>> rows = new ArrayList<>();
        for (Group group : groups) {
            UsableRange own = UsableRange.at(group.optics, angle);
            rows.add(List.of(
                    group.name,
                    group.optics.emitters().size(),
                    own.peakDistance(),
                    own.band().near(),
                    own.band().far(),
                    own.peakPower()));
        }
        return new Table(
                "groups", "LED groups", List.of(new Quantity("type", "Type"), LEDS, PEAK, NEAR, FAR, PEAK_POWER), rows);
    }

    private static Table curveTable(FlashOptics optics, double angle, double[] distances, UsableRange range) {
        List<List<Object>> rows = new ArrayList<>();
        points(optics, angle, distances)
                .forEach(point -> rows.add(List.of(point.x(), point.y(), point.y() / range.peakPower())));
        return new Table("curve", "Values", List.of(DISTANCE, POWER, NORMALISED), rows);
    }
}
