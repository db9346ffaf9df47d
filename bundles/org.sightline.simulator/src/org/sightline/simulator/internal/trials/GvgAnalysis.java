package org.sightline.simulator.internal.trials;

import org.sightline.core.InputException;
import org.sightline.core.analysis.BasicAnalysis;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.core.internal.Seeds;
import org.sightline.core.result.Result;
import org.sightline.model.Site;
import org.sightline.planning.internal.sonar.GvgDriving;
import org.sightline.planning.internal.sonar.GvgScoring;
import org.sightline.safety.internal.Chassis;
import org.sightline.simulator.internal.Conditions;
import org.sightline.simulator.internal.Setup;
import org.sightline.simulator.internal.Trial;
import org.sightline.units.Unit;
import org.sightline.vehicle.internal.Equipment;

/** {@code sonar-gvg}: drives the explorers of {@link GvgScoring} in the simulator. */
public final class GvgAnalysis extends BasicAnalysis {
    private static final Parameter<Double> TIME = Parameter.number("time-limit", "Time limit", Unit.SECOND, 1, 100_000)
            .withDefault("1800")
            .withHelp("Of simulated time, for each model.");

    public GvgAnalysis() {
        super(
                "sonar-gvg",
                "Voronoi graph by sonar",
                "A simulated robot traces the generalised Voronoi graph with its sonar"
                        + " ring, once allowing for silent corners and once not.",
                Site.class,
                Setup.vehicleOr("sonar robot"),
                Setup.START,
                Conditions.SONAR_ANGLE,
                GvgDriving.SPEED,
                TIME,
                Seeds.SEED);
    }

    @Override
    public Result run(Run run) throws InputException {
        Site site = (Site) run.content();
        Setup setup = Setup.of(site, run, vehicle -> !GvgDriving.rings(vehicle).isEmpty(), Equipment.sonarRobot());
        return GvgScoring.of(site, setup.vehicle(), setup.start(), run, explorer -> {
            Trial trial = Trial.run(
                    setup.simulation(Conditions.of(run, site), 1),
                    Chassis.of(setup.vehicle()),
                    explorer,
                    run.get(TIME),
                    _ -> {
                        run.monitor().progress(Double.NaN);
                        return true;
                    });
            return new GvgScoring.Drive(trial.outcome(), trial.collisions(), trial.length(), trial.time());
        });
    }
}
