package org.sightline.replay.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.sightline.geometry.Point;

/**
 * One number over time. All of it is kept as the least and greatest value of each of a bounded number of stretches,
 * so that no peak is lost; the latest values are kept as they came.
 */
final class Channel {
    private static final int STRETCHES = 1000;
    private static final int RECENT = 1000;

    /** For each stretch: the time and value of its least, and those of its greatest. */
    private double[] extremes = new double[0];

    private final Deque<Point> recent = new ArrayDeque<>();
    private double stretch = 0.005;

    void add(double time, double value, boolean keepsRecent) {
        while (time >= STRETCHES * stretch) {
            List<Point> kept = whole();
            stretch *= 2;
            extremes = new double[0];
            kept.forEach(point -> put(point.x(), point.y()));
        }
        put(time, value);
        if (keepsRecent) {
            recent.add(new Point(time, value));
            if (recent.size() > RECENT) {
                recent.remove();
            }
        }
    }

    List<Point> recent() {
        return List.copyOf(recent);
    }

    List<Point> whole() {
        List<Point> points = new ArrayList<>();
        for (int at = 0; at < extremes.length; at += 4) {
            if (!Double.isNaN(extremes[at])) {
                Stream.of(new Point(extremes[at], extremes[at + 1]), new Point(extremes[at + 2], extremes[at + 3]))
                        .distinct()
                        .sorted(Comparator.comparingDouble(Point::x))
                        .forEach(points::add);
            }
        }
        return points;
    }

    private void put(double time, double value) {
        if (extremes.length == 0) {
            extremes = new double[4 * STRETCHES];
            Arrays.fill(extremes, Double.NaN);
        }
        int at = 4 * Math.min((int) (time / stretch), STRETCHES - 1);
        if (!(value >= extremes[at + 1])) {
            extremes[at] = time;
            extremes[at + 1] = value;
        }
        if (!(value < extremes[at + 3])) {
            extremes[at + 2] = time;
            extremes[at + 3] = value;
        }
    }
}
