package org.sightline.streams.internal.scans;

import java.util.List;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point3;
import org.sightline.geometry.Pose;

/**
 * Where a scan lies in the frame of the recorded poses. Without a pose that frame is the vehicle's, and without a
 * mount the laser is level, at the vehicle's origin.
 */
public record LaserPose(Pose sensor, Mount mount) {
    public static LaserPose of(Scan scan) {
        Mount mount = scan.mount().orElse(Mount.above(0, 0));
        return new LaserPose(scan.pose().orElse(onVehicle(mount)), mount);
    }

    /** A mount seen from above. */
    public static Pose onVehicle(Mount mount) {
        return new Pose(mount.position().plan(), mount.yaw());
    }

    public Pose vehicle() {
        return sensor.then(onVehicle(mount).to(Pose.ORIGIN));
    }

    public LaserPose tilted(double roll, double pitch) {
        return new LaserPose(sensor, mount.tilted(roll, pitch));
    }

    /** The laser as if it were mounted on the world. */
    public Mount inWorld() {
        return new Mount(
                new Point3(sensor.x(), sensor.y(), mount.position().z()),
                mount.roll(),
                mount.pitch(),
                sensor.heading());
    }

    /** What the beams of a scan hit. */
    public List<Point3> returns(Scan scan) {
        Mount laser = inWorld();
        return scan.beams().stream()
                .filter(Scan.Beam::hasReturn)
                .map(beam -> laser.toVehicle(beam.end()))
                .toList();
    }
}
