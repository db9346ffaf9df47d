package org.sightline.snowedge.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sightline.core.InputException;
import org.sightline.core.analysis.Analysis;
import org.sightline.core.analysis.ArgumentException;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.core.internal.scans.LaserMount;
import org.sightline.core.internal.scans.Scans;
import org.sightline.core.result.Result;
import org.sightline.core.stream.SampleSource;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Mount;
import org.sightline.units.Unit;

/** {@code snow-edge} */
public final class SnowEdgeAnalysis implements Analysis {
    /** The paper's test car. */
    private static final LaserMount MOUNT = new LaserMount(Mount.above(1.65, Math.toRadians(11)));

    private static final Parameter<Double> THRESHOLD = Parameter.number("threshold", "Edge height", Unit.METRE, 0.01, 2)
            .withDefault("0.1")
            .withHelp("The height above the road at which snow starts. Keep it under the lowest bank.");
    private static final Parameter<Integer> MEDIAN = Parameter.integer("median", "Median length", 1, 101)
            .withDefault("11")
            .withHelp("The beams in the median filter. An even number counts as the next odd one.");
    private static final Parameter<Double> TOLERANCE = Parameter.number(
                    "tolerance", "Tilt tolerance", Unit.DEGREE, 0.5, 30)
            .withDefault("6")
            .withHelp("How far the pitch may stray from the nominal, and the roll from level.");
    private static final Parameter<Double> SEARCH = Parameter.number("search", "Road search, ±", Unit.DEGREE, 5, 85)
            .withDefault("35")
            .withHelp("The beams around straight ahead that vote in the Hough transform.");
    private static final Parameter<Double> REACH = Parameter.number("reach", "Edge search, ±", Unit.METRE, 0.5, 200)
            .withDefault("25")
            .withHelp("How far to each side an edge is looked for.");

    @Override
    public String id() {
        return "snow-edge";
    }

    @Override
    public String name() {
        return "Snow edges";
    }

    @Override
    public String description() {
        return "The edges of a ploughed road in the scans of a laser that is tilted down,"
                + " with the laser's pitch and roll and a point to aim at.";
    }

    @Override
    public Set<Class<?>> inputs() {
        return Set.of(Scan.class);
    }

    @Override
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> parameters = new ArrayList<>(MOUNT.parameters());
        parameters.addAll(List.of(Scans.SCAN, THRESHOLD, MEDIAN, TOLERANCE, SEARCH, REACH));
        return parameters;
    }

    @Override
    public Result run(Run run) throws InputException {
        Mount mount = MOUNT.read(run);
        if (mount.pitch() < Math.toRadians(0.5)) {
            throw new ArgumentException(
                    "The laser must look down to see the road, and down is a positive --pitch; it is "
                            + Unit.DEGREE.brief(mount.pitch()));
        }
        if (Math.abs(mount.roll()) > run.get(TOLERANCE) || Math.cos(mount.yaw()) < Math.cos(Math.PI / 4)) {
            throw new ArgumentException("The vehicle's laser must be upright and face ahead to find snow edges");
        }
        SnowEdgeResults results = new SnowEdgeResults(new SnowEdgeDetector(new SnowEdgeDetector.Settings(
                mount, run.get(THRESHOLD), run.get(MEDIAN), run.get(TOLERANCE), run.get(SEARCH), run.get(REACH))));
        SampleSource source = (SampleSource) run.content();
        Optional<Integer> number = run.find(Scans.SCAN);
        return number.isPresent()
                ? results.one(Scans.find(source, number.get(), run.monitor()))
                : results.all(source, run.monitor());
    }
}
