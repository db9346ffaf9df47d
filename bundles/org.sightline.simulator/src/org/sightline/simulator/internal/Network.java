package org.sightline.simulator.internal;

import java.util.List;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.units.Unit;

/**
 * What the link does to samples and to commands, each way for itself. Times are in seconds.
 *
 * @param jitter the most that a message takes longer than the delay
 * @param dropouts the share of the time in which nothing gets through
 */
public record Network(double delay, double jitter, double dropouts) {
    public static final Network PERFECT = new Network(0, 0, 0);

    private static final Unit MILLISECOND = new Unit("ms", "ms", 1e-3);
    private static final Parameter<Double> DELAY = Parameter.number("delay", "Delay", MILLISECOND, 0, 5000)
            .withDefault("0")
            .withHelp("How long each sample and each command is on its way.");
    private static final Parameter<Double> JITTER = Parameter.number("jitter", "Jitter", MILLISECOND, 0, 5000)
            .withDefault("0")
            .withHelp("Each takes up to so much longer. None overtakes another.");
    private static final Parameter<Double> DROPOUTS = Parameter.number("dropouts", "Dropouts", Unit.PERCENT, 0, 90)
            .withDefault("0")
            .withHelp("The share of the time in which all is lost, in gaps of 0.3 s in the mean.");

    static final List<Parameter<?>> PARAMETERS = List.of(DELAY, JITTER, DROPOUTS);

    static Network of(Run run) {
        return new Network(run.get(DELAY), run.get(JITTER), run.get(DROPOUTS));
    }
}
