package org.sightline.snowedge.internal;

import java.util.List;
import org.sightline.geometry.Point;

/**
 * Where the scan plane cuts the road: {@code x = distance + slope y} in the laser's frame, the paper's equation 1.
 */
record Roadline(double distance, double slope) {
    /** The line that a laser at a height would see on level ground. */
    static Roadline seenFrom(double height, double pitch, double roll) {
        return new Roadline(height / Math.sin(pitch), Math.sin(roll) / Math.tan(pitch));
    }

    /** By least squares; NaN where the points do not span a line. */
    static Roadline through(List<Point> points) {
        double x = 0;
        double y = 0;
        for (Point point : points) {
            x += point.x();
            y += point.y();
        }
        Point mean = new Point(x, y).times(1.0 / points.size());
        double spread = 0;
        double covariance = 0;
        for (Point point : points) {
            Point offset = point.minus(mean);
            spread += offset.y() * offset.y();
            covariance += offset.x() * offset.y();
        }
        double slope = covariance / spread;
        return new Roadline(mean.x() - slope * mean.y(), slope);
    }

    /** Equation 2, with down positive. */
    double pitch(double height) {
        return Math.asin(height / distance);
    }

    /** Equation 3. */
    double roll(double height) {
        return Math.asin(slope * Math.tan(pitch(height)));
    }

    /** How far above the road a point of the scan lies, as equation 6 gives it for this line's pitch and roll. */
    double elevation(Point scanned, double height) {
        return height * (1 - (scanned.x() - slope * scanned.y()) / distance);
    }
}
