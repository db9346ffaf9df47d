package org.sightline.flash.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sightline.core.InputException;
import org.sightline.core.analysis.ArgumentException;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.core.result.Result;
import org.sightline.model.Flash;
import org.sightline.units.Unit;

/** {@code flash-range} */
public final class FlashRangeAnalysis extends FlashAnalysis {
    private static final Parameter<Double> ELEVATION = Parameter.number("elevation", "Elevation", Unit.DEGREE, -90, 90)
            .withDefault("0")
            .withHelp("From the horizon up to the beacon. It takes the exact geometry.");
    private static final Parameter<Path> COMPARE = Parameter.file("compare", "Compare with")
            .withHelp("Another flash or LED table, whose curves are overlaid.");
    private static final Parameter<Double> MAX_DISTANCE = Parameter.number(
                    "max-distance", "Plot up to", Unit.METRE, 0.1, 10_000)
            .withHelp("Where the plots end. Without it, half as far again as the usable range.");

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
        return "The power that a camera receives from a retroreflective beacon, by distance"
                + " and angle, and the range in which the beacon is usable.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ANGLE, FIELD, GEOMETRY, ELEVATION, CRITERION, COMPARE, MAX_DISTANCE);
    }

    @Override
    public Result run(Run run) throws InputException {
        Design design = raised(run, (Flash) run.content());
        List<Design> rivals = new ArrayList<>();
        Optional<Path> other = run.find(COMPARE);
        if (other.isPresent()) {
            try {
                rivals.add(raised(run, run.read(other.get(), Flash.class)));
            } catch (InputException e) {
                throw e.in(other.get());
            }
        }
        RangePlots plots = new RangePlots(design, rivals, run.get(ANGLE), run.find(MAX_DISTANCE));
        if (!(plots.range().peakPower() > 0)) {
            throw new InputException("no LED sends light to " + Unit.DEGREE.brief(run.get(ANGLE)));
        }
        run.monitor().progress(0.2);
        Result.Builder result = Result.builder();
        plots.addFigures(result, run.find(FIELD).orElse(design.halfField()));
        run.monitor().progress(0.6);
        result.part(plots.chart(false)).part(plots.chart(true)).part(plots.map(300, 121));
        if (!rivals.isEmpty()) {
            result.part(plots.designTable());
        }
        return result.part(plots.groupTable()).part(plots.curveTable()).build();
    }

    private static Design raised(Run run, Flash flash) throws InputException {
        Design design = design(run, flash);
        if (!design.optics().isExact()) {
            if (run.get(ELEVATION) != 0) {
                throw new ArgumentException("The paper's geometry has no vertical: --elevation takes --geometry=exact");
            }
            if (flash.getLeds().stream().anyMatch(led -> led.getVerticalTilt() != 0)) {
                run.monitor()
                        .warn("The paper's geometry ignores the LEDs' vertical tilts. The exact geometry uses them.");
            }
        }
        return design.with(design.optics().withGeometry(design.optics().isExact(), run.get(ELEVATION)));
    }
}
