package org.sightline.simulator.internal;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.ScanPlane;
import org.sightline.model.Beacon;
import org.sightline.model.BeaconShape;
import org.sightline.model.Laser;
import org.sightline.simulator.internal.scenes.Scene;
import org.sightline.simulator.internal.scenes.SimulatedLaser;
import org.sightline.simulator.internal.scenes.Snowfall;
import org.sightline.streams.internal.scans.LaserMount;
import org.sightline.streams.internal.scans.LaserPose;
import org.sightline.vehicle.internal.Body;

/** A laser scanner, simulated by ray casting in three dimensions. A beam that hits a beacon has a high intensity. */
final class RangeScanner implements Instrument {
    /** In arbitrary units, as is the next. */
    private static final double DIFFUSE_INTENSITY = 200;

    private static final double RETROREFLECTOR_INTENSITY = 2000;

    /** A reflector up to this many metres behind a surface is still hit, so that one on a wall is seen. */
    private static final double REFLECTOR_DEPTH_TOLERANCE = 0.02;

    /** A limit below every cosine, for a reflector that is seen from all sides. */
    private static final double ANY_DIRECTION = -2;

    private final String topic;
    private final double rate;
    private final double minRange;
    private final SimulatedLaser laser;
    private final Mount mount;
    private final BitSet shadowed = new BitSet();
    private final World world;
    private final List<Reflector> reflectors;
    private final double snowfall;
    private final RandomGenerator random;
    private long scans;

    private record Reflector(Point3 middle, double width, double height, Point facing, double minCosine) {}

    RangeScanner(
            String topic,
            Laser sensor,
            Body body,
            World world,
            List<Beacon> beacons,
            double snowfall,
            RandomGenerator random) {
        this.topic = topic;
        this.world = world;
        this.snowfall = snowfall;
        this.random = random;
        rate = sensor.getRate();
        minRange = sensor.getMinRange();
        laser = SimulatedLaser.of(sensor);
        mount = LaserMount.of(sensor);
        ScanPlane plane = ScanPlane.of(mount);
        for (int i = 0; i < laser.beamCount(); i++) {
            shadowed.set(i, body.blocks(mount.position(), plane.offset(Point.polar(1, bearing(i)))));
        }
        // The body is only a bounding box. A laser whose beams it all blocks is assumed to look through a window.
        if (shadowed.cardinality() == laser.beamCount()) {
            shadowed.clear();
        }
        reflectors = beacons.stream()
                .map(beacon -> new Reflector(
                        new Point3(beacon.getX(), beacon.getY(), beacon.getZ()),
                        beacon.getWidth(),
                        beacon.getHeight(),
                        Point.polar(1, beacon.getFacing()),
                        beacon.getShape() == BeaconShape.FLAT ? Math.cos(beacon.getViewAngle()) : ANY_DIRECTION))
                .toList();
    }

    @Override
    public double rate() {
        return rate;
    }

    /** The scan has the odometry's pose and the mount at rest, as a real vehicle would report them. */
    @Override
    public List<Scan> read(double time, Dynamics dynamics) {
        Point tilt = new Pose(0, 0, mount.yaw()).toLocal(dynamics.tilt());
        Mount actual = new LaserPose(
                        dynamics.pose().then(LaserPose.onVehicle(mount)),
                        mount.tilted(mount.roll() + tilt.x(), mount.pitch() + tilt.y()))
                .inWorld();
        Point3 origin = actual.position();
        ScanPlane plane = ScanPlane.of(actual);
        Scene solid = world.from(origin.plan(), laser.maxRange());
        Scene scene = snowfall > 0 ? new Snowfall(solid, snowfall, random) : solid;
        List<Reflector> near = reflectors.stream()
                .filter(each -> each.middle.plan().distance(origin.plan()) < laser.maxRange()
                        && Math.abs(each.middle.z() - origin.z())
                                < each.height / 2
                                        + plane.rise().length()
                                                * each.middle.plan().distance(origin.plan()))
                .toList();
        double[] ranges = new double[laser.beamCount()];
        double[] intensities = new double[ranges.length];
        for (int i = 0; i < laser.beamCount(); i++) {
            Point3 direction = plane.offset(Point.polar(1, bearing(i)));
            double range = shadowed.get(i) ? Double.POSITIVE_INFINITY : scene.cast(origin, direction, laser.maxRange());
            double toReflector = shadowed.get(i) ? Double.POSITIVE_INFINITY : toReflector(near, origin, direction);
            boolean isBright = toReflector < range + REFLECTOR_DEPTH_TOLERANCE;
            double measured = (isBright ? toReflector : range) + laser.noise() * random.nextGaussian();
            ranges[i] = measured < minRange ? Double.NEGATIVE_INFINITY : measured;
            intensities[i] = isBright ? RETROREFLECTOR_INTENSITY : Double.isFinite(range) ? DIFFUSE_INTENSITY : 0;
        }
        List<Scan.Beam> beams = Scan.measured(
                minRange,
                IntStream.range(0, ranges.length).mapToDouble(this::bearing).toArray(),
                ranges,
                intensities);
        Pose reported = dynamics.odometry().then(LaserPose.onVehicle(mount));
        return List.of(new Scan(scans++, time, Optional.of(reported), laser.maxRange(), beams)
                .withTopic(topic)
                .withMount(mount));
    }

    private double bearing(int beam) {
        return laser.fieldOfView() * ((double) beam / (laser.beamCount() - 1) - 0.5);
    }

    /** A beam is as wide as the step to the next, so no reflector slips between two. */
    private double toReflector(List<Reflector> near, Point3 origin, Point3 direction) {
        double nearest = Double.POSITIVE_INFINITY;
        Point plan = direction.plan();
        for (Reflector reflector : near) {
            Point offset = reflector.middle.plan().minus(origin.plan());
            double range = offset.dot(plan) / plan.dot(plan);
            if (range > 0
                    && Math.abs(plan.cross(offset))
                            <= (reflector.width + range * (bearing(1) - bearing(0))) / 2 * plan.length()
                    && Math.abs(origin.z() + range * direction.z() - reflector.middle.z()) <= reflector.height / 2
                    && -offset.dot(reflector.facing) >= reflector.minCosine * offset.length()) {
                nearest = Math.min(nearest, range);
            }
        }
        return nearest;
    }
}
