package org.sightline.core.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;

/** Checks what callers of the API pass. Each check gives its value back, or throws an IllegalArgumentException. */
public final class Require {
    private Require() {}

    /** Both ends are allowed, and NaN is not. */
    public static double within(String name, double value, double least, double most, String unit) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException("The %s must be from %s to %s %s, and is %s"
                    .formatted(name, brief(least), brief(most), unit, value));
        }
        return value;
    }

    public static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("The " + name + " must be finite, and is " + value);
        }
        return value;
    }

    public static Point place(String name, Point place) {
        if (!(Math.abs(place.x()) <= Limits.COORDINATE && Math.abs(place.y()) <= Limits.COORDINATE)) {
            throw new IllegalArgumentException("The " + name + " at " + place.x() + ", " + place.y()
                    + (Double.isFinite(place.x() + place.y()) ? Limits.TOO_FAR : " is not finite"));
        }
        return place;
    }

    public static Pose pose(String name, Pose pose) {
        place(name, pose.position());
        finite("heading of the " + name, pose.heading());
        return pose;
    }

    /** Pairs coordinates up. Their values are not checked. */
    public static List<Point> points(double[] x, double[] y) {
        sameLength("x and y", x, y);
        return IntStream.range(0, x.length).mapToObj(i -> new Point(x[i], y[i])).toList();
    }

    public static void sameLength(String names, double[] one, double[] other) {
        if (one.length != other.length) {
            throw new IllegalArgumentException(
                    "The " + names + " must be equally many, and are " + one.length + " and " + other.length);
        }
    }

    private static String brief(double limit) {
        return new BigDecimal(limit, new MathContext(4)).stripTrailingZeros().toPlainString();
    }
}
