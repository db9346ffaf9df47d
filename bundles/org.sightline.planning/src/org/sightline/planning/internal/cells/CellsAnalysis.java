package org.sightline.planning.internal.cells;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sightline.core.InputException;
import org.sightline.core.analysis.Analysis;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.core.internal.CancellingMonitor;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Layer;
import org.sightline.core.result.Pen;
import org.sightline.core.result.Plan;
import org.sightline.core.result.Result;
import org.sightline.core.result.Table;
import org.sightline.core.stream.Odometry;
import org.sightline.core.stream.SampleSource;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Circle;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.PointIndex;
import org.sightline.geometry.internal.Polylines;
import org.sightline.model.Site;
import org.sightline.planning.internal.GridAStar;
import org.sightline.planning.internal.Sites;
import org.sightline.safety.internal.Obstacles;
import org.sightline.site.internal.Outlines;
import org.sightline.streams.internal.Selection;
import org.sightline.streams.internal.Streams;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;

/** {@code growing-cells} */
public final class CellsAnalysis implements Analysis {
    private static final Parameter<Pose> START = Parameter.pose("start", "Start")
            .withHelp(
                    "Of the route, and of a walk. Without it, a site's first vehicle pose, or where the track begins.");
    private static final Parameter<Point> GOAL =
            Parameter.point("goal", "Goal").withHelp("Without it, the cluster that is farthest from the start.");
    private static final Parameter<String> DOORS = Parameter.text("doors", "Doors")
            .withHelp("Names of walls that are open during the walk, and closed for the route and"
                    + " a second walk. Without it, those whose names start with Door.")
            .withInputs(Site.class);
    private static final Parameter<Double> RADIUS = Parameter.number("radius", "Robot radius", Unit.METRE, 0.1, 10)
            .withDefault("0.25")
            .withHelp("The robot is a disc.");
    private static final Quantity CLUSTERS = new Quantity("clusters", "Clusters");

    @Override
    public String id() {
        return "growing-cells";
    }

    @Override
    public String name() {
        return "Roadmap by growing cells";
    }

    @Override
    public String description() {
        return "Clusters the places that a robot visits, joins them in a Delaunay"
                + " mesh, and finds a route over it by trial and error.";
    }

    @Override
    public Set<Class<?>> inputs() {
        return Set.of(Site.class, Scan.class, Odometry.class);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(Stream.of(START, GOAL, DOORS, RADIUS), CellTraining.PARAMETERS.stream())
                .toList();
    }

    @Override
    public Result run(Run run) throws InputException {
        return run.content() instanceof Site site ? onSite(run, site) : onTrack(run, (SampleSource) run.content());
    }

    private static Result onSite(Run run, Site site) throws InputException {
        List<String> doors = run.find(DOORS)
                .map(Selection::names)
                .orElse(site.getWalls().stream()
                        .map(wall -> String.valueOf(wall.getName()))
                        .filter(name -> name.matches("(?i)door\\b.*"))
                        .toList());
        Site open = EcoreUtil.copy(site);
        for (String door : doors) {
            if (site.getWalls().stream().noneMatch(wall -> door.equalsIgnoreCase(wall.getName()))) {
                throw new InputException("it has no wall called " + door);
            }
            open.getWalls().removeIf(wall -> door.equalsIgnoreCase(wall.getName()));
        }
        Point start = run.find(START)
                .or(() -> Outlines.firstPose(site))
                .orElse(Pose.ORIGIN)
                .position();
        GrowingCells cells = CellTraining.cells(run);
        CellTraining.walk(cells, Sites.points(open), start, run.get(RADIUS), run);
        PointIndex walls = Sites.points(site);
        Result.Builder result = Result.builder();
        Mesh mesh = new Mesh(cells.cells());
        result.part(Sites.plan("plan", "Plan", site, cross(run, mesh, walls, start, result)));
        if (!doors.isEmpty()) {
            CellTraining.walk(cells, walls, start, run.get(RADIUS), run);
            Mesh adapted = new Mesh(cells.cells());
            PointIndex reachable = new PointIndex(GridAStar.among(walls, run.get(RADIUS), start, start)
                    .watchedBy(run.monitor())
                    .flood(start, Double.POSITIVE_INFINITY)
                    .stream()
                    .map(GridAStar.Step::place)
                    .toList());
            ToLongFunction<Mesh> cutOff = each -> each.cells().stream()
                    .filter(cell -> reachable.clearance(cell.centre()) > MeshTraversal.NODE_TOLERANCE)
                    .count();
            result.figure(new Quantity("cut_off", "Clusters cut off"), cutOff.applyAsLong(mesh))
                    .figure(new Quantity("cut_off_later", "Left after adapting"), cutOff.applyAsLong(adapted))
                    .part(Sites.plan(
                            "adapted",
                            "After adapting",
                            site,
                            List.of(circles(adapted), new Layer.Lines("Mesh", Ink.GREY, Pen.THIN, adapted.edges()))));
        }
        return result.part(table(mesh)).build();
    }

