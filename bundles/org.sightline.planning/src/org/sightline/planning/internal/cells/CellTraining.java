package org.sightline.planning.internal.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.core.internal.Seeds;
import org.sightline.core.stream.Odometry;
import org.sightline.core.stream.SampleSource;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Box;
import org.sightline.geometry.internal.PointIndex;
import org.sightline.model.Site;
import org.sightline.streams.internal.Streams;
import org.sightline.streams.internal.scans.LaserPose;
import org.sightline.units.Unit;

/** Where the positions come from, and the parameters by which they are clustered. */
final class CellTraining {
    /** The distance between the positions that are learnt from, in metres. */
    static final double SPACING = 0.2;

    static final Parameter<Double> WALK = Parameter.number("walk", "Learn over", Unit.METRE, 10, 200_000)
            .withDefault("8000")
            .withHelp("The length of the walk in a site. A shorter track is gone over"
                    + " again, since one pass drags the clusters along.");

    private static final Parameter<Integer> CLUSTERS =
            Parameter.integer("clusters", "Most clusters", 3, 2000).withDefault("100");
    private static final Parameter<Double> WINDOW = Parameter.number("window", "Memory", Unit.METRE, 10, 1e6)
            .withDefault("1500")
            .withHelp("What was driven longer ago fades.");
    private static final Parameter<Double> INTERVAL = Parameter.number(
                    "interval", "Insert every", Unit.METRE, 1, 10_000)
            .withDefault("4")
            .withHelp("At every fourth time, a cluster is deleted too.");
    private static final Parameter<Double> CURVATURE = Parameter.number(
                    "curvature-weight", "Cost of turns", Unit.METRE, 0, 1000)
            .withDefault("0.5")
            .withHelp("For the square of each turn of a route, in radians.");
    private static final Parameter<Double> RARITY = Parameter.number(
                    "prior-weight", "Cost of rarity", Unit.NONE, 0, 1000)
            .withDefault("0.5")
            .withHelp("How much a route shuns clusters that are seldom visited.");

    static final List<Parameter<?>> PARAMETERS = List.of(
            CLUSTERS.withHelp("No more are inserted."),
            WALK,
            WINDOW,
            INTERVAL,
            CURVATURE,
            RARITY,
            Seeds.SEED.withInputs(Site.class));

    /** The standard deviation of the random walk's turn in each step, in radians. */
    private static final double HEADING_SIGMA = 0.15;
    /** A pose that jumps by more than this many metres was not driven to, so the gap is not filled in. */
    private static final double MAX_POSE_JUMP = 5;

    private CellTraining() {}

    static GrowingCells cells(Run run) {
        return new GrowingCells(new GrowingCells.Settings(
                run.get(CLUSTERS), (int) (run.get(WINDOW) / SPACING), (int) (run.get(INTERVAL) / SPACING)));
    }

    static Mesh.Weights weights(Run run) {
        return new Mesh.Weights(run.get(CURVATURE), run.get(RARITY));
    }

    /** Learns from a correlated random walk of a disc, which takes a new direction where it would touch a wall. */
    static void walk(GrowingCells cells, PointIndex walls, Point start, double radius, Run run) throws InputException {
        if (walls.clearance(start) < radius / 2) {
            throw new InputException("the start lies on a wall; give another with --start=x,y,heading_deg");
        }
        SplittableRandom random = new SplittableRandom(run.get(Seeds.SEED) + cells.count());
        Box bounds = walls.bounds();
        Point place = start;
        double heading = random.nextDouble(Math.TAU);
        int rejections = 0;
        for (long end = cells.count() + Math.round(run.get(WALK) / SPACING); cells.count() < end; ) {
            run.monitor().progress(Double.NaN);
            Point next = place.plus(Point.polar(SPACING, heading));
            boolean isFree =
                    walls.clearance(place, next) >= Math.min(radius, walls.clearance(place)) && bounds.contains(next);
            rejections = isFree ? 0 : rejections + 1;
            if (rejections > 1000) {
                throw new InputException("there is no room to walk from the start, which must lie among the walls");
            }
            heading = isFree ? heading + HEADING_SIGMA * random.nextGaussian() : random.nextDouble(Math.TAU);
            if (isFree) {
                place = next;
                cells.add(place);
            }
        }
    }

    static void retrace(GrowingCells cells, List<Point> track, Run run) {
        do {
            run.monitor().progress(Double.NaN);
            track.forEach(cells::add);
        } while (cells.count() * SPACING < run.get(WALK));
    }

    /** A recording's track at an even spacing: the poses of its scans, or else its odometry. */
    static List<Point> track(SampleSource source, Monitor monitor) throws InputException {
        List<Point> byScans = new ArrayList<>();
        List<Point> byOdometry = new ArrayList<>();
        Streams.forEach(source, monitor, sample -> {
            if (sample instanceof Scan scan && scan.pose().isPresent()) {
                extend(byScans, LaserPose.of(scan).vehicle().position());
            } else if (sample instanceof Odometry odometry) {
                extend(byOdometry, odometry.pose().position());
            }
        });
        List<Point> track = byScans.size() > 1 ? byScans : byOdometry;
        if (track.size() < 2) {
            throw new InputException("it holds no poses of a vehicle that moves");
        }
        return track;
    }

    private static void extend(List<Point> track, Point place) {
        if (track.isEmpty() || track.getLast().distance(place) > MAX_POSE_JUMP) {
            track.add(place);
        }
        while (track.getLast().distance(place) >= SPACING) {
            track.add(track.getLast().towards(place, SPACING / track.getLast().distance(place)));
        }
    }
}
