package org.sightline.simulator.internal;

import java.util.List;
import java.util.stream.Stream;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.core.internal.Seeds;
import org.sightline.model.Site;
import org.sightline.safety.internal.Limiter;
import org.sightline.units.Unit;

/**
 * What a simulation takes beside its documents.
 *
 * @param snowfall the share of beams that meet a flake
 * @param slip the mean share of each wheel's rolling that is lost; it wanders between none and twice that
 * @param sonarAngle how far from square a sonar's axis may meet a wall that echoes
 */
public record Conditions(long seed, double snowfall, double slip, double sonarAngle, Limiter limiter, Network network) {
    public static final Parameter<Double> SONAR_ANGLE = Parameter.number(
                    "sonar-angle", "Specular angle", Unit.DEGREE, 1, 90)
            .withDefault("50")
            .withHelp("A wall that a sonar meets farther from square gives no"
                    + " echo. From 45°, right-angled corners are heard.");
    private static final Parameter<Double> SNOWFALL = Parameter.number("snowfall", "Snowfall", Unit.PERCENT, 0, 90)
            .withDefault("0")
            .withHelp("The share of beams that meet a flake. Paper B measured 19%.");
    private static final Parameter<Double> SLIP = Parameter.number("slip", "Wheel slip", Unit.PERCENT, 0, 45)
            .withHelp("The mean of each wheel's slip. Without it, 10% on a site with snow roads, and else 0.5%.");

    private static final Parameter<Limiter> LIMITER = Parameter.choice("limiter", "Limiter", Limiter.class)
            .withDefault("in-step")
            .withHelp("Whether the drive changes its speed and its rate of turn in step, or each as fast as it may.");

    public static final List<Parameter<?>> PARAMETERS = Stream.concat(
                    Stream.<Parameter<?>>of(Seeds.SEED, SNOWFALL, SLIP, SONAR_ANGLE, LIMITER),
                    Network.PARAMETERS.stream())
            .toList();

    public Conditions(long seed, double snowfall, double slip) {
        this(seed, snowfall, slip, SONAR_ANGLE.parse(SONAR_ANGLE.defaultText()), Limiter.IN_STEP, Network.PERFECT);
    }

    public Conditions withSeed(long other) {
        return new Conditions(other, snowfall, slip, sonarAngle, limiter, network);
    }

    /** As the {@link #PARAMETERS} of a run say. */
    public static Conditions of(Run run, Site site) {
        return new Conditions(
                run.get(Seeds.SEED),
                run.get(SNOWFALL),
                run.find(SLIP).orElse(site.getSnowRoads().isEmpty() ? 0.005 : 0.1),
                run.get(SONAR_ANGLE),
                run.get(LIMITER),
                Network.of(run));
    }
}
