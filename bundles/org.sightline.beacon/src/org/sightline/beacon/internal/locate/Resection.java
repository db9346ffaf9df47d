package org.sightline.beacon.internal.locate;

import java.util.Optional;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;

/** Resection: the sensor's pose in closed form from a minimal sample, which is two points or three bearings. */
final class Resection {
    private Resection() {}

    /** From two places that are known both in the sensor's frame and on the map. */
    static Pose fromTwo(Point seen, Point otherSeen, Point beacon, Point otherBeacon) {
        double heading =
                otherBeacon.minus(beacon).angle() - otherSeen.minus(seen).angle();
        return new Pose(
                beacon.towards(otherBeacon, 0.5).minus(new Pose(0, 0, heading).toWorld(seen.towards(otherSeen, 0.5))),
                heading);
    }

    /**
     * Three-point resection (the Snellius-Pothenot problem) from the unit directions to three beacons. The result is
     * empty where no pose sees them in those directions.
     *
     * <p>A beacon b lies at {@code R b + t} in the sensor's frame, where its cross product with its direction is zero.
     * Summing the three equations, each weighted by the sine between the other two directions, eliminates t and leaves
     * one equation for the rotation.
     */
    static Optional<Pose> fromThree(Point[] directions, Point[] beacons) {
        double byCos = 0;
        double bySin = 0;
        int widest = 0;
        for (int i = 0; i < 3; i++) {
            Point beacon = beacons[i].minus(beacons[0]);
            byCos += sine(directions, i) * beacon.cross(directions[i]);
            bySin += sine(directions, i) * beacon.dot(directions[i]);
            widest = Math.abs(sine(directions, i)) > Math.abs(sine(directions, widest)) ? i : widest;
        }
        Point rotation = new Point(bySin, -byCos).times(1 / Math.hypot(byCos, bySin));
        Point one = rotated(directions[(widest + 1) % 3], rotation);
        Point other = rotated(directions[(widest + 2) % 3], rotation);
        double range =
                beacons[(widest + 1) % 3].minus(beacons[(widest + 2) % 3]).cross(other) / one.cross(other);
        Point place = beacons[(widest + 1) % 3].minus(one.times(range));
        // The equations hold for lines, and so for the opposite heading too.
        Point heading = rotation.times(Math.signum(range));
        for (int i = 0; i < 3; i++) {
            if (!(beacons[i].minus(place).dot(rotated(directions[i], heading)) > 0)) {
                return Optional.empty();
            }
        }
        return Optional.of(new Pose(place, heading.angle()));
    }

    private static double sine(Point[] directions, int without) {
        return directions[(without + 1) % 3].cross(directions[(without + 2) % 3]);
    }

    private static Point rotated(Point vector, Point rotation) {
        return new Point(
                rotation.x() * vector.x() - rotation.y() * vector.y(),
                rotation.y() * vector.x() + rotation.x() * vector.y());
    }
}
