package org.sightline.flash.internal;

import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/** Power by distance, with its highest peak. It is sampled in steps of 4%, far finer than any LED's hump. */
final class PowerCurve {
    static final double NEAREST = 0.01;
    private static final double STEP = 1.04;
    private static final double[] DISTANCES = DoubleStream.iterate(NEAREST, each -> each < 10_000, each -> each * STEP)
            .toArray();

    private final UnaryOperator<double[]> power;
    private final double[] samples;
    private final double peakDistance;
    private final double peakPower;

    /** From a function that gives the power at each of some distances. */
    PowerCurve(UnaryOperator<double[]> power) {
        this.power = power;
        samples = power.apply(DISTANCES);
        double bestDistance = NEAREST;
        double bestPower = samples[0];
        for (int i = 1; i < samples.length - 1; i++) {
            if (samples[i] > samples[i - 1] && samples[i] >= samples[i + 1]) {
                UnivariatePointValuePair top = new BrentOptimizer(1e-8, 1e-12)
                        .optimize(
                                new MaxEval(200),
                                new UnivariateObjectiveFunction(this::at),
                                GoalType.MAXIMIZE,
                                new SearchInterval(DISTANCES[i - 1], DISTANCES[i + 1], DISTANCES[i]));
                if (top.getValue() > bestPower) {
                    bestDistance = top.getPoint();
                    bestPower = top.getValue();
                }
            }
        }
        peakDistance = bestDistance;
        peakPower = bestPower;
    }

    double peakDistance() {
        return peakDistance;
    }

    double peakPower() {
        return peakPower;
    }

    /** The unbroken interval around the peak in which the power is at least a level. */
    Band above(double level) {
        if (!(peakPower > level)) {
            return Band.NONE;
        }
        return new Band(crossing(level, -1), crossing(level, 1));
    }

    private double crossing(double level, int direction) {
        double inside = peakDistance;
        for (int i = direction > 0 ? 0 : samples.length - 1; i >= 0 && i < samples.length; i += direction) {
            double distance = DISTANCES[i];
            if ((distance - peakDistance) * direction <= 0) {
                continue;
            }
            if (samples[i] < level) {
                return new BrentSolver(1e-10)
                        .solve(
                                200,
                                each -> at(each) / level - 1,
                                Math.min(inside, distance),
                                Math.max(inside, distance));
            }
            inside = distance;
        }
        return inside;
    }

    private double at(double distance) {
        return power.apply(new double[] {distance})[0];
    }
}
