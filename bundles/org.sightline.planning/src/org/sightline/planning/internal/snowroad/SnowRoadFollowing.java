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

/** {@code snow-road}: paper B's section 4. Unlike the paper's, it stops while an edge is lost. */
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
        /**
         * In seconds. The aim is the median of those within this time, so one scan that errs or misses does no harm.
         */
        private static final double MEMORY = 0.14;
        /** How hard it steers back to the middle, against the pursuit of the aiming point. */
        private static final double CENTRING = 6;
        /** The height at which the banks give a second, nearer middle. */
        private static final double UP_THE_BANK = 0.2;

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
                tracker = tracker.after(imu);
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
            aims.removeIf(aim -> pace.elapsed() - aim.time > MEMORY);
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
         * Pursuit of the aiming point alone is too soft for wheels that slip, and a harder one cuts the bends. The
         * beams climb the banks as they come nearer, which gives a second middle, and with that the bend of the road.
         * What the bend does not explain is the vehicle being off the middle or askew, and only that is steered hard.
         */
        private static double curvature(Detection found, Point aim) {
            List<Point> banks = Stream.of(found.left(), found.right())
                    .flatMap(Optional::stream)
                    .flatMap(edge -> found.filtered().stream()
                            .map(found.mount()::toVehicle)
                            .filter(point -> point.z() >= UP_THE_BANK)
                            .map(Point3::plan)
                            .filter(point -> Math.abs(point.y() - edge.y()) < 1)
                            .min(Comparator.comparingDouble(edge.place()::distance))
                            .stream())
                    .toList();
            Point nearer = banks.size() == 2 ? banks.getFirst().towards(banks.getLast(), 0.5) : aim;
            double off = nearer.x() > 0.9 * aim.x()
                    ? aim.y() / (2 * CENTRING)
                    : aim.y() - (aim.y() - nearer.y()) / (1 - Math.pow(nearer.x() / aim.x(), 2));
            return 2 * (aim.y() + CENTRING * Math.clamp(off, -0.5, 0.5)) / aim.dot(aim);
        }

        @Override
        public Status status() {
            return status;
        }
    }
}
