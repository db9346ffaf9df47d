package org.sightline.mapping.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sightline.core.InputException;
import org.sightline.core.analysis.BasicAnalysis;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Layer;
import org.sightline.core.result.Pen;
import org.sightline.core.result.Plan;
import org.sightline.core.result.Result;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.site.internal.OccupancyMap;
import org.sightline.streams.internal.Streams;
import org.sightline.streams.internal.scans.LaserMount;
import org.sightline.streams.internal.scans.LaserPose;
import org.sightline.streams.internal.scans.Scans;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;

/** {@code build-map} */
public final class BuildMapAnalysis extends BasicAnalysis {
    private static final LaserMount MOUNT = new LaserMount(Mount.above(0.75, 0));
    private static final Parameter<Double> RESOLUTION = Parameter.number(
                    "resolution", "Resolution", Unit.METRE, 0.005, 2)
            .withDefault("0.05")
            .withHelp("The side of a cell.");
    private static final Parameter<Double> REACH = Parameter.number("reach", "Longest range", Unit.METRE, 0.1, 1000)
            .withDefault("20")
            .withHelp("A return from farther away only frees the way up to here.");
    private static final Parameter<Double> FLOOR = Parameter.number("floor", "Floor filter", Unit.METRE, 0, 10)
            .withDefault("0.1")
            .withHelp("A pitched laser's returns below this height are the floor.");
    private static final Parameter<Double> THRESHOLD = Parameter.number(
                    "threshold", "Chord threshold", Unit.METRE, 0.01, 100)
            .withDefault("0.6")
            .withHelp("The narrowest gap that the Voronoi graph passes.");
    private static final double TRACK_SPACING = 0.1;

    public BuildMapAnalysis() {
        super(
                "build-map",
                "Map from scans",
                "An occupancy map from scans with poses, cleared of what moved, with its"
                        + " reduced Voronoi graph. It saves as a ROS map and as a site.",
                Scan.class,
                Stream.concat(Stream.of(RESOLUTION, REACH, THRESHOLD, FLOOR), MOUNT.parameters().stream())
                        .toArray(Parameter<?>[]::new));
    }

    @Override
    public Result run(Run run) throws InputException {
        LogOddsGrid grid = new LogOddsGrid(run.get(RESOLUTION), run.get(FLOOR), run.get(REACH));
        PosedScans posed = new PosedScans();
        List<Pose> track = new ArrayList<>();
        Streams.forEach(MOUNT.source(run), run.monitor(), sample -> {
            if (sample instanceof Scan scan && posed.takes(scan)) {
                grid.add(scan);
                Pose pose = LaserPose.of(scan).vehicle();
                if (track.isEmpty() || track.getLast().position().distance(pose.position()) >= TRACK_SPACING) {
                    track.add(pose);
                }
            }
        });
        posed.check(run.monitor());
        OccupancyMap map = grid.map();
        if (map.free().isEmpty()) {
            throw new InputException("its scans have no returns");
        }
        List<Point> places = track.stream().map(Pose::position).toList();
        Unit squareMetre = new Unit("m²", "m2", 1);
        Result.Builder result = Result.builder()
                .figure(Scans.COUNT, posed.count())
                .figure(new Quantity("columns", "Columns"), map.grid().columns())
                .figure(new Quantity("rows", "Rows"), map.grid().rows())
                .figure(
                        new Quantity("free_area", "Free area", squareMetre),
                        map.free().cardinality() * Math.pow(map.grid().cellSize(), 2))
                .figure(
                        new Quantity("occupied_cells", "Occupied cells"),
                        map.occupied().cardinality())
                .figure(new Quantity("cleared_cells", "Cells cleared"), grid.cleared())
                .part(plan("plan", "Map", map, new Layer.Lines("Track", Ink.RED, Pen.THIN, List.of(places))));
        VoronoiGraph.of(map, track, run.get(THRESHOLD), run.monitor())
                .ifPresent(graph -> result.figure(
                                new Quantity("graph_length", "Graph length", Unit.METRE), graph.length())
                        .figure(
                                new Quantity("loops", "Loops"),
                                graph.expansion().loops().size())
                        .figure(
                                new Quantity("track_covered", "Track in free circles", Unit.PERCENT),
                                graph.covers(places))
                        .part(plan(
                                "voronoi",
                                "Voronoi graph",
                                map,
                                new Layer.Lines("Reduced Voronoi graph", Ink.BLUE, Pen.THIN, graph.edges())))
                        .part(graph.table()));
        return result.part(MapFiles.of(map, track.getFirst())).build();
    }

    private static Plan plan(String name, String title, OccupancyMap map, Layer top) {
        return new Plan(
                name,
                title,
                Stream.concat(map.layers(1).stream(), Stream.of(top)).toList(),
                List.of());
    }
}
