package org.sightline.mapping.internal;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.sightline.core.stream.Imu;
import org.sightline.geometry.Point;

/** A gyro's yaw rate, integrated over time by the trapezoidal rule. */
final class GyroTrack {
    /** In seconds. Over a longer gap between two readings, the turn is not known. */
    private static final double MAX_GAP = 0.5;

    /** For each time, x is the angle turned so far in radians, and y is the number of gaps so far. */
    private final NavigableMap<Double, Point> integral = new TreeMap<>();

    GyroTrack(List<Imu> readings) {
        double lastRate = 0;
        for (Imu imu : readings) {
            if (integral.isEmpty() || imu.time() > integral.lastKey()) {
                double step = integral.isEmpty() ? 0 : imu.time() - integral.lastKey();
                Point before =
                        integral.isEmpty() ? Point.ORIGIN : integral.lastEntry().getValue();
                integral.put(
                        imu.time(),
                        before.plus(
                                step > MAX_GAP
                                        ? new Point(0, 1)
                                        : new Point((lastRate + imu.turnRate().z()) / 2 * step, 0)));
                lastRate = imu.turnRate().z();
            }
        }
    }

    boolean isEmpty() {
        return integral.size() < 2;
    }

    /** The angle turned between two times, or NaN where the readings do not cover the whole interval. */
    double between(double from, double to) {
        if (isEmpty() || from < integral.firstKey() || to > integral.lastKey() || to <= from) {
            return Double.NaN;
        }
        Point change = at(to).minus(at(from));
        return change.y() == 0 ? change.x() : Double.NaN;
    }

    private Point at(double time) {
        double before = integral.floorKey(time);
        double after = integral.ceilingKey(time);
        return integral.get(before)
                .towards(integral.get(after), after == before ? 0 : (time - before) / (after - before));
    }
}
