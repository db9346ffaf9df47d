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
    /** A standstill is measured in blocks of so many seconds, without its first and last. */
    private static final double BLOCK = 0.4;

    private static final double STILL_SPEED = 0.002;
    private static final double STILL_TURN = Math.toRadians(0.1);
    /** Where the odometry's own heading is all there is, a turn on the spot is told from a bias by its rate. */
    private static final double LARGEST_BIAS = Math.toRadians(1.5);

    /**
     * The motion up to a time.
     *
     * @param move by the odometry
     * @param isBiased whether the turn was measured by the sensor whose bias is meant
     */
    record Step(double time, double duration, Pose move, double turn, boolean isBiased) {
        /** The move, along the chord of the turn that is left when a bias is taken off. */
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

    /** The pose after each step. */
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
        double rolled = 0;
        double swung = 0;
        for (Step step : steps) {
            seconds += step.duration;
            turn += step.isBiased ? step.turn : Double.NaN;
            rolled += step.distance();
            swung += step.move.heading();
            if (seconds >= BLOCK) {
                if (rolled > STILL_SPEED * seconds
                        || Math.abs(swung) > (hasGyro ? STILL_TURN : LARGEST_BIAS) * seconds
                        || Double.isNaN(turn)) {
                    blocks.clear();
                } else {
                    if (blocks.size() >= 2) {
                        rates.add(blocks.getLast());
                    }
                    blocks.add(turn / seconds);
                }
                seconds = turn = rolled = swung = 0;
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
