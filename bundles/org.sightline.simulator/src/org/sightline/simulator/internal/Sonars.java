package org.sightline.simulator.internal;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sightline.core.internal.scans.LaserMount;
import org.sightline.core.internal.scans.LaserPose;
import org.sightline.core.stream.Echo;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Angles;
import org.sightline.geometry.internal.Polylines;
import org.sightline.model.SonarRing;
import org.sightline.simulation.internal.WallScene;

/**
 * A ring of sonars. Walls are mirrors to sound, so an echo comes back only from one that is met squarely, or from a
 * corner or an edge.
 */
record Sonars(
        String name, List<Mount> transducers, double beamWidth, double maxRange, World world, RandomGenerator random)
        implements Instrument {
    private static final double NOISE = 0.005;

    static Sonars of(SonarRing ring, World world, RandomGenerator random) {
        Mount middle = LaserMount.of(ring);
        List<Mount> transducers = IntStream.range(0, Math.min(ring.getCount(), 360))
                .mapToDouble(i -> Math.TAU * i / ring.getCount())
                .mapToObj(turn -> new Mount(
                        middle.toVehicle(Point.polar(ring.getRadius(), turn)), 0, 0, Angles.wrap(middle.yaw() + turn)))
                .toList();
        return new Sonars(
                String.valueOf(ring.getName()), transducers, ring.getBeamWidth(), ring.getMaxRange(), world, random);
    }

    @Override
    public double rate() {
        return 10;
    }

    @Override
    public List<Echo> read(double time, Running vehicle) {
        return IntStream.range(0, transducers.size())
                .mapToObj(i -> {
                    Mount mount = transducers.get(i);
                    double range = range(
                            vehicle.pose().then(LaserPose.onVehicle(mount)),
                            mount.position().z());
                    return new Echo(
                            time, name + " " + i, Optional.of(mount), beamWidth, range + NOISE * random.nextGaussian());
                })
                .toList();
    }

    private double range(Pose sonar, double height) {
        Point place = sonar.position();
        WallScene scene = new WallScene(world.walls().stream()
                .filter(wall ->
                        wall.height() >= height && Polylines.distance(place, wall.from(), wall.to()) <= maxRange)
                .toList());
        return scene.faces().stream()
                .flatMap(wall -> {
                    Point along = wall.to().minus(wall.from());
                    return Stream.of(
                            wall.from(),
                            wall.to(),
                            wall.from()
                                    .towards(
                                            wall.to(),
                                            Math.clamp(place.minus(wall.from()).dot(along) / along.dot(along), 0, 1)));
                })
                .map(source -> source.minus(place))
                .filter(offset -> offset.length() <= maxRange
                        && Math.abs(Angles.wrap(offset.angle() - sonar.heading())) <= beamWidth / 2)
                .filter(offset ->
                        scene.cast(new Point3(place.x(), place.y(), height), new Point3(offset.x(), offset.y(), 0), 1)
                                > 1 - 1e-6)
                .mapToDouble(Point::length)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
