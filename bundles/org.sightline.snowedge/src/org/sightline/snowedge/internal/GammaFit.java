package org.sightline.snowedge.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.special.Gamma;

/**
 * The maximum-likelihood fit of a gamma distribution to right-truncated ranges, by the Nelder-Mead method. A flake is
 * seen only in front of its background, so each range comes with a horizon at which it is truncated.
 */
final class GammaFit {
    /** The width of a histogram bin, in metres. */
    static final double BIN = 0.2;

    /** Fewer ranges than this are not fitted. The value is heuristic. */
    private static final int MIN_RANGES = 30;

    private static final int MAX_ITERATIONS = 300;

    /** The search ends when the mean log-likelihood changes by less than this, absolutely or relatively. */
    private static final double TOLERANCE = 1e-12;

    /** The side of the first simplex, in the logarithms of shape and scale. The value is heuristic. */
    private static final double SIMPLEX_SIDE = 0.3;

    private final NavigableMap<Integer, Long> ranges = new TreeMap<>();

    /** How many ranges had each horizon, which is rounded up to whole centimetres. */
    private final Map<Long, Long> horizons = new HashMap<>();

    private long count;
    private double sum;
    private double sumOfLogs;

    /** A gamma distribution. */
    record Distribution(double shape, double scale) {
        double cdf(double range) {
            return Gamma.regularizedGammaP(shape, range / scale);
        }

        double mode() {
            return Math.max(shape - 1, 0) * scale;
        }
    }

    void add(double range, double horizon) {
        ranges.merge((int) (range / BIN), 1L, Long::sum);
        horizons.merge((long) Math.ceil(100 * horizon), 1L, Long::sum);
        count++;
        sum += range;
        sumOfLogs += Math.log(range);
    }

    long count() {
        return count;
    }

    double mean() {
        return sum / count;
    }

    int bins() {
        return ranges.isEmpty() ? 0 : ranges.lastKey() + 1;
    }

    long observed(int bin) {
        return ranges.getOrDefault(bin, 0L);
    }

    /** How many ranges a distribution would put into a bin, given their horizons. */
    double expected(Distribution distribution, int bin) {
        return horizons.entrySet().stream()
                .mapToDouble(each -> {
                    double horizon = each.getKey() / 100.0;
                    return each.getValue()
                            * (distribution.cdf(Math.min((bin + 1) * BIN, horizon))
                                    - distribution.cdf(Math.min(bin * BIN, horizon)))
                            / distribution.cdf(horizon);
                })
                .sum();
    }

    /** Nothing where there are too few ranges, or they are all alike. */
    Optional<Distribution> distribution() {
        if (count < MIN_RANGES || ranges.size() < 3) {
            return Optional.empty();
        }
        double[] best = new SimplexOptimizer(new SimpleValueChecker(TOLERANCE, TOLERANCE, MAX_ITERATIONS))
                .optimize(
                        MaxEval.unlimited(),
                        GoalType.MAXIMIZE,
                        new ObjectiveFunction(logs -> meanLogLikelihood(distribution(logs))),
                        new InitialGuess(new double[] {Math.log(2), Math.log(mean() / 2)}),
                        new NelderMeadSimplex(2, SIMPLEX_SIDE))
                .getPoint();
        return Optional.of(distribution(best));
    }

    /** The search runs on the logarithms of shape and scale, which keeps both positive. The clamps keep them finite. */
    private static Distribution distribution(double[] logs) {
        return new Distribution(Math.exp(Math.clamp(logs[0], -3, 5)), Math.exp(Math.clamp(logs[1], -5, 4)));
    }

    private double meanLogLikelihood(Distribution distribution) {
        double truncation = horizons.entrySet().stream()
                .mapToDouble(each -> each.getValue()
                        * Math.log(Math.max(distribution.cdf(each.getKey() / 100.0), Double.MIN_NORMAL)))
                .sum();
        return ((distribution.shape - 1) * sumOfLogs - sum / distribution.scale - truncation) / count
                - distribution.shape * Math.log(distribution.scale)
                - Gamma.logGamma(distribution.shape);
    }
}
