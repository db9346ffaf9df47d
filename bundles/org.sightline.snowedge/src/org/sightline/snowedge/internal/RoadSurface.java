package org.sightline.snowedge.internal;

import java.util.ArrayList;
import java.util.List;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Box;

/**
 * Where the scan plane cuts a cambered road: {@code x = distance + slope y + bend y²} in the laser's frame between
 * two ends, and straight on beyond them.
 */
record RoadSurface(double distance, double slope, double bend, double from, double to) {
    /** In metres. A narrower stretch, or one with fewer than {@link #MIN_POINTS}, is fitted without camber. */
    private static final double MIN_WIDTH = 1.5;

    private static final int MIN_POINTS = 12;

    /** The limit on a concave fit, as the bend times the width. It is a camber of about -1% for the usual mounts. */
    private static final double MAX_CONCAVITY = 0.1;

    static RoadSurface flat(Roadline line) {
        return new RoadSurface(line.distance(), line.slope(), 0, 0, 0);
    }

    /** Fits the parabola by least squares. */
    static RoadSurface through(List<Point> points) {
        Roadline line = Roadline.through(points);
        Box across = Box.around(points);
        double bend = 0;
        List<Point> squares = new ArrayList<>(points);
        squares.replaceAll(point -> new Point(point.y() * point.y(), point.y()));
        Roadline square = Roadline.through(squares);
        if (points.size() >= MIN_POINTS && across.maxY() - across.minY() >= MIN_WIDTH) {
            // Gram-Schmidt: y² is made orthogonal to 1 and y, so that the bend can be fitted on its own.
            double product = 0;
            double norm = 0;
            for (Point point : points) {
                double curve = point.y() * point.y() - square.distance() - square.slope() * point.y();
                product += curve * point.x();
                norm += curve * curve;
            }
            // A road is never much hollowed, so a fit that says so has climbed the banks.
            bend = Math.max(product / norm, -MAX_CONCAVITY / (across.maxY() - across.minY()));
        }
        return new RoadSurface(
                line.distance() - bend * square.distance(),
                line.slope() - bend * square.slope(),
                bend,
                across.minY(),
                across.maxY());
    }

    /** With its ends at the outermost of some points. */
    RoadSurface spanning(List<Point> points) {
        Box box = Box.around(points);
        return new RoadSurface(distance, slope, bend, box.minY(), box.maxY());
    }

    Point at(double y) {
        return new Point(ahead(y), y);
    }

    private double ahead(double y) {
        double within = y < from ? from : y > to ? to : y;
        return distance + slope * y + bend * within * (2 * y - within);
    }

    /** How far above the road a point of the scan lies, for a laser at a height. */
    double elevation(Point scanned, double height) {
        return height * (ahead(scanned.y()) - scanned.x()) / ahead(0);
    }

    /** Through the road straight ahead, on which the vehicle stands, and level with the road's two sides. */
    Roadline roadline() {
        double chord = slope + bend * (from + to);
        double ahead = Math.clamp(0, from, to);
        return new Roadline(at(ahead).x() - chord * ahead, chord);
    }

    /** The mean fall from the crown to the sides. */
    double camber(double height) {
        return height * bend * (to - from) / 2 / at(0).x();
    }
}
