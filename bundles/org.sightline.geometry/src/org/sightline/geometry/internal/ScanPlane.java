package org.sightline.geometry.internal;

import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;

/**
 * The plane that a laser sweeps: its axes seen from above, and how each rises. It gives what {@link Mount#toVehicle}
 * does, without a sine for each beam.
 */
public record ScanPlane(Point3 origin, Point ahead, Point left, Point rise) {
    public static ScanPlane of(Mount laser) {
        Mount turn = new Mount(new Point3(0, 0, 0), laser.roll(), laser.pitch(), laser.yaw());
        Point3 ahead = turn.toVehicle(new Point(1, 0));
        Point3 left = turn.toVehicle(new Point(0, 1));
        return new ScanPlane(laser.position(), ahead.plan(), left.plan(), new Point(ahead.z(), left.z()));
    }

    /** From the laser to a point in the plane. */
    public Point3 offset(Point scanned) {
        Point plan = ahead.times(scanned.x()).plus(left.times(scanned.y()));
        return new Point3(plan.x(), plan.y(), rise.dot(scanned));
    }

    /** Where a point in the plane lies, seen from above. */
    public Point place(Point scanned) {
        return origin.plan().plus(offset(scanned).plan());
    }

    public double height(Point scanned) {
        return origin.z() + rise.dot(scanned);
    }

    /** The inverse of {@link #place}. */
    public Point scanned(Point place) {
        Point offset = place.minus(origin.plan());
        return new Point(offset.cross(left), ahead.cross(offset)).times(1 / ahead.cross(left));
    }

    /**
     * The range at which a beam along a unit vector meets the floor, or infinity. Past it, the beam has found a hole or
     * a mirror, not free space.
     */
    public double toFloor(Point beam) {
        double descent = -rise.dot(beam);
        return descent > 1e-9 ? origin.z() / descent : Double.POSITIVE_INFINITY;
    }
}