    /** The obstacles are what the scans saw. A place that the robot drove over is none, whoever stood there before. */
    private static Result onTrack(Run run, SampleSource source) throws InputException {
        List<Point> track = CellTraining.track(source, run.monitor());
        GrowingCells cells = CellTraining.cells(run);
        CellTraining.retrace(cells, track, run);
        Obstacles seen = new Obstacles(8, Double.POSITIVE_INFINITY);
        List<Pose> last = new ArrayList<>();
        Streams.forEach(source, new CancellingMonitor(run.monitor()), sample -> {
            if (sample instanceof Scan scan
                    && scan.pose()
                            .filter(pose -> last.isEmpty()
                                    || pose.position().distance(last.getLast().position()) > 2 * CellTraining.SPACING)
                            .isPresent()) {
                last.add(scan.pose().orElseThrow());
                seen.add(scan);
            }
        });
        PointIndex driven = new PointIndex(track);
        double radius = run.get(RADIUS);
        PointIndex obstacles = new PointIndex(seen.near(Point.ORIGIN, Double.POSITIVE_INFINITY).stream()
                .filter(place -> driven.clearance(place) > radius + Sites.LEEWAY)
                .toList());
        Result.Builder result = Result.builder();
        Mesh mesh = new Mesh(cells.cells());
        List<Layer> layers = new ArrayList<>(
                cross(run, mesh, obstacles, run.find(START).map(Pose::position).orElse(track.getFirst()), result));
        layers.add(1, new Layer.Dots("Points", Ink.BLACK, obstacles.points()));
        return result.part(new Plan("plan", "Plan", layers, List.of()))
                .part(table(mesh))
                .build();
    }

    /**
     * Adds the figures of the trip, and gives its layers. The robot learns of an obstacle at the edge that it blocks.
     */
    private static List<Layer> cross(Run run, Mesh mesh, PointIndex obstacles, Point start, Result.Builder result) {
        Point goal = run.find(GOAL)
                .orElse(mesh.cells().stream()
                        .map(Mesh.Cell::centre)
                        .max(Comparator.comparingDouble(start::distance))
                        .orElseThrow());
        MeshTraversal crossing = new MeshTraversal(mesh, CellTraining.weights(run), run.get(RADIUS), start, goal);
        List<Point> first = crossing.route();
        List<Point> driven = new ArrayList<>(List.of(start));
        while (crossing.route().size() > 1) {
            run.monitor().progress(Double.NaN);
            crossing.leg(obstacles, driven.getLast()).ifPresent(way -> {
                driven.addAll(way);
                crossing.arriveAt(way.getLast());
            });
        }
        if (crossing.route().isEmpty()) {
            result.warn("No open edges lead to the goal.");
        }
        result.figure(CLUSTERS, mesh.cells().size())
                .figure(new Quantity("edges", "Edges"), mesh.edges().size())
                .figure(new Quantity("arrived", "Arrived"), !crossing.route().isEmpty())
                .figure(new Quantity("first_route", "First route", Unit.METRE), Polylines.length(first))
                .figure(
                        new Quantity("blocked_edges", "Blocked edges"),
                        crossing.blocked().size())
                .figure(new Quantity("length", "Driven", Unit.METRE), Polylines.length(driven));
        return Stream.of(
                        List.of(circles(mesh)),
                        crossing.layers(),
                        List.of(
                                new Layer.Lines("First route", Ink.ORANGE, Pen.DASHED, List.of(first)),
                                new Layer.Lines("Driven", Ink.BLUE, Pen.BOLD, List.of(driven)),
                                new Layer.Marks("Goal", Ink.GREEN, List.of(goal))))
                .<Layer>flatMap(List::stream)
                .toList();
    }

    private static Layer circles(Mesh mesh) {
        return new Layer.Circles(
                "Clusters, to 1σ",
                Ink.SKY,
                mesh.cells().stream()
                        .map(cell -> new Circle(cell.centre(), cell.sigma()))
                        .toList());
    }

    private static Table table(Mesh mesh) {
        return new Table(
                "clusters",
                "Clusters",
                List.of(
                        new Quantity("x", "x", Unit.METRE),
                        new Quantity("y", "y", Unit.METRE),
                        new Quantity("sigma", "σ", Unit.METRE),
                        new Quantity("prior", "Prior", Unit.PERCENT)),
                mesh.cells().stream()
                        .map(cell ->
                                List.<Object>of(cell.centre().x(), cell.centre().y(), cell.sigma(), cell.prior()))
                        .toList());
    }
}
