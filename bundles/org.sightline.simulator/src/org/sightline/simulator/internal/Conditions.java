package org.sightline.simulator.internal;

import java.util.List;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.core.internal.Seeds;
import org.sightline.model.Site;
import org.sightline.units.Unit;

/**
 * What a simulation takes beside its documents.
 *
 * @param snowfall the share of beams that meet a flake
 * @param slip the mean share of each wheel's rolling that is lost; it wanders between none and twice that
 */
public record Conditions(long seed, double snowfall, double slip) {
    private static final Parameter<Double> SNOWFALL = Parameter.number("snowfall", "Snowfall", Unit.PERCENT, 0, 90)
            .withDefault("0")
            .withHelp("The share of beams that meet a flake. Paper B measured 19%.");
    private static final Parameter<Double> SLIP = Parameter.number("slip", "Wheel slip", Unit.PERCENT, 0, 45)
            .withHelp("The mean of each wheel's slip. Without it, 10% on a site with snow roads, and else 0.5%.");

    public static final List<Parameter<?>> PARAMETERS = List.of(Seeds.SEED, SNOWFALL, SLIP);

    /** As the {@link #PARAMETERS} of a run say. */
    public static Conditions of(Run run, Site site) {
        return new Conditions(
                run.get(Seeds.SEED),
                run.get(SNOWFALL),
                run.find(SLIP).orElse(site.getSnowRoads().isEmpty() ? 0.005 : 0.1));
    }
}
