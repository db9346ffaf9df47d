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
 * The gamma distribution that makes some ranges most likely. A flake is seen only in front of its background, so
 * each range comes with the horizon that it could not have passed.
 */
final class GammaFit {
    static final double BIN = 0.2;

    private static final int LEAST_RANGES = 30;
    private static final int MAX_STEPS = 300;

    private final NavigableMap<Integer, Long> ranges = new TreeMap<>();
    /** By the centimetre. */
    private final Map<Long, Long> horizons = new HashMap<>();

    private long count;
    private double sum;
    private double sumOfLogs;

    /** A gamma distribution. */
    record Law(double shape, double scale) {
        double below(double range) {
            return Gamma.regularizedGammaP(shape, range / scale);
        }

        double peak() {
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

    /** How many ranges a law would put into a bin, given their horizons. */
    double expected(Law law, int bin) {
        return horizons.entrySet().stream()
                .mapToDouble(each -> {
                    double horizon = each.getKey() / 100.0;
                    return each.getValue()
                            * (law.below(Math.min((bin + 1) * BIN, horizon)) - law.below(Math.min(bin * BIN, horizon)))
                            / law.below(horizon);
                })
                .sum();
    }

    /** Nothing where there are too few ranges, or they are all alike. */
    Optional<Law> law() {
        if (count < LEAST_RANGES || ranges.size() < 3) {
            return Optional.empty();
        }
        double[] best = new SimplexOptimizer(new SimpleValueChecker(1e-12, 1e-12, MAX_STEPS))
                .optimize(
                        MaxEval.unlimited(),
                        GoalType.MAXIMIZE,
                        new ObjectiveFunction(logs -> likelihood(law(logs))),
                        new InitialGuess(new double[] {Math.log(2), Math.log(mean() / 2)}),
                        new NelderMeadSimplex(2, 0.3))
                .getPoint();
        return Optional.of(law(best));
    }

    private static Law law(double[] logs) {
        return new Law(Math.exp(Math.clamp(logs[0], -3, 5)), Math.exp(Math.clamp(logs[1], -5, 4)));
    }

    private double likelihood(Law law) {
        double unseen = horizons.entrySet().stream()
                .mapToDouble(each ->
                        each.getValue() * Math.log(Math.max(law.below(each.getKey() / 100.0), Double.MIN_NORMAL)))
                .sum();
        return ((law.shape - 1) * sumOfLogs - sum / law.scale - unseen) / count
                - law.shape * Math.log(law.scale)
                - Gamma.logGamma(law.shape);
    }
}
