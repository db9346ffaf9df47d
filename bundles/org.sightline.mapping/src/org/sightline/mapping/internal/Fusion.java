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
 * An extended Kalman filter that follows dead reckoning and is corrected by positions. Its state is x, y, the
 * heading, the gyro's bias and the encoder's scale.
 */
final class Fusion {
    /** χ² with two degrees of freedom, at 99.9%. */
    private static final double GATE = 13.8;
    /** After so many positions in a row were refused, it is the filter that is wrong. */
    private static final int MOST_REFUSALS = 8;

    // Standard deviations: at the start, and then for each square root of a metre, a second or a radian.
    private static final double FIRST_HEADING = Math.toRadians(15);
    private static final double FIRST_BIAS = Math.toRadians(0.5);
    private static final double FIRST_SCALE = 0.03;
    private static final double SLIP = 0.03;
    private static final double GYRO_NOISE = Math.toRadians(0.05);
    private static final double WHEEL_NOISE = Math.toRadians(1);
    private static final double TURN_NOISE = 0.01;
    private static final double BIAS_DRIFT = Math.toRadians(0.001);

    private final double accuracy;
    private final Point antenna;
    private final List<Odometry> poses = new ArrayList<>();
    private final List<Double> sigmas = new ArrayList<>();
    private final List<Waymark> refused = new ArrayList<>();
    private Pose pose;
    private double bias;
    private double scale = 1;
    private RealMatrix covariance;
    private int refusals;

    /**
     * Runs through a drive.
     *
     * @param marks at least one, in the order of time and within the drive's
     * @param accuracy the standard deviation of a mark along each axis
     * @param antenna the place on the vehicle that the marks are of
     */
    Fusion(Motion motion, List<Waymark> marks, double accuracy, Point antenna, Monitor monitor) {
        this.accuracy = accuracy;
        this.antenna = antenna;
        bias = motion.biasAtStandstill().orElse(0);
        OdometryTrack ofAntenna = new OdometryTrack();
        motion.reckon(Pose.ORIGIN, bias)
                .forEach(each -> ofAntenna.add(each.time(), each.pose().then(new Pose(antenna, 0))));
        pose = Waymark.align(ofAntenna, marks, baseline(accuracy));
        covariance = variances(2 * accuracy, 2 * accuracy, FIRST_HEADING, FIRST_BIAS, FIRST_SCALE);
        int next = 0;
        for (Motion.Step step : motion.steps()) {
            monitor.progress(Double.NaN);
            Point before = pose.position();
            predict(step, motion.hasGyro());
            Point moved = pose.position().minus(before);
            for (; next < marks.size() && marks.get(next).time() <= step.time(); next++) {
                double since =
                        step.duration() > 0 ? (step.time() - marks.get(next).time()) / step.duration() : 0;
                correct(marks.get(next), moved.times(since));
            }
            poses.add(new Odometry(step.time(), pose));
            sigmas.add(Math.sqrt(covariance.getEntry(0, 0) + covariance.getEntry(1, 1)));
        }
    }

    /** The distance over which positions of an accuracy give a heading. */
    static double baseline(double accuracy) {
        return Math.clamp(15 * accuracy, 3, 50);
    }

    List<Odometry> poses() {
        return poses;
    }

    /** The root mean square error that the filter expects of each pose. */
    List<Double> sigmas() {
        return sigmas;
    }

    List<Waymark> refused() {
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
        double slip = SLIP * Math.sqrt(step.distance());
        double turn = Math.sqrt(GYRO_NOISE * GYRO_NOISE * step.duration()
                + TURN_NOISE * TURN_NOISE * Math.abs(step.turn())
                + (hasGyro && step.isBiased() ? 0 : WHEEL_NOISE * WHEEL_NOISE * step.distance()));
        covariance = jacobian.multiply(covariance)
                .multiply(jacobian.transpose())
                .add(variances(slip, slip, turn, BIAS_DRIFT * Math.sqrt(step.duration()), 0));
        pose = next;
    }

    private void correct(Waymark mark, Point movedSince) {
        Point arm = pose.toWorld(antenna).minus(pose.position());
        Point miss = mark.place().plus(movedSince).minus(pose.toWorld(antenna));
        if (refusals >= MOST_REFUSALS) {
            covariance = covariance.add(variances(miss.length(), miss.length(), FIRST_HEADING, 0, 0));
        }
        RealMatrix sight = MatrixUtils.createRealMatrix(new double[][] {{1, 0, -arm.y(), 0, 0}, {0, 1, arm.x(), 0, 0}});
        RealMatrix weight = MatrixUtils.inverse(
                sight.multiply(covariance).multiply(sight.transpose()).add(variances(accuracy, accuracy)));
        double[] innovation = {miss.x(), miss.y()};
        double[] weighted = weight.operate(innovation);
        if (miss.dot(new Point(weighted[0], weighted[1])) > GATE) {
            refused.add(mark);
            refusals++;
            return;
        }
        refusals = 0;
        RealMatrix gain = covariance.multiply(sight.transpose()).multiply(weight);
        double[] change = gain.operate(innovation);
        pose = new Pose(pose.x() + change[0], pose.y() + change[1], pose.heading() + change[2]);
        bias += change[3];
        scale += change[4];
        RealMatrix left = covariance.subtract(gain.multiply(sight).multiply(covariance));
        covariance = left.add(left.transpose()).scalarMultiply(0.5);
    }

    private static RealMatrix variances(double... sigmas) {
        return MatrixUtils.createRealDiagonalMatrix(
                Arrays.stream(sigmas).map(sigma -> sigma * sigma).toArray());
    }
}
