package org.sightline.mapping.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.sightline.core.Monitor;
import org.sightline.core.stream.Odometry;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.streams.internal.OdometryTrack;

/**
 * An extended Kalman filter (EKF) that predicts by dead reckoning and updates by position fixes. Its state is x, y, the
 * heading, the gyro's bias and the encoder's scale. A Mahalanobis gate rejects outlying fixes.
 *
 * <p>The noise figures below are assumed, not calibrated for the vehicle at hand.
 */
final class PositionEkf {
    /** The gate on a fix's squared Mahalanobis distance: the 99.9% quantile of χ² with two degrees of freedom. */
    private static final double GATE = 13.8;

    /** After this many rejections in a row, the filter is taken to have diverged and its covariance is inflated. */
    private static final int MAX_REJECTIONS = 8;

    /** The standard deviation of the first heading, in radians. */
    private static final double INITIAL_HEADING_SIGMA = Math.toRadians(15);

    /** The standard deviation of the first gyro bias, in rad/s. */
    private static final double INITIAL_BIAS_SIGMA = Math.toRadians(0.5);

    /** The standard deviation of the first encoder scale, which starts at 1. */
    private static final double INITIAL_SCALE_SIGMA = 0.03;

    /** The position's random walk from wheel slip, in metres per √m driven. */
    private static final double SLIP_NOISE = 0.03;

    /** The gyro's angle random walk, in radians per √s. */
    private static final double GYRO_NOISE = Math.toRadians(0.05);

    /** The heading's random walk where it comes from the wheels, in radians per √m driven. */
    private static final double WHEEL_NOISE = Math.toRadians(1);

    /** The heading's random walk in turns, in radians per √rad turned. */
    private static final double TURN_NOISE = 0.01;

    /** The random walk of the gyro's bias, in rad/s per √s. */
    private static final double BIAS_DRIFT = Math.toRadians(0.001);

    /** The baseline for the first heading, in standard deviations of a fix. The value is heuristic. */
    private static final double BASELINE_SIGMAS = 15;

    /** The shortest baseline, in metres. The value is heuristic. */
    private static final double MIN_BASELINE = 3;

    /** The longest baseline, in metres. The value is heuristic. */
    private static final double MAX_BASELINE = 50;

    private final double accuracy;
    private final Point antenna;
    private final List<Odometry> poses = new ArrayList<>();
    private final List<Double> sigmas = new ArrayList<>();
    private final List<TimedPosition> refused = new ArrayList<>();
    private Pose pose;
    private double bias;
    private double scale = 1;
    private RealMatrix covariance;
    private int rejections;

    /**
     * Runs through a drive.
     *
     * @param marks at least one, in the order of time and within the drive's
     * @param accuracy the standard deviation of a mark along each axis
     * @param antenna the place on the vehicle that the marks are of
     */
    PositionEkf(Motion motion, List<TimedPosition> marks, double accuracy, Point antenna, Monitor monitor) {
        this.accuracy = accuracy;
        this.antenna = antenna;
        bias = motion.biasAtStandstill().orElse(0);
        OdometryTrack ofAntenna = new OdometryTrack();
        motion.reckon(Pose.ORIGIN, bias)
                .forEach(each -> ofAntenna.add(each.time(), each.pose().then(new Pose(antenna, 0))));
        pose = TimedPosition.align(ofAntenna, marks, baseline(accuracy));
        covariance =
                variances(2 * accuracy, 2 * accuracy, INITIAL_HEADING_SIGMA, INITIAL_BIAS_SIGMA, INITIAL_SCALE_SIGMA);
        int next = 0;
        for (Motion.Step step : motion.steps()) {
            monitor.progress(Double.NaN);
            Point before = pose.position();
            predict(step, motion.hasGyro());
            Point moved = pose.position().minus(before);
            for (; next < marks.size() && marks.get(next).time() <= step.time(); next++) {
                double since =
                        step.duration() > 0 ? (step.time() - marks.get(next).time()) / step.duration() : 0;
                update(marks.get(next), moved.times(since));
            }
            poses.add(new Odometry(step.time(), pose));
            sigmas.add(Math.sqrt(covariance.getEntry(0, 0) + covariance.getEntry(1, 1)));
        }
    }

