package org.sightline.geometry.internal;

/** Arithmetic on directions. */
public final class Angles {
    private Angles() {}

    /** The same direction, from -π to π. */
    public static double wrap(double angle) {
        return Math.abs(angle) <= Math.PI ? angle : Math.IEEEremainder(angle, Math.TAU);
    }

    /** The same direction, from 0 to 2π. */
    public static double positive(double angle) {
        return angle - Math.TAU * Math.floor(angle / Math.TAU);
    }

    /**
     * A pseudo-angle, also called the diamond angle: the place of a direction on |x| + |y| = 1, from 0 to 4. It sorts
     * directions as their angles do, without an arc tangent.
     */
    public static double onDiamond(double x, double y) {
        double share = x / (Math.abs(x) + Math.abs(y));
        return y >= 0 ? 1 - share : 3 + share;
    }
}
