package org.sightline.planning.internal.signature;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.sightline.freespace.internal.cse.Chord;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Angles;

/**
 * The seven parameters of a signature, r1, r2, c1, c2, γ1, γ2 and d, with their covariance. The arrays are not copied.
 */
record SignatureDescriptor(double[] values, double[][] covariance) {
    static final int SIZE = 7;

    /** χ² for seven degrees of freedom, at 95%. */
    static final double GATE = 14.067;

    private static final int GAMMA = 4;
    private static final int[] REVERSED = {1, 0, 3, 2, 5, 4, 6};

    /**
     * A circle touches a wall at a slant, so the end of a chord slides along it, and the more the larger the circle.
     */
    private static final double END_SIGMA = 0.03;

    private static final double END_SIGMA_PER_RADIUS = 0.03;
    private static final double RADIUS_SIGMA = 0.025;

    /** Of two circles, and the chords by which a vehicle leaves the first and enters the second. */
    static SignatureDescriptor of(double firstRadius, Chord first, double secondRadius, Chord second) {
        List<Point> ends = List.of(first.left(), first.right(), second.left(), second.right());
        double[] values = values(firstRadius, secondRadius, ends);
        RealMatrix covariance = MatrixUtils.createRealMatrix(SIZE, SIZE);
        covariance.setEntry(0, 0, RADIUS_SIGMA * RADIUS_SIGMA);
        covariance.setEntry(1, 1, RADIUS_SIGMA * RADIUS_SIGMA);
        // Each coordinate of each end is moved by its standard deviation, which gives a column of the Jacobian.
        for (int i = 0; i < 2 * ends.size(); i++) {
            double sigma = END_SIGMA + END_SIGMA_PER_RADIUS * (i < ends.size() ? firstRadius : secondRadius);
            List<Point> moved = new ArrayList<>(ends);
            moved.set(i / 2, ends.get(i / 2).plus(Point.polar(sigma, i % 2 * Math.PI / 2)));
            RealVector change = difference(values(firstRadius, secondRadius, moved), values);
            covariance = covariance.add(change.outerProduct(change));
        }
        return new SignatureDescriptor(values, covariance.getData());
    }

    /** The paper's section 2.1. */
    private static double[] values(double firstRadius, double secondRadius, List<Point> ends) {
        Point first = ends.get(0).minus(ends.get(1));
        Point second = ends.get(2).minus(ends.get(3));
        Point axis = ends.get(2)
                .plus(ends.get(3))
                .minus(ends.get(0))
                .minus(ends.get(1))
                .times(0.5);
        return new double[] {
            firstRadius,
            secondRadius,
            first.length(),
            second.length(),
            Angles.wrap(first.angle() - axis.angle()),
            Angles.wrap(second.angle() - axis.angle()),
            axis.length()
        };
    }

    /** The shape as a vehicle sees it that comes the other way. */
    SignatureDescriptor reversed() {
        return new SignatureDescriptor(
                IntStream.of(REVERSED).mapToDouble(i -> values[i]).toArray(),
                MatrixUtils.createRealMatrix(covariance)
                        .getSubMatrix(REVERSED, REVERSED)
                        .getData());
    }

    boolean matches(SignatureDescriptor other) {
        // The Mahalanobis distance is at least that along any one parameter, which rejects most pairs cheaply.
        for (int i = 0; i < SIZE; i++) {
            double delta = delta(values, other.values, i);
            if (delta * delta > GATE * (covariance[i][i] + other.covariance[i][i])) {
                return false;
            }
        }
        return distance(other) <= GATE;
    }

    /** The squared Mahalanobis distance, under the sum of the two covariances. */
    double distance(SignatureDescriptor other) {
        RealVector delta = difference(values, other.values);
        RealMatrix sum = MatrixUtils.createRealMatrix(covariance).add(MatrixUtils.createRealMatrix(other.covariance));
        return delta.dotProduct(new LUDecomposition(sum, 0).getSolver().solve(delta));
    }

    /** Moment matching: the Gaussian with the mean and covariance of a mixture in which the other has a share. */
    SignatureDescriptor mixed(SignatureDescriptor other, double share) {
        RealVector delta = difference(other.values, values);
        return new SignatureDescriptor(
                new ArrayRealVector(values).add(delta.mapMultiply(share)).toArray(),
                MatrixUtils.createRealMatrix(covariance)
                        .scalarMultiply(1 - share)
                        .add(MatrixUtils.createRealMatrix(other.covariance).scalarMultiply(share))
                        .add(delta.outerProduct(delta).scalarMultiply(share * (1 - share)))
                        .getData());
    }

    private static RealVector difference(double[] one, double[] other) {
        return new ArrayRealVector(
                IntStream.range(0, SIZE).mapToDouble(i -> delta(one, other, i)).toArray(), false);
    }

    private static double delta(double[] one, double[] other, int index) {
        return index == GAMMA || index == GAMMA + 1
                ? Angles.wrap(one[index] - other[index])
                : one[index] - other[index];
    }
}
