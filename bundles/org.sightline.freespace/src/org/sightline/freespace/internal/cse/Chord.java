package org.sightline.freespace.internal.cse;

import org.sightline.geometry.Circle;
import org.sightline.geometry.Point;

/** A gate between two points, named as a vehicle that drives through it sees them. */
public record Chord(Point left, Point right) {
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

    /** How far past the gate a place lies; negative before it. */
    double advance(Point place) {
        return place.minus(middle()).dot(forward());
    }

    /** Whether a place lies past the gate by more than rounding. */
    boolean isPassedBy(Point place) {
        return advance(place) > 1e-9;
    }

    /** The advance of the centre of the circle through both ends and a third point. */
    double advanceThrough(Point third) {
        Point offset = third.minus(left);
        return offset.dot(third.minus(right)) / (2 * offset.dot(forward()));
    }

    /** The circle through both ends whose centre has an advance. */
    Circle circle(double advance) {
        return new Circle(at(advance), Math.hypot(advance, length() / 2)); }

/** The place straight through the gate that has an advance. */
Point at(double advance) { return middle().plus(forward().times(advance)); }
}
