package org.sightline.planning.internal.sonar;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Angles;

/** One of the two obstacles that an edge runs between, followed from step to step. */
final class Flank {
    /** In metres. Distance is continuous, so an echo from so much farther away is another obstacle's. */
    private static final double JUMP = 0.08;

    /** Before a corner falls silent, it has been the nearest point over more than this angle. */
    private static final double CORNER_ARC = Math.toRadians(30);

    private static final double RANGE_SIGMA = 0.01;

    private final Deque<Contact> heard = new ArrayDeque<>();
    private Contact contact;

    Flank(Point place) {
        contact = Contact.remembered(place);
    }

    Contact contact() {
        return contact;
    }

    /** Its echo among some, if there is one within an angle of where it was. */
    Optional<Contact> among(List<Contact> contacts, Point robot, double angle) {
        return contacts.stream()
                .filter(each ->
                        each.angleTo(contact, robot) <= angle && each.distance(robot) < contact.distance(robot) + JUMP)
                .min(Comparator.comparingDouble(each -> each.angleTo(contact, robot)));
    }

    void moveTo(Contact next) {
        contact = next;
        next.sonar().ifPresent(sonar -> {
            if (!heard.isEmpty() && heard.getLast().sonar().orElseThrow().distance(sonar) < 0.01) {
                heard.removeLast();
            }
            heard.add(next);
            while (heard.getFirst().sonar().orElseThrow().distance(sonar) > 2 * next.distance(sonar) * CORNER_ARC
                    || Math.abs(Angles.wrap(axis(heard.getFirst()) - axis(next))) > CORNER_ARC) {
                heard.removeFirst();
            }
        });
    }

    /**
     * Where the corner is that has fallen silent: the point that best has the last ranges, by Gauss and Newton. Their
     * directions settle what the ranges leave open.
     *
     * @param cone the angle between two sonars
     */
    Point corner(double cone) {
        Point corner = contact.place();
        for (int round = 0; round < 5 && !heard.isEmpty(); round++) {
            RealMatrix normal = MatrixUtils.createRealMatrix(2, 2);
            RealVector pull = new ArrayRealVector(2);
            for (Contact echo : heard) {
                Point sonar = echo.sonar().orElseThrow();
                Point along = Contact.remembered(corner).direction(sonar);
                Point across = new Point(-along.y(), along.x());
                RealVector radial = vector(along.times(1 / RANGE_SIGMA));
                RealVector sideways = vector(across.times(1 / (cone * echo.distance(sonar))));
                normal = normal.add(radial.outerProduct(radial)).add(sideways.outerProduct(sideways));
                pull = pull.add(radial.mapMultiply((echo.distance(sonar) - corner.distance(sonar)) / RANGE_SIGMA))
                        .add(sideways.mapMultiply(
                                sideways.dotProduct(vector(echo.place().minus(corner)))));
            }
            RealVector step = new LUDecomposition(normal).getSolver().solve(pull);
            corner = corner.plus(new Point(step.getEntry(0), step.getEntry(1)));
        }
        return corner;
    }

    private static double axis(Contact echo) {
        return echo.place().minus(echo.sonar().orElseThrow()).angle();
    }

    private static RealVector vector(Point point) {
        return new ArrayRealVector(new double[] {point.x(), point.y()});
    }
}
