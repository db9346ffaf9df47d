package org.sightline.flash.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sightline.core.result.Chart;
import org.sightline.core.result.Chart.Curve;
import org.sightline.core.result.HeatMap;
import org.sightline.core.result.HeatMap.Axis;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Pen;
import org.sightline.core.result.Result;
import org.sightline.core.result.Table;
import org.sightline.flash.internal.optics.Band;
import org.sightline.flash.internal.optics.CameraLimits;
import org.sightline.flash.internal.optics.FlashOptics;
import org.sightline.flash.internal.optics.UsableRange;
import org.sightline.geometry.Point;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;

/** The figures and plots of a design at one angle, for {@code flash-range} and for the editor as LEDs are dragged. */
public final class RangePlots {
    static final Quantity DISTANCE = new Quantity("distance", "Distance", Unit.METRE);
    static final Quantity POWER = new Quantity("power", "Power in a pixel", Unit.NANOWATT);
    static final Quantity NORMALISED = new Quantity("normalised", "Share of the peak");
    static final Quantity PEAK = new Quantity("peak", "Peak at", Unit.METRE);
    static final Quantity NEAR = new Quantity("near", "Usable from", Unit.METRE);
    static final Quantity FAR = new Quantity("far", "Usable to", Unit.METRE);
    static final Quantity PEAK_POWER = new Quantity("peak_power", "Peak power", Unit.NANOWATT);
    static final Quantity LEDS = new Quantity("leds", "LEDs");

    private static final int CURVE_POINTS = 300;

    private final Design design;
    private final List<Design> rivals;
    private final double angle;
    private final UsableRange range;
    private final double end;

    /** With other designs to overlay, and plots that end at a distance or else well past every usable range. */
    public RangePlots(Design design, List<Design> rivals, double angle, Optional<Double> maxDistance) {
        this.design = design;
        this.rivals = rivals;
        this.angle = angle;
        range = design.rangeAt(angle);
        end = maxDistance.orElseGet(() -> Math.ceil(1.5
                * Stream.concat(Stream.of(range), rivals.stream().map(rival -> rival.rangeAt(angle)))
                        .mapToDouble(each -> each.band().exists() ? each.band().far() : 3 * each.peakDistance())
                        .max()
                        .orElseThrow()));
    }

    /** What the editor shows beside the board: the figures, the curves and a coarse map. */
    public static Result live(Design design, List<Design> rivals, boolean isNormalised) {
        RangePlots plots = new RangePlots(design, rivals, 0, Optional.empty());
        Result.Builder result = Result.builder();
        plots.addFigures(result, design.halfField());
        return result.part(plots.chart(isNormalised)).part(plots.map(100, 41)).build();
    }

    UsableRange range() {
        return range;
    }

    void addFigures(Result.Builder result, double halfField) {
        Band band = range.band();
        Band field = design.rangeOver(halfField).band();
        result.figure(PEAK, range.peakDistance()).figure(NEAR, band.near()).figure(FAR, band.far());
        if (design.limits().isPresent()) {
            result.figure(
                            new Quantity("near_limit", "Near limit"),
                            band.nearLimit().words())
                    .figure(
                            new Quantity("far_limit", "Far limit"),
                            band.farLimit().words());
        }
        result.figure(PEAK_POWER, range.peakPower())
                .figure(new Quantity("field", "Field, ±", Unit.DEGREE), halfField)
                .figure(new Quantity("field_near", "Whole field from", Unit.METRE), field.near())
                .figure(new Quantity("field_far", "Whole field to", Unit.METRE), field.far())
                .figure(LEDS, design.optics().emitters().size());
        if (range.lacksPeak() && range.peakPower() > 0) {
            result.warn("The power has no peak: an LED on the optical axis makes it"
                    + " grow without bound as the beacon comes nearer.");
        }
        if (!band.exists()) {
            result.warn("No distance is usable. The limit at the peak: "
                    + band.nearLimit().words() + ".");
        } else if (!field.exists()) {
            result.warn("At no distance is the whole field of ±" + Unit.DEGREE.brief(halfField) + " usable.");
        }
        range.bands().stream()
                .filter(other -> !other.equals(band))
                .forEach(other -> result.warn("It is also usable from " + Unit.METRE.brief(other.near()) + " to "
                        + Unit.METRE.brief(other.far()) + ", beyond a gap."));
    }

