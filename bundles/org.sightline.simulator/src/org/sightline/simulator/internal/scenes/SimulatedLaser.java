package org.sightline.simulator.internal.scenes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.sightline.core.stream.Scan;
import org.sightline.core.stream.Scan.Beam;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;
import org.sightline.geometry.Pose;
import org.sightline.model.Laser;

/**
 * A scanner whose beams are rays, with Gaussian noise on each range.
 *
 * @param noise the standard deviation of a range
 */
public record SimulatedLaser(double fieldOfView, int beamCount, double maxRange, double noise) {
    /** As the thesis used it: 361 beams over 180°, to 80 m. */
    public static final SimulatedLaser LMS200 = new SimulatedLaser(Math.PI, 361, 80, 0.01);

    public static SimulatedLaser of(Laser laser) {
        int beams = (int) Math.round(laser.getFieldOfView() / laser.getResolution()) + 1;
        return new SimulatedLaser(
                laser.getFieldOfView(), Math.max(beams, 2), laser.getMaxRange(), laser.getRangeNoise());
    }

    /** One sweep, taken in an instant. */
    public Scan scan(long number, double time, Scene scene, Pose vehicle, Mount mount, RandomGenerator random) {
        Pose sensor = new Pose(vehicle.toWorld(mount.position().plan()), vehicle.heading() + mount.yaw());
        Point3 origin = new Point3(sensor.x(), sensor.y(), mount.position().z());
        Mount turned = new Mount(new Point3(0, 0, 0), mount.roll(), mount.pitch(), sensor.heading());
        List<Beam> beams = new ArrayList<>();
        for (int i = 0; i < beamCount; i++) {
            double bearing = fieldOfView * ((double) i / (beamCount - 1) - 0.5);
            double range = scene.cast(origin, turned.toVehicle(Point.polar(1, bearing)), maxRange);
            beams.add(new Beam(bearing, range + noise * random.nextGaussian(), Double.NaN));
        }
        return new Scan(number, time, Optional.of(sensor), maxRange, beams);
    }
}
