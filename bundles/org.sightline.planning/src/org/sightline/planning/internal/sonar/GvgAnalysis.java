package org.sightline.planning.internal.sonar;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.sightline.core.InputException;
import org.sightline.core.analysis.BasicAnalysis;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.core.internal.Seeds;
import org.sightline.core.internal.Words;
import org.sightline.core.internal.scans.Scans;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Layer;
import org.sightline.core.result.Pen;
import org.sightline.core.result.Plan;
import org.sightline.core.result.Result;
import org.sightline.core.result.Table;
import org.sightline.freespace.internal.cse.Expander;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.PointIndex;
import org.sightline.geometry.internal.Polylines;
import org.sightline.hardware.internal.drive.Chassis;
import org.sightline.model.Site;
import org.sightline.planning.internal.Sites;
import org.sightline.simulator.internal.Conditions;
import org.sightline.simulator.internal.Setup;
import org.sightline.simulator.internal.Trial;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;
import org.sightline.vehicle.internal.Equipment;

/** {@code sonar-gvg}: the site is explored with each sensor model, and both graphs are held against the exact one. */
public final class GvgAnalysis extends BasicAnalysis {
    private static final Parameter<Double> TIME = Parameter.number("time-limit", "Time limit", Unit.SECOND, 1, 100_000)
            .withDefault("1800")
            .withHelp("Of simulated time, for each model.");

    /** In metres. A meet point or an edge that lies farther from the exact graph's is false. */
    private static final double TOLERANCE = 0.3;

    private static final Quantity MEETS = new Quantity("meet_points", "Meet points");
    private static final Quantity FALSE_MEETS = new Quantity("false_meet_points", "False meet points");
    private static final Quantity COVERED = new Quantity("covered", "Of the exact graph", Unit.PERCENT);
    private static final Quantity OFFSET = new Quantity("offset", "Mean offset", Unit.METRE);

    private record Attempt(String model, Roadmap roadmap, Trial trial, ExactGraph exact) {
        List<Point> falseMeetPoints() {
            PointIndex real = new PointIndex(exact.meetPoints());
            return roadmap.meetPoints().stream()
                    .filter(place -> real.clearance(place) > TOLERANCE)
                    .toList();
        }

        List<Object> row() {
            List<Point> traced = roadmap.edges().stream().flatMap(List::stream).toList();
            PointIndex graph = new PointIndex(exact.edges().stream()
                    .flatMap(edge -> Polylines.sample(edge, ExactGraph.SPACING).stream())
                    .toList());
            DoubleSummaryStatistics offsets =
                    traced.stream().mapToDouble(graph::clearance).summaryStatistics();
            return List.of(
                    model,
                    trial.outcome(),
                    roadmap.meetPoints().size(),
                    falseMeetPoints().size(),
                    exact.coveredBy(traced, TOLERANCE),
                    traced.isEmpty() ? Double.NaN : offsets.getAverage(),
                    traced.isEmpty() ? Double.NaN : offsets.getMax(),
                    trial.collisions(),
                    trial.length(),
                    trial.time());
        }

        Plan plan(String name, String title, Site site) {
            return Sites.plan(
                    name,
                    title,
                    site,
                    List.of(
                            new Layer.Lines("Exact graph", Ink.GREY, Pen.THIN, exact.edges()),
                            new Layer.Lines("Traced graph", Ink.BLUE, Pen.THIN, roadmap.edges()),
                            new Layer.Marks("Meet points", Ink.GREEN, roadmap.meetPoints()),
                            new Layer.Marks("False meet points", Ink.RED, falseMeetPoints()),
                            new Layer.Marks("Remembered corners", Ink.ORANGE, roadmap.corners()),
                            new Layer.Marks(
                                    "Bumps",
                                    Ink.PURPLE,
                                    roadmap.events().stream()
                                            .filter(event -> event.kind() == Event.Kind.BUMP)
                                            .map(Event::place)
                                            .toList())));
        }
    }

    public GvgAnalysis() {
        super(
                "sonar-gvg",
                "Voronoi graph by sonar",
                "A simulated robot traces the generalised Voronoi graph with its sonar"
                        + " ring, once allowing for silent corners and once not.",
                Site.class,
                Sites.vehicle("sonar robot"),
                Setup.START,
                Conditions.SONAR_ANGLE,
                GvgDriving.SPEED,
                TIME,
                Seeds.SEED);
    }

    @Override
    public Result run(Run run) throws InputException {
        Site site = (Site) run.content();
        Setup setup =
                Sites.setup(site, run, vehicle -> !GvgDriving.rings(vehicle).isEmpty(), Equipment.sonarRobot());
        PointIndex walls = Sites.points(site, ExactGraph.SPACING);
        if (!Expander.canStart(walls, setup.start().position())) {
            throw new InputException("the start lies on a wall; give another with --start=x,y,heading_deg");
        }
        ExactGraph exact = ExactGraph.of(
                walls,
                setup.start(),
                GvgDriving.ring(setup.vehicle(), false),
                () -> run.monitor().progress(Double.NaN));
        Attempt specular = explore(run, setup, false, exact);
        Attempt naive = explore(run, setup, true, exact);
        Table models = new Table(
                "models",
                "Models",
                List.of(
                        new Quantity("model", "Model"),
                        new Quantity("outcome", "Outcome"),
                        MEETS,
                        FALSE_MEETS,
                        COVERED,
                        OFFSET,
                        new Quantity("largest_offset", "Largest offset", Unit.METRE),
                        new Quantity("bumps", "Bumps"),
                        new Quantity("length", "Driven", Unit.METRE),
                        Scans.TIME),
                List.of(specular.row(), naive.row()));
        Result.Builder result = Result.builder();
        Stream.of(MEETS, FALSE_MEETS, COVERED, OFFSET)
                .forEach(figure ->
                        result.figure(figure, models.column(figure.key()).getFirst()));
        if (!specular.trial.status().isFinished()) {
            result.warn("The time ran out before every edge was traced. --time-limit gives more.");
        }
        return result.figure(
                        new Quantity("naive_false_meet_points", "False with the naive model"),
                        naive.falseMeetPoints().size())
                .part(specular.plan("plan", "Specular model", site))
                .part(naive.plan("naive", "Naive model", site))
                .part(models)
                .part(new Table(
                        "events",
                        "Events",
                        List.of(
                                new Quantity("event", "Event"),
                                new Quantity("x", "x", Unit.METRE),
                                new Quantity("y", "y", Unit.METRE)),
                        specular.roadmap.events().stream()
                                .map(event -> List.<Object>of(
                                        Words.of(event.kind()),
                                        event.place().x(),
                                        event.place().y()))
                                .toList()))
                .build();
    }

    private static Attempt explore(Run run, Setup setup, boolean isNaive, ExactGraph exact) throws InputException {
        GvgExplorer explorer = new GvgExplorer(GvgDriving.ring(setup.vehicle(), isNaive), run.get(GvgDriving.SPEED));
        Trial trial = Trial.run(
                setup.simulation(Conditions.of(run, setup.site()), 1),
                Chassis.of(setup.vehicle()),
                explorer,
                run.get(TIME),
                _ -> {
                    run.monitor().progress(Double.NaN);
                    return true;
                });
        return new Attempt(isNaive ? "naive" : "specular", explorer.roadmap(), trial, exact);
    }
}