    /** The paper's figure 8 or, with rivals, its figures 10 and 11. Normalised, each design is over its own peak. */
    Chart chart(boolean isNormalised) {
        double scale = isNormalised ? 1 / range.peakPower() : 1;
        List<Curve> curves = new ArrayList<>();
        curves.add(new Curve(
                rivals.isEmpty() ? "Sum" : design.name(), Ink.BLACK, Pen.BOLD, curve(design.optics(), scale)));
        for (Design rival : rivals) {
            double ownScale = isNormalised ? 1 / rival.rangeAt(angle).peakPower() : 1;
            curves.add(new Curve(rival.name(), Ink.nth(curves.size() - 1), Pen.BOLD, curve(rival.optics(), ownScale)));
        }
        if (rivals.isEmpty()) {
            design.groups()
                    .forEach(group -> curves.add(new Curve(
                            group.emitters().size() + " × " + group.name(),
                            group.ink(),
                            Pen.THIN,
                            curve(design.optics().withEmitters(group.emitters()), scale))));
        }
        if (design.limits().isPresent()) {
            CameraLimits limits = design.limits().get();
            curves.add(level("Saturation", Ink.RED, 0, end, scale * Math.max(limits.strongest(), 0)));
            curves.add(level("Threshold", Ink.GREY, 0, Math.min(end, limits.farthest()), scale * limits.weakest()));
        } else if (range.band().exists()) {
            curves.add(level(
                    "Usable range",
                    Ink.GREY,
                    range.band().near(),
                    Math.min(end, range.band().far()),
                    scale * UsableRange.HALF * range.peakPower()));
        }
        String where = " at " + Unit.DEGREE.brief(angle);
        return isNormalised
                ? new Chart("normalised", "Normalised" + where, DISTANCE, NORMALISED, curves)
                : new Chart("power", "Power" + where, DISTANCE, POWER, curves);
    }

    HeatMap map(int columns, int rows) {
        Axis distances = new Axis(DISTANCE, end / columns, end, columns);
        Axis angles = new Axis(new Quantity("angle", "Angle", Unit.DEGREE), -Math.PI / 3, Math.PI / 3, rows);
        return new HeatMap(
                "map",
                "Distance and angle",
                distances,
                angles,
                POWER,
                design.optics().grid(angles.places(), distances.places()));
    }

    /** Each LED type alone, by half of its own peak. */
    Table groupTable() {
        List<List<Object>> rows = new ArrayList<>();
        design.groups()
                .forEach(group -> rows.add(row(
                        group.name(),
                        group.emitters().size(),
                        UsableRange.at(design.optics().withEmitters(group.emitters()), Optional.empty(), angle))));
        return new Table(
                "groups", "LED groups", List.of(new Quantity("type", "Type"), LEDS, PEAK, NEAR, FAR, PEAK_POWER), rows);
    }

    Table designTable() {
        List<List<Object>> rows = Stream.concat(Stream.of(design), rivals.stream())
                .map(each -> row(each.name(), each.optics().emitters().size(), each.rangeAt(angle)))
                .toList();
        return new Table(
                "designs",
                "Designs",
                List.of(new Quantity("design", "Design"), LEDS, PEAK, NEAR, FAR, PEAK_POWER),
                rows);
    }

    Table curveTable() {
        List<List<Object>> rows = new ArrayList<>();
        curve(design.optics(), 1)
                .forEach(point -> rows.add(List.of(point.x(), point.y(), point.y() / range.peakPower())));
        return new Table("curve", "Values", List.of(DISTANCE, POWER, NORMALISED), rows);
    }

    private static List<Object> row(String name, int leds, UsableRange own) {
        return List.of(
                name, leds, own.peakDistance(), own.band().near(), own.band().far(), own.peakPower());
    }

    private static Curve level(String label, Ink ink, double from, double to, double value) {
        return new Curve(label, ink, Pen.DASHED, List.of(new Point(Math.min(from, to), value), new Point(to, value)));
    }

    private List<Point> curve(FlashOptics optics, double scale) {
        double[] distances = new Axis(DISTANCE, end / CURVE_POINTS, end, CURVE_POINTS).places();
        double[] power = optics.grid(new double[] {angle}, distances);
        return IntStream.range(0, power.length)
                .mapToObj(i -> new Point(distances[i], scale * power[i]))
                .toList();
    }
}
