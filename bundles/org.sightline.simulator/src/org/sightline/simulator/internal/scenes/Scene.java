package org.sightline.simulator.internal.scenes;

import org.sightline.geometry.Point3;

/** What a laser beam can hit. */
public interface Scene {
    /** The distance along a unit direction to the first surface; infinite where there is none within the reach. */
    double cast(Point3 origin, Point3 direction, double reach);

    /** The distance to level ground at a height; infinite where the beam does not go down to it. */
    static double toLevel(Point3 origin, Point3 direction, double height) {
        return direction.z() < 0 && origin.z() > height
                ? (height - origin.z()) / direction.z()
                : Double.POSITIVE_INFINITY;
    }
}
