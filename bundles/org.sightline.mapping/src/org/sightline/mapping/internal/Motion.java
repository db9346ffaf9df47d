package org.sightline.mapping.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import org.sightline.core.stream.Odometry;
import org.sightline.geometry.Pose;

/**
 * A drive as steps from a start.
 *
 * @param hasGyro whether the turns come from a gyro of their own, and not from the odometry
 */
record Motion(Pose start, List<Step> steps, boolean hasGyro) {
    /**
     * A standstill is cut into blocks of this length. Its first and last block are left out. The value is heuristic.
     */
    private static final double BLOCK_SECONDS = 0.4;

    /** In m/s. Below this speed by the odometry, the vehicle counts as standing. The value is heuristic. */
    private static final double STILL_SPEED = 0.002;

    /** In rad/s. Below this rate by the odometry, the vehicle counts as not turning. The value is heuristic. */
    private static final double STILL_TURN_RATE = Math.toRadians(0.1);

    /** In rad/s. Without a separate gyro, a faster rate is taken for a turn on the spot and not for a bias. */
    private static final double MAX_BIAS = Math.toRadians(1.5);

    /**
     * The motion up to a time.
     *
     * @param move by the odometry
     * @param isBiased whether the turn was measured by the sensor whose bias is meant
     */
    record Step(double time, double duration, Pose move, double turn, boolean isBiased) {
        /**
         * The move with the gyro's bias removed and the encoder's scale applied. Its direction changes by half the
         * change in the turn, as the chord of an arc does.
         */
        Pose corrected(double bias, double scale) {
            double angle = turn - (isBiased ? bias * duration : 0);
            return new Pose(
                    new Pose(0, 0, (angle - move.heading()) / 2)
                            .toWorld(move.position().times(scale)),
                    angle);
        }

        double distance() {
            return move.position().length();
        }
    }

    double distance() {
        return steps.stream().mapToDouble(Step::distance).sum();
    }

    /** Dead reckoning: integrates the steps from a pose, and gives the pose after each. */
    List<Odometry> reckon(Pose from, double bias) {
        List<Odometry> track = new ArrayList<>();
        Pose pose = from;
        for (Step step : steps) {
            pose = pose.then(step.corrected(bias, 1));
            track.add(new Odometry(step.time, pose));
        }
        return track;
    }

    /** The median rate of turn while the wheels stand still; nothing where they never do for long. */
    OptionalDouble biasAtStandstill() {
        List<Double> rates = new ArrayList<>();
        Deque<Double> blocks = new ArrayDeque<>();
        double seconds = 0;
        double turn = 0;
        double driven = 0;
        double odometryTurn = 0;
        for (Step step : steps) {
            seconds += step.duration;
            turn += step.isBiased ? step.turn : Double.NaN;
            driven += step.distance();
            odometryTurn += step.move.heading();
            if (seconds >= BLOCK_SECONDS) {
                if (driven > STILL_SPEED * seconds
                        || Math.abs(odometryTurn) > (hasGyro ? STILL_TURN_RATE : MAX_BIAS) * seconds
                        || Double.isNaN(turn)) {
                    blocks.clear();
                } else {
                    if (blocks.size() >= 2) {
                        rates.add(blocks.getLast());
                    }
                    blocks.add(turn / seconds);
                }
                seconds = turn = driven = odometryTurn = 0;
            }
        }
        return rates.stream()
                .mapToDouble(Double::doubleValue)
                .sorted()
                .skip(Math.max(rates.size() - 1, 0) / 2)
                .limit(2 - rates.size() % 2)
                .average();
    }
}
