package org.sightline.planning.internal.cells;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.sightline.core.InputException;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.core.control.Controller;
import org.sightline.core.control.ControllerType;
import org.sightline.core.control.DriveCommand;
import org.sightline.core.control.Goal;
import org.sightline.core.control.Status;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Layer;
import org.sightline.core.result.Pen;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.SampleSource;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.PointIndex;
import org.sightline.model.Site;
import org.sightline.model.Vehicle;
import org.sightline.planning.internal.PathFollower;
import org.sightline.planning.internal.Sites;
import org.sightline.planning.internal.explore.Exploring;
import org.sightline.safety.internal.Chassis;
import org.sightline.safety.internal.Obstacles;
import org.sightline.site.internal.Outlines;
import org.sightline.streams.internal.Pace;
import org.sightline.streams.internal.scans.LaserPose;

/** The controller {@code growing-cells}. */
public final class CellsDriving implements ControllerType {
    private static final Parameter<Path> TRACK = Parameter.file("track", "Track")
            .withHelp("A recording of an earlier drive to learn from, in the frame of the vehicle's poses.");
    private static final Parameter<Path> SITE = Parameter.file("site", "Site")
            .withHelp("Without a track, a .site in which a random walk is simulated from the first vehicle pose.");
    private static final Parameter<Point> TARGET =
            Parameter.point("target", "Target").withHelp("A place to drive to; a click on the plan gives one too.");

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
        return "Drives over a mesh that was learnt from visited places, and plans again where an edge is blocked.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(Stream.of(TRACK, SITE, TARGET, Exploring.SPEED), CellTraining.PARAMETERS.stream())
                .toList();
    }

    @Override
    public Controller create(Run run) throws InputException {
        Chassis chassis = Chassis.of((Vehicle) run.content());
        double radius = chassis.footprint().height() / 2 + Sites.LEEWAY;
        GrowingCells cells = CellTraining.cells(run);
        if (run.find(TRACK).isPresent()) {
            CellTraining.retrace(
                    cells, CellTraining.track(run.read(run.get(TRACK), SampleSource.class), run.monitor()), run);
        } else {
            Site site = run.read(
                    run.find(SITE).orElseThrow(() -> new InputException("it needs a track or a site to learn from")),
                    Site.class);
            CellTraining.walk(
                    cells,
                    Sites.points(site),
                    Outlines.firstPose(site).orElse(Pose.ORIGIN).position(),
                    radius,
                    run);
        }
        Mesh mesh = new Mesh(cells.cells());
        Mesh.Weights weights = CellTraining.weights(run);
        return new Pilot(
                new PathFollower(chassis, run.get(Exploring.SPEED)),
                (start, goal) -> new MeshTraversal(mesh, weights, radius, start, goal),
                run.find(TARGET));
    }

    private static final class Pilot implements Controller {
        /** Returns from farther away than this many metres are not mapped. */
        private static final double MAPPING_RANGE = 6;
        /** In seconds. */
        private static final double REPLANNING_PERIOD = 0.5;

        private final PathFollower follower;
        private final BiFunction<Point, Point, MeshTraversal> crossings;
        private final Obstacles obstacles = new Obstacles(MAPPING_RANGE, 2 * MAPPING_RANGE);
        private Optional<Point> target;
        private Optional<MeshTraversal> crossing = Optional.empty();
        private Pace pace = Pace.START;
        private double lastPlanningTime = Double.NEGATIVE_INFINITY;
        private Status status = Status.of("Waiting for a scan");

        Pilot(PathFollower follower, BiFunction<Point, Point, MeshTraversal> crossings, Optional<Point> target) {
            this.follower = follower;
            this.crossings = crossings;
            this.target = target;
        }

        @Override
        public Optional<DriveCommand> accept(Sample sample) {
            if (sample instanceof Goal goal) {
                target = Optional.of(goal.place());
                crossing = Optional.empty();
                lastPlanningTime = Double.NEGATIVE_INFINITY;
            }
            if (!(sample instanceof Scan scan)) {
                return Optional.empty();
            }
            if (scan.pose().isEmpty() || target.isEmpty()) {
                status = Status.of(scan.pose().isEmpty() ? "Waiting for odometry" : "Click the plan to give a target");
                return Optional.of(DriveCommand.STILL);
            }
            pace = pace.after(scan);
            obstacles.add(scan);
            Pose pose = LaserPose.of(scan).vehicle();
            crossing = crossing.or(() -> target.map(goal -> crossings.apply(pose.position(), goal)));
            return Optional.of(drive(crossing.orElseThrow(), pose));
        }

        @Override
        public Status status() {
            return status;
        }

        private DriveCommand drive(MeshTraversal trip, Pose pose) {
            Point robot = pose.position();
            if (trip.route().size() > 2 && robot.distance(trip.route().get(1)) < 1.6 * MeshTraversal.NODE_TOLERANCE
                    || trip.route().size() > 1 && Double.isFinite(lastPlanningTime) && follower.hasArrived(pose)) {
                trip.arriveAt(robot);
                lastPlanningTime = Double.NEGATIVE_INFINITY;
            }
            if (trip.route().size() < 2) {
                status = new Status(
                        trip.route().isEmpty() ? "no open edges lead to the target" : "the target is reached",
                        true,
                        List.of());
                return DriveCommand.STILL;
            }
            if (pace.elapsed() - lastPlanningTime > REPLANNING_PERIOD && !follower.isManoeuvring()
                    || Double.isInfinite(lastPlanningTime)) {
                Optional<List<Point>> way =
                        trip.leg(new PointIndex(obstacles.near(robot, Double.POSITIVE_INFINITY)), robot);
                lastPlanningTime = way.isPresent() ? pace.elapsed() : Double.NEGATIVE_INFINITY;
                if (way.isEmpty()) {
                    return DriveCommand.STILL;
                }
                follower.follow(way.get());
                status = new Status(
                        "Following the mesh",
                        false,
                        Stream.concat(
                                        trip.layers().stream(),
                                        Stream.of(new Layer.Lines("Route", Ink.BLUE, Pen.BOLD, List.of(trip.route()))))
                                .toList());
            }
            return follower.steer(pose, pace.elapsed(), obstacles.near(robot, follower.reach()))
                    .orElseGet(() -> {
                        trip.block();
                        lastPlanningTime = Double.NEGATIVE_INFINITY;
                        return DriveCommand.STILL;
                    });
        }
    }
}