    /** How far the vehicle must move, in metres, for fixes of a given accuracy to determine its heading. */
    static double baseline(double accuracy) {
        return Math.clamp(BASELINE_SIGMAS * accuracy, MIN_BASELINE, MAX_BASELINE);
    }

    List<Odometry> poses() {
        return poses;
    }

    /** The root mean square error that the filter expects of each pose. */
    List<Double> sigmas() {
        return sigmas;
    }

    List<TimedPosition> refused() {
        return refused;
    }

    double bias() {
        return bias;
    }

    double scale() {
        return scale;
    }

    private void predict(Motion.Step step, boolean hasGyro) {
        Pose next = pose.then(step.corrected(bias, scale));
        Point moved = next.position().minus(pose.position());
        RealMatrix jacobian = MatrixUtils.createRealIdentityMatrix(5);
        jacobian.setSubMatrix(
                new double[][] {
                    {-moved.y(), 0, moved.x() / scale},
                    {moved.x(), 0, moved.y() / scale},
                    {1, step.isBiased() ? -step.duration() : 0, 0}
                },
                0,
                2);
        double slip = SLIP_NOISE * Math.sqrt(step.distance());
        double turn = Math.sqrt(GYRO_NOISE * GYRO_NOISE * step.duration()
                + TURN_NOISE * TURN_NOISE * Math.abs(step.turn())
                + (hasGyro && step.isBiased() ? 0 : WHEEL_NOISE * WHEEL_NOISE * step.distance()));
        covariance = jacobian.multiply(covariance)
                .multiply(jacobian.transpose())
                .add(variances(slip, slip, turn, BIAS_DRIFT * Math.sqrt(step.duration()), 0));
        pose = next;
    }

    /** The EKF's update step. The fix is first carried forward by the vehicle's move since it was taken. */
    private void update(TimedPosition mark, Point movedSince) {
        Point leverArm = pose.toWorld(antenna).minus(pose.position());
        Point residual = mark.place().plus(movedSince).minus(pose.toWorld(antenna));
        if (rejections >= MAX_REJECTIONS) {
            covariance = covariance.add(variances(residual.length(), residual.length(), INITIAL_HEADING_SIGMA, 0, 0));
        }
        RealMatrix jacobian =
                MatrixUtils.createRealMatrix(new double[][] {{1, 0, -leverArm.y(), 0, 0}, {0, 1, leverArm.x(), 0, 0}});
        // S = H P Hᵀ + R is the covariance of the innovation.
        RealMatrix sInverse = MatrixUtils.inverse(
                jacobian.multiply(covariance).multiply(jacobian.transpose()).add(variances(accuracy, accuracy)));
        double[] innovation = {residual.x(), residual.y()};
        double[] weighted = sInverse.operate(innovation);
        if (residual.dot(new Point(weighted[0], weighted[1])) > GATE) {
            refused.add(mark);
            rejections++;
            return;
        }
        rejections = 0;
        RealMatrix gain = covariance.multiply(jacobian.transpose()).multiply(sInverse);
        double[] change = gain.operate(innovation);
        pose = new Pose(pose.x() + change[0], pose.y() + change[1], pose.heading() + change[2]);
        bias += change[3];
        scale += change[4];
        RealMatrix updated = covariance.subtract(gain.multiply(jacobian).multiply(covariance));
        // Averaging with the transpose keeps the covariance symmetric despite rounding.
        covariance = updated.add(updated.transpose()).scalarMultiply(0.5);
    }

    private static RealMatrix variances(double... sigmas) {
        return MatrixUtils.createRealDiagonalMatrix(
                Arrays.stream(sigmas).map(sigma -> sigma * sigma).toArray());
    }
}
