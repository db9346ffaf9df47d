package org.sightline.planning.internal.snowroad;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.core.control.Controller;
import org.sightline.core.control.ControllerType;
import org.sightline.core.control.DriveCommand;
import org.sightline.core.control.Status;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Layer;
import org.sightline.core.stream.Imu;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;
import org.sightline.geometry.Pose;
import org.sightline.planning.internal.explore.Exploring;
import org.sightline.snowedge.internal.Detection;
import org.sightline.snowedge.internal.Detector;
import org.sightline.snowedge.internal.RoadTracker;
import org.sightline.snowedge.internal.Settings;
import org.sightline.streams.internal.Pace;
import org.sightline.streams.internal.scans.LaserPose;

/**
 * The controller {@code snow-road}: pure pursuit of the point midway between the snow edges, after section 4 of paper
 * B. Unlike the paper's controller, it stops while an edge is lost.
 */
public final class SnowRoadFollowing implements ControllerType {
    @Override
    public String id() {
        return "snow-road";
    }

    @Override
    public String name() {
        return "Follow the snow road";
    }

    @Override
    public String description() {
        return "Steers for the point midway between the snow edges, and stops while either edge is lost.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Exploring.SPEED);
    }

    @Override
    public Controller create(Run run) {
        return new Follower(run.get(Exploring.SPEED));
    }

    private static final class Follower implements Controller {
        /** The length of a median filter on the curvature, in seconds, so that one bad scan does no harm. */
        private static final double MEDIAN_WINDOW = 0.14;
        /** The weight of the lateral error, relative to the aiming point's offset. It is a tuning value. */
        private static final double CENTRING_GAIN = 6;
        /** The height, in metres, at which the banks give a second middle of the road, nearer to the vehicle. */
        private static final double BANK_HEIGHT = 0.2;

        /** A point belongs to an edge's bank if it lies within this many metres to the side of the edge. */
        private static final double MAX_BANK_OFFSET = 1;

        /** A second middle beyond this share of the aiming point's distance is too near to it to show the bend. */
        private static final double MAX_DISTANCE_RATIO = 0.9;

        /** The lateral error is limited to this many metres. It is a tuning value. */
        private static final double MAX_LATERAL_ERROR = 0.5;

        private final double speed;
        private final Deque<Aim> aims = new ArrayDeque<>();
        private Detector tracker = new RoadTracker(Settings.DEFAULT);
        private Pace pace = Pace.START;
        private Status status = Status.of("Waiting for a scan");

        private record Aim(double time, Point place, double curvature) {}

        Follower(double speed) {
            this.speed = speed;
        }

        @Override
        public Optional<DriveCommand> accept(Sample sample) {
            if (sample instanceof Imu imu) {
                tracker = tracker.predict(imu);
            }
            if (!(sample instanceof Scan scan)) {
                return Optional.empty();
            }
            Optional<String> objection =
                    Settings.DEFAULT.objection(LaserPose.of(scan).mount());
            if (objection.isPresent()) {
                status = new Status("the laser does not look down at the road ahead", true, List.of());
                return Optional.of(DriveCommand.STILL);
            }
            pace = pace.after(scan);
            Detector.Step step = tracker.detect(scan);
            tracker = step.next();
            step.found().aim().ifPresent(aim -> aims.add(new Aim(pace.elapsed(), aim, curvature(step.found(), aim))));
            aims.removeIf(aim -> pace.elapsed() - aim.time > MEDIAN_WINDOW);
            if (aims.isEmpty()) {
                status = Status.of("Stopped: the snow edges are lost");
                return Optional.of(DriveCommand.STILL);
            }
            Aim aim = aims.stream()
                    .sorted(Comparator.comparingDouble(Aim::curvature))
                    .toList()
                    .get(aims.size() / 2);
            Pose vehicle = LaserPose.of(scan).vehicle();
            status = new Status(
                    "Following the road",
                    false,
                    List.of(
                            new Layer.Marks(
                                    "Edges",
                                    Ink.BLUE,
                                    Stream.concat(step.found().left().stream(), step.found().right().stream())
                                            .map(edge -> vehicle.toWorld(edge.place()))
                                            .toList()),
                            new Layer.Marks("Aiming point", Ink.GREEN, List.of(vehicle.toWorld(aim.place)))));
            return Optional.of(new DriveCommand(speed, speed * aim.curvature));
        }

        /**
         * The curvature to drive, in 1/m: pure pursuit plus a term for the lateral error. Pure pursuit alone corrects
         * too weakly for wheels that slip, and a higher gain cuts the bends. So a parabola is laid through the aiming
         * point and a nearer middle, found where the beams climb the banks. Its offset at the vehicle is the error that
         * the road's bend does not explain, and only that gets the high gain.
         */
        private static double curvature(Detection found, Point aim) {
            List<Point> banks = Stream.of(found.left(), found.right())
                    .flatMap(Optional::stream)
                    .flatMap(edge -> found.filtered().stream()
                            .map(found.mount()::toVehicle)
                            .filter(point -> point.z() >= BANK_HEIGHT)
                            .map(Point3::plan)
                            .filter(point -> Math.abs(point.y() - edge.y()) < MAX_BANK_OFFSET)
                            .min(Comparator.comparingDouble(edge.place()::distance))
                            .stream())
                    .toList();
            Point nearMiddle = banks.size() == 2 ? banks.getFirst().towards(banks.getLast(), 0.5) : aim;
            double lateralError = nearMiddle.x() > MAX_DISTANCE_RATIO * aim.x()
                    ? aim.y() / (2 * CENTRING_GAIN)
                    : aim.y() - (aim.y() - nearMiddle.y()) / (1 - Math.pow(nearMiddle.x() / aim.x(), 2));
            return 2
                    * (aim.y() + CENTRING_GAIN * Math.clamp(lateralError, -MAX_LATERAL_ERROR, MAX_LATERAL_ERROR))
                    / aim.dot(aim);
        }

        @Override
        public Status status() {
            return status;
        }
    }
}
