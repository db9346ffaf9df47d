package org.sightline.simulator.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sightline.core.stream.Echo;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Angles;
import org.sightline.model.SonarRing;
import org.sightline.simulator.internal.scenes.WallScene;
import org.sightline.streams.internal.scans.LaserMount;
import org.sightline.streams.internal.scans.LaserPose;

/**
 * A ring of sonars. Walls are mirrors to sound: one in a sonar's cone echoes only if its normal lies within an angle
 * of the sonar's axis. A sharp corner is thus silent from the front.
 */
record Sonars(SonarRing ring, List<Mount> transducers, double specularAngle, World world, RandomGenerator random)
        implements Instrument {
    /** The standard deviation of a range, in metres. */
    private static final double RANGE_SIGMA = 0.005;

    static Sonars of(SonarRing ring, double specularAngle, World world, RandomGenerator random) {
        Mount middle = LaserMount.of(ring);
        List<Mount> transducers = IntStream.range(0, Math.min(ring.getCount(), 360))
                .mapToDouble(i -> Math.TAU * i / ring.getCount())
                .mapToObj(turn -> new Mount(
                        middle.toVehicle(Point.polar(ring.getRadius(), turn)), 0, 0, Angles.wrap(middle.yaw() + turn)))
                .toList();
        return new Sonars(EcoreUtil.copy(ring), transducers, specularAngle, world, random);
    }

    @Override
    public double rate() {
        return 10;
    }

    @Override
    public List<Echo> read(double time, Dynamics dynamics) {
        Point middle = dynamics.pose().toWorld(new Point(ring.getX(), ring.getY()));
        WallScene scene = new WallScene(world.facesNear(middle, ring.getMaxRange() + ring.getRadius()).stream()
                .filter(wall -> wall.height() >= ring.getZ())
                .toList());
        return IntStream.range(0, transducers.size())
                .mapToObj(i -> {
                    Mount mount = transducers.get(i);
                    double range = range(scene, dynamics.pose().then(LaserPose.onVehicle(mount)))
                            + RANGE_SIGMA * random.nextGaussian();
                    return new Echo(
                            time,
                            ring.getName() + " " + i,
                            Optional.of(mount),
                            ring.getBeamWidth(),
                            Math.max(range, 3 * Echo.TOUCH));
                })
                .toList();
    }

    private double range(WallScene scene, Pose sonar) {
        Point place = sonar.position();
        Point axis = Point.polar(1, sonar.heading());
        double halfAngle = Math.min(ring.getBeamWidth(), Math.PI) / 2;
        List<Point> inwardNormals = List.of(
                Point.polar(1, sonar.heading() + halfAngle - Math.PI / 2),
                Point.polar(1, sonar.heading() - halfAngle + Math.PI / 2));
        double minCosine = Math.cos(specularAngle);
        return scene.faces().stream()
                .filter(wall -> Math.abs(axis.cross(wall.to().minus(wall.from())))
                        >= minCosine * wall.from().distance(wall.to()))
                .flatMap(wall ->
                        nearestInCone(wall.from().minus(place), wall.to().minus(wall.from()), inwardNormals).stream())
                .filter(offset -> offset.length() <= ring.getMaxRange())
                .sorted(Comparator.comparingDouble(Point::length))
                .filter(offset -> scene.cast(
                                new Point3(place.x(), place.y(), ring.getZ()), new Point3(offset.x(), offset.y(), 0), 1)
                        > 1 - 1e-6)
                .mapToDouble(Point::length)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /**
     * The nearest point of a wall within a cone whose apex is the origin. The wall is clipped against the inward
     * normals of the cone's sides, as in the Cyrus-Beck algorithm.
     */
    private static Optional<Point> nearestInCone(Point from, Point along, List<Point> inwardNormals) {
        double first = 0;
        double last = 1;
        for (Point inward : inwardNormals) {
            double crossing = -from.dot(inward) / along.dot(inward);
            first = along.dot(inward) >= 0 ? Math.max(first, crossing) : first;
            last = along.dot(inward) < 0 ? Math.min(last, crossing) : last;
        }
        return first <= last && along.length() > 0
                ? Optional.of(from.plus(
                        along.times(Math.clamp(-from.dot(along) / along.dot(along), first + 0.0, last + 0.0))))
                : Optional.empty();
    }
}
