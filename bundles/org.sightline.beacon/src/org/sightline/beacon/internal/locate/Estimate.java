package org.sightline.beacon.internal.locate;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.sightline.beacon.internal.locate.BeaconMap.Row;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Angles;

/** A pose with its covariance in x, y and heading. */
public record Estimate(Pose pose, RealMatrix covariance) {
    private static final int MAX_STEPS = 12;

    /** By Gauss-Newton from a guess; nothing where the rows do not fix the pose. */
    static Optional<Estimate> fit(Pose guess, Function<Pose, List<Row>> rowsAt) {
        Pose pose = guess;
        for (int step = 1; ; step++) {
            double[][] normal = new double[3][3];
            double[] pull = new double[3];
            for (Row row : rowsAt.apply(pose)) {
                double[] gradient = gradient(row);
                for (int i = 0; i < 3; i++) {
                    pull[i] += gradient[i] * row.misfit();
                    for (int j = 0; j < 3; j++) {
                        normal[i][j] += gradient[i] * gradient[j];
                    }
                }
            }
            var solver = new LUDecomposition(
                            MatrixUtils.createRealMatrix(normal), 1e-12 * (normal[0][0] + normal[1][1]))
                    .getSolver();
            if (!solver.isNonSingular() || !Double.isFinite(pull[0] + pull[1] + pull[2])) {
                return Optional.empty();
            }
            RealMatrix covariance = solver.getInverse();
            double[] change = covariance.operate(pull);
            pose = moved(pose, change);
            if (step == MAX_STEPS || change[0] * pull[0] + change[1] * pull[1] + change[2] * pull[2] < 1e-8) {
                return Optional.of(new Estimate(pose, covariance));
            }
        }
    }

    public static Estimate around(Pose pose, double distance, double angle) {
        return new Estimate(pose, MatrixUtils.createRealDiagonalMatrix(new double[] {
            distance * distance, distance * distance, angle * angle
        }));
    }

    /** The standard deviation of x (0), y (1) or the heading (2). */
    public double deviation(int index) {
        return Math.sqrt(covariance.getEntry(index, index));
    }

    public double correlation(int one, int other) {
        return covariance.getEntry(one, other) / (deviation(one) * deviation(other));
    }

    double positionError() {
        return Math.hypot(deviation(0), deviation(1));
    }

    /** Whether another is the same pose, within what the two allow. */
    boolean agreesWith(Estimate other) {
        return pose.position().distance(other.pose.position()) <= 3 * (positionError() + other.positionError())
                && Math.abs(Angles.wrap(pose.heading() - other.pose.heading()))
                        <= 3 * (deviation(2) + other.deviation(2));
    }

    /** The Kalman filter's prediction: after a move in its own frame, which adds variances to position and heading. */
    Estimate after(Pose move, double positionVariance, double headingVariance) {
        Pose next = pose.then(move);
        RealMatrix jacobian = MatrixUtils.createRealMatrix(new double[][] {
            {1, 0, pose.y() - next.y()}, {0, 1, next.x() - pose.x()}, {0, 0, 1}
        });
        RealMatrix noise = MatrixUtils.createRealDiagonalMatrix(
                new double[] {positionVariance, positionVariance, headingVariance});
        return new Estimate(
                next,
                jacobian.multiply(covariance).multiply(jacobian.transpose()).add(noise));
    }

    /** The variance of a row's misfit, of which its own noise is 1. */
    double variance(Row row) {
        double[] gradient = gradient(row);
        double[] spread = covariance.operate(gradient);
        return 1 + gradient[0] * spread[0] + gradient[1] * spread[1] + gradient[2] * spread[2];
    }

    /** The Kalman filter's update by one row. */
    Estimate given(Row row) {
        RealVector spread = MatrixUtils.createRealVector(covariance.operate(gradient(row)));
        double variance = variance(row);
        return new Estimate(
                moved(pose, spread.mapMultiply(row.misfit() / variance).toArray()),
                covariance.subtract(spread.outerProduct(spread).scalarMultiply(1 / variance)));
    }

    private static double[] gradient(Row row) {
        return new double[] {row.byX(), row.byY(), row.byHeading()};
    }

    private static Pose moved(Pose pose, double[] change) {
        return new Pose(pose.x() + change[0], pose.y() + change[1], Angles.wrap(pose.heading() + change[2]));
    }
}
