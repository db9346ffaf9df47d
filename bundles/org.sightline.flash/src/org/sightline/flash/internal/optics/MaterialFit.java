package org.sightline.flash.internal.optics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.sightline.flash.internal.optics.Measurements.Reading;

/**
 * The least-squares fit of a beacon's spread and of the factor on the model's power. The factor is linear, so each
 * spread has one best factor (variable projection). The spread is found by a grid search and then by Brent's method.
 *
 * @param scale from the power at an efficiency of 1 to the readings; for watts, the efficiency
 * @param spreadError a standard error, like the scale's
 * @param isAtLimit whether the spread lies at an end of the search, where the readings do not pin it down
 */
public record MaterialFit(double spread, double scale, double spreadError, double scaleError, boolean isAtLimit) {
    private static final double[] SPREADS = DoubleStream.iterate(
                    Math.toRadians(0.01), each -> each < Math.toRadians(20), each -> each * 1.1)
            .toArray();

    /** From at least three readings. The checkpoint may throw to cancel. */
    public static MaterialFit of(FlashOptics optics, List<Reading> readings, Runnable checkpoint) {
        double[] values = readings.stream().mapToDouble(Reading::value).toArray();
        DoubleUnaryOperator residualSumOfSquares = spread -> {
            checkpoint.run();
            double[] model = model(optics, readings, spread);
            double scale = bestScale(model, values);
            return IntStream.range(0, values.length)
                    .mapToDouble(i -> Math.pow(values[i] - scale * model[i], 2))
                    .sum();
        };
        double[] sums = Arrays.stream(SPREADS).map(residualSumOfSquares).toArray();
        int best = IntStream.range(0, sums.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> sums[i]))
                .orElseThrow();
        boolean isAtLimit = best == 0 || best == SPREADS.length - 1;
        double spread = isAtLimit
                ? SPREADS[best]
                : new BrentOptimizer(1e-10, 1e-16)
                        .optimize(
                                new MaxEval(500),
                                new UnivariateObjectiveFunction(residualSumOfSquares::applyAsDouble),
                                GoalType.MINIMIZE,
                                new SearchInterval(SPREADS[best - 1], SPREADS[best + 1], SPREADS[best]))
                        .getPoint();

        // The covariance is the residual variance times the inverse of JᵀJ, with J's columns for the two unknowns.
        double[] byScale = model(optics, readings, spread);
        double scale = bestScale(byScale, values);
        double[] wider = model(optics, readings, spread * (1 + 1e-6));
        double[] bySpread = IntStream.range(0, values.length)
                .mapToDouble(i -> scale * (wider[i] - byScale[i]) / (spread * 1e-6))
                .toArray();
        double determinant = dot(byScale, byScale) * dot(bySpread, bySpread) - Math.pow(dot(byScale, bySpread), 2);
        double factor = residualSumOfSquares.applyAsDouble(spread) / (values.length - 2) / determinant;
        return new MaterialFit(
                spread,
                scale,
                Math.sqrt(factor * dot(byScale, byScale)),
                Math.sqrt(factor * dot(bySpread, bySpread)),
                isAtLimit);
    }

    /** What the fit gives for a reading, in the readings' unit. */
    public double predict(FlashOptics optics, double angle, double distance) {
        return scale * optics.withMaterial(spread, 1).power(angle, distance);
    }

    private static double[] model(FlashOptics optics, List<Reading> readings, double spread) {
        FlashOptics trial = optics.withMaterial(spread, 1);
        return readings.stream()
                .mapToDouble(reading -> trial.power(reading.angle(), reading.distance()))
                .toArray();
    }

    private static double bestScale(double[] model, double[] values) {
        return dot(model, model) > 0 ? dot(model, values) / dot(model, model) : 0;
    }

    private static double dot(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> one[i] * other[i])
                .sum();
    }
}
