package org.sightline.streams.internal;

import org.sightline.core.stream.Fix;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;
import org.sightline.geometry.Pose;

/** East, north and up in metres, on the plane that touches WGS 84 at an origin. */
public record LocalFrame(Fix origin) {
    private static final double EQUATOR = 6_378_137;
    private static final double FLATTENING = 1 / 298.257223563;
    private static final double ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

    /** A fix without an altitude is taken at the origin's, and has NaN for up. */
    public Point3 of(Fix fix) {
        double base = Double.isNaN(origin.altitude()) ? 0 : origin.altitude();
        Point there = inMeridian(fix.latitude(), Double.isNaN(fix.altitude()) ? base : fix.altitude());
        Point here = inMeridian(origin.latitude(), base);
        double longitude = fix.longitude() - origin.longitude();
        Point offset = new Point(there.x() * Math.cos(longitude), there.y()).minus(here);
        Point upAndNorth = new Pose(0, 0, origin.latitude()).toLocal(offset);
        return new Point3(
                there.x() * Math.sin(longitude),
                upAndNorth.y(),
                Double.isNaN(fix.altitude()) ? Double.NaN : upAndNorth.x());
    }

    /** The distances from the earth's axis and from the equator's plane. */
    private static Point inMeridian(double latitude, double altitude) {
        double normal = EQUATOR / Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.pow(Math.sin(latitude), 2));
        return new Point(
                (normal + altitude) * Math.cos(latitude),
                (normal * (1 - ECCENTRICITY_SQUARED) + altitude) * Math.sin(latitude));
    }
}
