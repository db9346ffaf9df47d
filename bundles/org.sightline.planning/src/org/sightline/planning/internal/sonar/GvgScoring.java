package org.sightline.planning.internal.sonar;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.sightline.core.InputException;
import org.sightline.core.analysis.Run;
import org.sightline.core.control.Controller;
import org.sightline.core.internal.Words;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Layer;
import org.sightline.core.result.Pen;
import org.sightline.core.result.Plan;
import org.sightline.core.result.Result;
import org.sightline.core.result.Table;
import org.sightline.freespace.internal.cse.Expander;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.PointIndex;
import org.sightline.geometry.internal.Polylines;
import org.sightline.model.Site;
import org.sightline.model.Vehicle;
import org.sightline.planning.internal.Sites;
import org.sightline.streams.internal.scans.Scans;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;

/** Has a site explored with each sensor model, and holds both graphs against the exact one. */
public final class GvgScoring {

    /** In metres. A meet point or an edge that lies farther from the exact graph's is false. */
    private static final double TOLERANCE = 0.3;

    private static final Quantity MEETS = new Quantity("meet_points", "Meet points");
    private static final Quantity FALSE_MEETS = new Quantity("false_meet_points", "False meet points");
    private static final Quantity COVERED = new Quantity("covered", "Of the exact graph", Unit.PERCENT);
    private static final Quantity OFFSET = new Quantity("offset", "Mean offset", Unit.METRE);

    /** How an explorer's drive went, in metres and seconds. */
    public record Drive(String outcome, int collisions, double length, double time) {}

    /** Lets an explorer drive from the start until it has finished, or its time is up. */
    @FunctionalInterface
    public interface Runner {
        Drive drive(Controller explorer) throws InputException;
    }

    private record Attempt(String model, Roadmap roadmap, boolean isFinished, Drive drive, ExactGraph exact) {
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
                    drive.outcome(),
                    roadmap.meetPoints().size(),
                    falseMeetPoints().size(),
                    exact.coveredBy(traced, TOLERANCE),
                    traced.isEmpty() ? Double.NaN : offsets.getAverage(),
                    traced.isEmpty() ? Double.NaN : offsets.getMax(),
                    drive.collisions(),
                    drive.length(),
                    drive.time());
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

    private GvgScoring() {}

    public static Result of(Site site, Vehicle vehicle, Pose start, Run run, Runner runner) throws InputException {
        PointIndex walls = Sites.points(site, ExactGraph.SPACING);
        if (!Expander.canStart(walls, start.position())) {
            throw new InputException("the start lies on a wall; give another with --start=x,y,heading_deg");
        }
        ExactGraph exact = ExactGraph.of(
                walls,
                start,
                GvgDriving.ring(vehicle, false),
                () -> run.monitor().progress(Double.NaN));
        Attempt specular = explore(run, vehicle, runner, false, exact);
        Attempt naive = explore(run, vehicle, runner, true, exact);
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
        if (!specular.isFinished) {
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

    private static Attempt explore(Run run, Vehicle vehicle, Runner runner, boolean isNaive, ExactGraph exact)
            throws InputException {
        GvgExplorer explorer = new GvgExplorer(GvgDriving.ring(vehicle, isNaive), run.get(GvgDriving.SPEED));
        Drive drive = runner.drive(explorer);
        return new Attempt(
                isNaive ? "naive" : "specular",
                explorer.roadmap(),
                explorer.status().isFinished(),
                drive,
                exact);
    }
}
