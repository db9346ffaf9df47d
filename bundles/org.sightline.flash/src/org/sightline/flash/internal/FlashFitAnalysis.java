package org.sightline.flash.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sightline.core.InputException;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.core.result.Chart;
import org.sightline.core.result.Chart.Curve;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Pen;
import org.sightline.core.result.Proposal;
import org.sightline.core.result.Result;
import org.sightline.core.result.Table;
import org.sightline.flash.internal.optics.FlashOptics;
import org.sightline.flash.internal.optics.MaterialFit;
import org.sightline.flash.internal.optics.Measurements;
import org.sightline.flash.internal.optics.Measurements.Reading;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Box;
import org.sightline.model.Flash;
import org.sightline.model.Retroreflector;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;

/** {@code flash-fit} */
public final class FlashFitAnalysis extends FlashAnalysis {
    private static final Parameter<Path> MEASURED = Parameter.file("measurements", "Measurements")
            .withHelp("A table of distance_m with power_nw or intensity, taken with this flash. It must be given.")
            .required();
    private static final Parameter<Double> GAIN = Parameter.number("gain", "One count is", Unit.NANOWATT, 1e-9, 1e9)
            .withHelp("The power that an intensity of 1 stands for. Without it, intensities give the spread alone.");

    @Override
    public String id() {
        return "flash-fit";
    }

    @Override
    public String name() {
        return "Fit the beacon material";
    }

    @Override
    public String description() {
        return "Fits the beacon's spread and efficiency to intensities that"
                + " were measured at several distances with this flash.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MEASURED, GAIN, GEOMETRY);
    }

    @Override
    public Result run(Run run) throws InputException {
        FlashOptics optics = design(run, (Flash) run.content()).optics();
        Measurements measured = run.read(run.get(MEASURED), Measurements.class);
        boolean areWatts = measured.areWatts() || run.find(GAIN).isPresent();
        double gain = measured.areWatts() ? 1 : run.find(GAIN).orElse(1.0);
        List<Reading> readings = measured.readings().stream()
                .map(each -> new Reading(each.distance(), each.angle(), gain * each.value()))
                .toList();
        if (readings.stream()
                        .filter(each -> each.value() > 0)
                        .mapToDouble(Reading::distance)
                        .distinct()
                        .count()
                < 3) {
            throw new InputException(run.get(MEASURED), "", "a fit takes readings above 0 at three distances or more");
        }
        MaterialFit fit = MaterialFit.of(optics, readings, () -> run.monitor().progress(Double.NaN));
        double efficiency = areWatts ? fit.scale() : Double.NaN;

        Result.Builder result = Result.builder()
                .figure(new Quantity("spread", "Spread", Unit.DEGREE), fit.spread())
                .figure(new Quantity("spread_error", "Its standard error", Unit.DEGREE), fit.spreadError())
                .figure(new Quantity("efficiency", "Efficiency"), efficiency)
                .figure(
                        new Quantity("efficiency_error", "Its standard error"),
                        areWatts ? fit.scaleError() : Double.NaN);
        addResiduals(result, optics, fit, readings, areWatts ? Unit.NANOWATT : Unit.NONE);
        if (!areWatts) {
            result.warn("The efficiency is missing, since the intensities have"
                    + " no unit. Give --gain, or a column power_nw.");
        } else if (efficiency > 1) {
            result.warn("No material has an efficiency over 1. Check the camera's figures and the gain.");
        }
        if (fit.isAtLimit() || !(fit.spreadError() < 0.2 * fit.spread())) {
            return result.warn("These readings do not pin the spread down. Measure on both sides of the peak.")
                    .build();
        }
        return result.propose(new Proposal("Apply Material", document -> {
                    Retroreflector material = ((Flash) document).getMaterial();
                    material.setSpread(fit.spread());
                    if (efficiency <= 1) {
                        material.setEfficiency(efficiency);
                    }
                }))
                .build();
    }

    private static void addResiduals(
            Result.Builder result, FlashOptics optics, MaterialFit fit, List<Reading> readings, Unit unit) {
        List<List<Object>> rows = new ArrayList<>();
        List<Point> measured = new ArrayList<>();
        List<Point> residuals = new ArrayList<>();
        for (Reading reading : readings) {
            double fitted = fit.predict(optics, reading.angle(), reading.distance());
            rows.add(List.of(reading.distance(), reading.angle(), reading.value(), fitted, reading.value() - fitted));
            measured.add(new Point(reading.distance(), reading.value()));
            residuals.add(new Point(reading.distance(), reading.value() - fitted));
        }
        double end = 1.1 * Box.around(measured).maxX();
        double angle = readings.getFirst().angle();
        List<Point> curve = IntStream.rangeClosed(1, 300)
                .mapToDouble(i -> end * i / 300)
                .mapToObj(each -> new Point(each, fit.predict(optics, angle, each)))
                .toList();
        Quantity value = new Quantity("measured", "Reading", unit);
        Quantity residual = new Quantity("residual", "Residual", unit);
        result.figure(
                        new Quantity("rms_residual", "RMS residual", unit),
                        Math.sqrt(residuals.stream()
                                .mapToDouble(each -> each.y() * each.y())
                                .average()
                                .orElseThrow()))
                .figure(new Quantity("readings", "Readings"), readings.size())
                .part(new Chart(
                        "fit",
                        "Fit",
                        RangePlots.DISTANCE,
                        value,
                        List.of(
                                new Curve("Fit at " + Unit.DEGREE.brief(angle), Ink.BLUE, Pen.THIN, curve),
                                new Curve("Measured", Ink.RED, Pen.DOTS, measured))))
                .part(new Chart(
                        "misfit",
                        "Residuals",
                        RangePlots.DISTANCE,
                        residual,
                        List.of(
                                new Curve("Zero", Ink.GREY, Pen.DASHED, List.of(Point.ORIGIN, new Point(end, 0))),
                                new Curve("Residual", Ink.RED, Pen.DOTS, residuals))))
                .part(new Table(
                        "residuals",
                        "Readings",
                        List.of(
                                RangePlots.DISTANCE,
                                new Quantity("angle", "Angle", Unit.DEGREE),
                                value,
                                new Quantity("fitted", "Fitted", unit),
                                residual),
                        rows));
    }
}
