package org.sightline.geometry;

/**
 * Where a sensor sits in the vehicle's frame, whose origin is on the ground, and how it is turned: by roll about x,
 * then pitch about y, then yaw about z. A sensor that looks down has a positive pitch.
 */
public record Mount(Point3 position, double roll, double pitch, double yaw) {
    /** Straight above the origin, facing ahead. */
    public static Mount above(double height, double pitch) {
        return new Mount(new Point3(0, 0, height), 0, pitch, 0);
    }

    /** The same place and yaw, with another tilt. */
    public Mount tilted(double newRoll, double newPitch) {
        return new Mount(position, newRoll, newPitch, yaw);
    }

    /** Takes a point in the sensor's scan plane to the vehicle's frame. */
    public Point3 toVehicle(Point scanned) {
        double lift = scanned.y() * Math.sin(roll);
        Point level = new Point(scanned.x() * Math.cos(pitch) + lift * Math.sin(pitch), scanned.y() * Math.cos(roll));
        Point plan = new Pose(position.plan(), yaw).toWorld(level);
        return new Point3(plan.x(), plan.y(), position.z() - scanned.x() * Math.sin(pitch) + lift * Math.cos(pitch));
    }
}
