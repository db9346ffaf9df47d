package org.sightline.planning.internal.fescr;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sightline.core.InputException;
import org.sightline.core.analysis.Analysis;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.core.format.PointSet;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Layer;
import org.sightline.core.result.Pen;
import org.sightline.core.result.Plan;
import org.sightline.core.result.Result;
import org.sightline.core.result.Table;
import org.sightline.core.stream.SampleStream;
import org.sightline.core.stream.Scan;
import org.sightline.freespace.internal.cse.ScanView;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Box;
import org.sightline.geometry.internal.PointIndex;
import org.sightline.model.Site;
import org.sightline.planning.internal.Sites;
import org.sightline.site.internal.OccupancyMap;
import org.sightline.site.internal.Outlines;
import org.sightline.streams.internal.scans.LaserMount;
import org.sightline.streams.internal.scans.LaserPose;
import org.sightline.streams.internal.scans.Scans;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;

/** {@code fescr}: one chain. */
public final class FescrAnalysis implements Analysis {
    private static final Parameter<Pose> START = Parameter.pose("start", "Start")
            .withHelp("Without it, a site's first vehicle pose, or else 0,0,0.")
            .withInputs(PointSet.class, Site.class, OccupancyMap.class);
    private static final Parameter<Point> GOAL = Parameter.point("goal", "Goal")
            .withHelp("The end of a straight global path. Without it, a site's"
                    + " first route is that path, or else the line ahead.");
    private static final Parameter<Double> WIDTH =
            Parameter.number("width", "Robot width", Unit.METRE, 0.01, 20).withDefault("0.67");
    private static final Parameter<Double> LENGTH =
            Parameter.number("length", "Robot length", Unit.METRE, 0.01, 50).withDefault("0.99");
    private static final LaserMount MOUNT = new LaserMount(Mount.above(0.75, 0));
    private static final double FLOOR = 0.1;

    @Override
    public String id() {
        return "fescr";
    }

    @Override
    public String name() {
        return "Chain of circles (FESCR)";
    }

    @Override
    public String description() {
        return "A local path towards a goal, as a chain of free circles that each have their centre on the one before.";
    }

    @Override
    public Set<Class<?>> inputs() {
        return Set.of(PointSet.class, Site.class, OccupancyMap.class, Scan.class);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(
                        Stream.of(
                                Scans.SCAN.withHelp("The scan to plan in. Without it, the first."),
                                START,
                                GOAL,
                                FescrDriving.CIRCLES,
                                FescrDriving.MAX_RADIUS,
                                FescrDriving.STEP,
                                WIDTH.withHelp("No circle is narrower."),
                                LENGTH.withHelp("With the width, it limits turning in a small circle.")),
                        MOUNT.parameters().stream())
                .toList();
    }

    @Override
    public Result run(Run run) throws InputException {
        Pose start = run.find(START).orElse(Pose.ORIGIN);
        return switch (run.content()) {
            case PointSet set -> plan(run, new PointIndex(set.points()), start, List.of());
            case OccupancyMap map -> plan(run, new PointIndex(map.surface()), start, List.of());
            case Site site ->
                plan(
                        run,
                        Sites.points(site),
                        run.find(START).or(() -> Outlines.firstPose(site)).orElse(start),
                        site.getRoutes().isEmpty()
                                ? List.of()
                                : Outlines.toFollow(site.getRoutes().getFirst()));
            default -> {
                Scan scan = scan(run);
                LaserPose laser = LaserPose.of(scan);
                yield plan(
                        run,
                        new PointIndex(new ScanView(scan, laser.sensor(), laser.mount(), FLOOR).obstacles()),
                        laser.vehicle(),
                        List.of());
            }
        };
    }

    private static Scan scan(Run run) throws InputException {
        if (run.find(Scans.SCAN).isPresent()) {
            return Scans.find(MOUNT.source(run), run.get(Scans.SCAN), run.monitor());
        }
        try (SampleStream stream = MOUNT.source(run).open(run.monitor())) {
            return stream.next(Scan.class).orElseThrow(() -> new InputException(Scans.NO_SCANS));
        }
    }

    private static Result plan(Run run, PointIndex points, Pose start, List<Point> route) {
        CircleChain search = FescrDriving.search(run.get(WIDTH), run.get(LENGTH), run.get(FescrDriving.CIRCLES), run);
        double reach = (search.circles() + 1) * search.maxRadius();
        Point goal = run.find(GOAL).orElse(start.toWorld(new Point(reach, 0)));
        // A far goal gives only a direction, and is not worth a point every few centimetres.
        Point end = start.position().towards(goal, Math.min(1, 100 * reach / goal.distance(start.position())));
        LocalPlanner planner = new LocalPlanner(
                search, run.find(GOAL).isPresent() || route.isEmpty() ? List.of(start.position(), end) : route);
        List<CircleChain.Link> chain = planner.plan(points, start);
        boolean holdsGoal = chain.getLast().circle().contains(planner.goal());
        Result.Builder result = Result.builder()
                .figure(new Quantity("circles", "Circles"), chain.size())
                .figure(new Quantity("length", "Local path", Unit.METRE), CircleChain.length(chain))
                .figure(
                        new Quantity("least_radius", "Least radius", Unit.METRE),
                        chain.stream()
                                .mapToDouble(link -> link.circle().radius())
                                .min()
                                .orElseThrow())
                .figure(new Quantity("reaches_goal", "Reaches the goal"), holdsGoal);
        if (chain.size() < search.circles() && !holdsGoal) {
            result.warn("No chain of " + search.circles() + " circles was found from here. This is the longest.");
        }
        List<Layer> layers = new ArrayList<>(layers(chain, planner.ahead()));
        layers.addAll(List.of(
                new Layer.Dots("Points", Ink.BLACK, points.within(Box.centred(start.position(), 4 * reach, 4 * reach))),
                new Layer.Poses("Start", Ink.BLACK, List.of(start))));
        return result.part(new Plan(
                        "plan",
                        "Plan",
                        layers,
                        Box.centred(start.position(), 2 * reach, 2 * reach).outline()))
                .part(new Table(
                        "circles",
                        "Circles",
                        List.of(
                                new Quantity("x", "x", Unit.METRE),
                                new Quantity("y", "y", Unit.METRE),
                                new Quantity("radius", "Radius", Unit.METRE),
                                new Quantity("backwards", "Backwards")),
                        chain.stream()
                                .map(link -> List.<Object>of(
                                        link.centre().x(),
                                        link.centre().y(),
                                        link.circle().radius(),
                                        link.isBackwards()))
                                .toList()))
                .build();
    }

    static List<Layer> layers(List<CircleChain.Link> chain, List<Point> globalPath) {
        return List.of(
                new Layer.Circles(
                        "Free circles",
                        Ink.SKY,
                        chain.stream().map(CircleChain.Link::circle).toList()),
                new Layer.Lines("Global path", Ink.GREEN, Pen.DASHED, List.of(globalPath)),
                new Layer.Lines(
                        "Local path",
                        Ink.BLUE,
                        Pen.BOLD,
                        List.of(chain.stream().map(CircleChain.Link::centre).toList())));
    }
}
