package org.sightline.flash.internal.optimise;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;
import org.sightline.flash.internal.optics.Band;
import org.sightline.flash.internal.optics.FlashOptics;
import org.sightline.flash.internal.optics.UsableRange;

/** One seeded run of CMA-ES over the radii and tilts. Every layout that it tries is packed, so each is buildable. */
public final class LayoutSearch {
    private static final int POPULATION = 24;
    private static final int STARTS = 4;

    /** The first step size of CMA-ES from a guess, where each variable runs from 0 to 1. It is a tuning value. */
    private static final double SEARCH_SIGMA = 0.2;

    /** The first step size from a layout that is already good. It is a tuning value. */
    private static final double REFINE_SIGMA = 0.08;

    private final LayoutRequirements demand;
    private final FlashOptics optics;
    private final Encoding encoding;

    /**
     * The best layout of a run, with its band over the field, in the paper's geometry and by half of the peak.
     *
     * @param vector from which a run for a like demand can start
     */
    public record Found(LayoutRequirements demand, Layout layout, double peakPower, Band band, List<Double> vector) {
        public boolean meetsDemand() {
            return layout.unplaced() == 0
                    && band.contains(demand.near())
                    && band.contains(demand.far().orElse(demand.near()));
        }
    }

    public LayoutSearch(LayoutRequirements demand) {
        this.demand = demand;
        optics = FlashOptics.of(demand.flash()).withGeometry(false, 0);
        encoding = new Encoding(demand);
    }

    /** Searches from several informed guesses. The progress callback gets the share done, and may throw to cancel. */
    public Found run(int seed, int generations, DoubleConsumer progress) {
        // One run can settle on a poor arrangement, so the best of a few short ones is carried on.
        LayoutObjective merit = new LayoutObjective(demand, optics);
        Found best = IntStream.range(0, STARTS)
                .mapToObj(start -> run(
                        encoding.guess(1 + 1.5 * start),
                        SEARCH_SIGMA,
                        seed * STARTS + start,
                        generations / (2 * STARTS),
                        share -> progress.accept((start + share) / (2 * STARTS))))
                .max(Comparator.comparingDouble(found -> merit.of(found.layout)))
                .orElseThrow();
        return refine(best, seed, generations / 2, share -> progress.accept((1 + share) / 2));
    }

    /** From what was found with the same LEDs for a demand close to this one. */
    public Found refine(Found start, int seed, int generations, DoubleConsumer progress) {
        return run(
                start.vector.stream().mapToDouble(Double::doubleValue).toArray(),
                REFINE_SIGMA,
                seed,
                generations,
                progress);
    }

    /** The LEDs packed from the inside out, which shows whether they find room at all. */
    public Layout tightest() {
        return encoding.decode(new double[encoding.dimension()]);
    }

    private Found run(double[] start, double initialSigma, int seed, int generations, DoubleConsumer progress) {
        LayoutObjective merit = new LayoutObjective(demand, optics);
        double[] best = start.clone();
        double[] bestScore = {Double.NEGATIVE_INFINITY};
        AtomicInteger evaluations = new AtomicInteger();
        ObjectiveFunction objective = new ObjectiveFunction(free -> {
            progress.accept(Math.min(1, evaluations.getAndIncrement() / (double) (generations * POPULATION)));
            double[] vector =
                    Arrays.stream(free).map(LayoutSearch::reflectIntoBounds).toArray();
            double score = merit.of(encoding.decode(vector));
            if (score > bestScore[0]) {
                bestScore[0] = score;
                System.arraycopy(vector, 0, best, 0, best.length);
            }
            return -score;
        });
        double[] sigma = new double[start.length];
        Arrays.fill(sigma, initialSigma);
        new CMAESOptimizer(generations, 0, true, 0, 0, new MersenneTwister(seed), false, null)
                .optimize(
                        MaxEval.unlimited(),
                        objective,
                        GoalType.MINIMIZE,
                        new InitialGuess(start),
                        SimpleBounds.unbounded(start.length),
                        new CMAESOptimizer.Sigma(sigma),
                        new CMAESOptimizer.PopulationSize(POPULATION));

        Layout layout = encoding.decode(best);
        UsableRange range =
                UsableRange.over(optics.withEmitters(layout.emitters()), Optional.empty(), demand.halfField());
        Band band = range.bands().stream()
                .filter(each -> each.contains(demand.near()))
                .findFirst()
                .orElse(range.band());
        return new Found(
                demand,
                layout,
                range.peakPower(),
                band,
                Arrays.stream(best).boxed().toList());
    }

    /** Reflects any number into 0 to 1, which keeps the search within bounds without a wall to stick to. */
    private static double reflectIntoBounds(double value) {
        return Math.abs(Math.IEEEremainder(value, 2));
    }
}
