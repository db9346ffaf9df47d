package org.sightline.beacon.internal.locate;

import java.util.Optional;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;

/** The sensor's pose in closed form, from the fewest sightings that fix it. */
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
     * From the unit directions of three beacons; nothing where no pose sees them so.
     *
     * <p>A beacon b lies at {@code R b + t} in the sensor's frame, where its cross product with its direction is zero.
     * Weighted by the sines between the other two directions, the three equations lose t, and leave the rotation.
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
        Point turn = new Point(bySin, -byCos).times(1 / Math.hypot(byCos, bySin));
        Point one = turned(directions[(widest + 1) % 3], turn);
        Point other = turned(directions[(widest + 2) % 3], turn);
        double range =
                beacons[(widest + 1) % 3].minus(beacons[(widest + 2) % 3]).cross(other) / one.cross(other);
        Point place = beacons[(widest + 1) % 3].minus(one.times(range));
        // The equations hold for lines, and so for the opposite heading too.
        Point heading = turn.times(Math.signum(range));
        for (int i = 0; i < 3; i++) {
            if (!(beacons[i].minus(place).dot(turned(directions[i], heading)) > 0)) {
                return Optional.empty();
            }
        }
        return Optional.of(new Pose(place, heading.angle()));
    }

    private static double sine(Point[] directions, int without) {
        return directions[(without + 1) % 3].cross(directions[(without + 2) % 3]);
    }

    private static Point turned(Point vector, Point turn) {
        return new Point(turn.x() * vector.x() - turn.y() * vector.y(), turn.y() * vector.x() + turn.x() * vector.y());
    }
}
