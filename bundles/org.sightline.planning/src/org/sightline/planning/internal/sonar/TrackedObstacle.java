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

/** Tracks one of the two obstacles that a Voronoi edge runs between, from step to step. */
final class TrackedObstacle {
    /** In metres. Distance is continuous, so an echo from so much farther away is another obstacle's. */
    private static final double MAX_RANGE_JUMP = 0.08;

    /** Before a corner falls silent, it has been the nearest point over more than this angle. */
    private static final double CORNER_ARC = Math.toRadians(30);

    /** The assumed standard deviation of a sonar's range, in metres. */
    private static final double RANGE_SIGMA = 0.01;

    /** An echo from within this many metres of where the last one was heard replaces it. */
    private static final double MIN_BASELINE = 0.01;

    /** The number is fixed; convergence is not tested. */
    private static final int GAUSS_NEWTON_ITERATIONS = 5;

    private final Deque<Contact> recentEchoes = new ArrayDeque<>();
    private Contact contact;

    TrackedObstacle(Point place) {
        contact = Contact.remembered(place);
    }

    Contact contact() {
        return contact;
    }

    /** Nearest-neighbour data association: the contact closest in direction to this obstacle, if within an angle. */
    Optional<Contact> associate(List<Contact> contacts, Point robot, double angle) {
        return contacts.stream()
                .filter(each -> each.angleTo(contact, robot) <= angle
                        && each.distance(robot) < contact.distance(robot) + MAX_RANGE_JUMP)
                .min(Comparator.comparingDouble(each -> each.angleTo(contact, robot)));
    }

    void moveTo(Contact next) {
        contact = next;
        next.sonar().ifPresent(sonar -> {
            if (!recentEchoes.isEmpty()
                    && recentEchoes.getLast().sonar().orElseThrow().distance(sonar) < MIN_BASELINE) {
                recentEchoes.removeLast();
            }
            recentEchoes.add(next);
            while (recentEchoes.getFirst().sonar().orElseThrow().distance(sonar) > 2 * next.distance(sonar) * CORNER_ARC
                    || Math.abs(Angles.wrap(axis(recentEchoes.getFirst()) - axis(next))) > CORNER_ARC) {
                recentEchoes.removeFirst();
            }
        });
    }

    /**
     * Estimates a corner that no longer echoes, by Gauss-Newton least squares on the last ranges. The echoes'
     * directions, with a lower weight, settle what the ranges leave open.
     *
     * @param cone the angle between two sonars
     */
    Point corner(double cone) {
        Point corner = contact.place();
        for (int iteration = 0; iteration < GAUSS_NEWTON_ITERATIONS && !recentEchoes.isEmpty(); iteration++) {
            RealMatrix normalMatrix = MatrixUtils.createRealMatrix(2, 2);
            RealVector rightHandSide = new ArrayRealVector(2);
            for (Contact echo : recentEchoes) {
                Point sonar = echo.sonar().orElseThrow();
                Point along = Contact.remembered(corner).direction(sonar);
                Point across = new Point(-along.y(), along.x());
                RealVector radial = vector(along.times(1 / RANGE_SIGMA));
                RealVector sideways = vector(across.times(1 / (cone * echo.distance(sonar))));
                normalMatrix = normalMatrix.add(radial.outerProduct(radial)).add(sideways.outerProduct(sideways));
                rightHandSide = rightHandSide
                        .add(radial.mapMultiply((echo.distance(sonar) - corner.distance(sonar)) / RANGE_SIGMA))
                        .add(sideways.mapMultiply(
                                sideways.dotProduct(vector(echo.place().minus(corner)))));
            }
            RealVector step = new LUDecomposition(normalMatrix).getSolver().solve(rightHandSide);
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
