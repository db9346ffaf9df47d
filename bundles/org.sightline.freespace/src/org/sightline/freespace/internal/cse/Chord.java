package org.sightline.freespace.internal.cse;

import org.eclipse.jdt.annotation.Nullable;
import org.sightline.geometry.Circle;
import org.sightline.geometry.Point;

/**
 * A gate between two points. Left and right are as seen from a vehicle that drives through it.
 *
 * @param leftPosition the left point's position in the point index, or -1. The two positions only speed up the
 *     search, and do not count in {@link #equals}.
 */
public record Chord(Point left, Point right, int leftPosition, int rightPosition) {
    /** In metres. A smaller advance is taken for rounding error. */
    private static final double ADVANCE_TOLERANCE = 1e-9;

    public Chord(Point left, Point right) {
        this(left, right, -1, -1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Chord that && left.equals(that.left) && right.equals(that.right);
    }

    @Override
    public int hashCode() {
        return 31 * left.hashCode() + right.hashCode();
    }

    /** As a vehicle that drives the other way sees it. */
    public Chord reversed() {
        return new Chord(right, left, rightPosition, leftPosition);
    }

    public double length() {
        return left.distance(right);
    }

    public Point middle() {
        return left.towards(right, 0.5);
    }

    /** The unit vector straight through the gate. */
    public Point forward() {
        Point across = right.minus(left);
        return new Point(-across.y(), across.x()).times(1 / across.length());
    }

    /** A place's advance: its signed distance from the chord's line, which is positive past the gate. */
    double advance(Point place) {
        return place.minus(middle()).dot(forward());
    }

    /** Whether a place lies past the gate by more than rounding. */
    boolean isPassedBy(Point place) {
        return advance(place) > ADVANCE_TOLERANCE;
    }

    /** The advance of the centre of the circle through both ends and a third point. */
    double advanceThrough(Point third) {
        Point offset = third.minus(left);
        return offset.dot(third.minus(right)) / (2 * offset.dot(forward()));
    }

    /** The circle through both ends whose centre has an advance. */
    Circle circle(double advance) {
        return new Circle(at(advance), Math.hypot(advance, length() / 2));
    }

    /** The place straight through the gate that has an advance. */
    Point at(double advance) {
        return middle().plus(forward().times(advance));
    }
}
