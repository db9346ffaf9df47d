package org.sightline.mapping.internal;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.sightline.core.stream.Imu;
import org.sightline.geometry.Point;

/** How far a gyro has turned, by time. */
final class GyroTrack {
    /** In seconds. Over a longer gap between two readings, the turn is not known. */
    private static final double GAP = 0.5;

    /** For each time, the turn so far and the number of gaps so far. */
    private final NavigableMap<Double, Point> turned = new TreeMap<>();

    GyroTrack(List<Imu> readings) {
        double lastRate = 0;
        for (Imu imu : readings) {
            if (turned.isEmpty() || imu.time() > turned.lastKey()) {
                double step = turned.isEmpty() ? 0 : imu.time() - turned.lastKey();
                Point before =
                        turned.isEmpty() ? Point.ORIGIN : turned.lastEntry().getValue();
                turned.put(
                        imu.time(),
                        before.plus(
                                step > GAP
                                        ? new Point(0, 1)
                                        : new Point((lastRate + imu.turnRate().z()) / 2 * step, 0)));
                lastRate = imu.turnRate().z();
            }
        }
    }

    boolean isEmpty() {
        return turned.size() < 2;
    }

    /** NaN where the gyro was not heard all the way. */
    double between(double from, double to) {
        if (isEmpty() || from < turned.firstKey() || to > turned.lastKey() || to <= from) {
            return Double.NaN;
        }
        Point change = at(to).minus(at(from));
        return change.y() == 0 ? change.x() : Double.NaN;
    }

    private Point at(double time) {
        double before = turned.floorKey(time);
        double after = turned.ceilingKey(time);
        return turned.get(before).towards(turned.get(after), after == before ? 0 : (time - before) / (after - before));
    }
}
