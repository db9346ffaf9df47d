package org.sightline.beacon.internal.place;

import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Chooses beacons, either by a greedy start and local search, or by even spacing as a baseline. The fixed candidates
 * come first in the list, and are always chosen.
 */
public record Placement(CoverageProblem cover, int fixed) {
    /** Gains are estimated from this many unmet viewpoints, to bound a step's time. The value is heuristic. */
    private static final int SAMPLED_VIEWPOINTS = 60;

    /** The number of shifts along the walls at which each even spacing is tried. The value is heuristic. */
    private static final int OFFSETS = 10;

    /** The size of the random term that is added to each gain to break ties. */
    private static final double TIE_BREAK = 1e-9;

    /**
     * Greedily adds the beacon with the greatest gain until the requirement is met, and then runs a local search with
     * constraint weighting. Each step drops beacons while the requirement holds, swaps one beacon for another, and
     * raises the weights of the viewpoints that are still unmet. The beacon that was just added or dropped is tabu for
     * the next move.
     *
     * @param start a choice that meets the requirement, which replaces the greedy one if it is smaller
     */
    public BitSet search(Optional<BitSet> start, int steps, int seed, DoubleConsumer progress) {
        Random random = new Random(seed);
        cover.choose(onlyFixed());
        while (!cover.isMet()) {
            progress.accept(0);
            cover.flip(bestToAdd(random, -1));
        }
        start.filter(other -> other.cardinality() < cover.chosen().cardinality())
                .ifPresent(cover::choose);
        BitSet best = cover.chosen();
        int added = -1;
        for (int step = 0; step < steps; step++) {
            progress.accept((double) step / steps);
            while (cover.isMet()) {
                best = cover.chosen();
                if (best.cardinality() == fixed) {
                    return best;
                }
                cover.flip(bestToDrop(-1));
            }
            int dropped = bestToDrop(added);
            if (dropped < 0) {
                break;
            }
            cover.flip(dropped);
            added = bestToAdd(random, dropped);
            cover.flip(added);
            cover.raiseUnmetWeights();
        }
        return cover.isMet() ? cover.chosen() : best;
    }

    /**
     * The fewest beacons that meet the requirement when they are evenly spaced along the walls that are in view, at the
     * best of several offsets. The result is empty where that takes more than a limit.
     */
    public Optional<BitSet> even(int limit, Runnable checkpoint) {
        int[] useful = IntStream.range(fixed, cover.candidates())
                .filter(cover::isUseful)
                .toArray();
        for (int count = 0; count <= Math.min(limit, useful.length); count++) {
            for (int offset = 0; offset < OFFSETS; offset++) {
                checkpoint.run();
                BitSet choice = onlyFixed();
                for (int i = 0; i < count; i++) {
                    choice.set(useful[(int) ((i + (double) offset / OFFSETS) * useful.length / count)]);
                }
                cover.choose(choice);
                if (cover.isMet()) {
                    return Optional.of(choice);
                }
            }
        }
        return Optional.empty();
    }

    private BitSet onlyFixed() {
        BitSet choice = new BitSet();
        choice.set(0, fixed);
        return choice;
    }

    /** The candidate that lowers the weighted shortfall most, of those that some viewpoint sees. */
    private int bestToAdd(Random random, int tabu) {
        double[] gains = cover.gains(SAMPLED_VIEWPOINTS, random);
        BitSet chosen = cover.chosen();
        int best = tabu;
        double bestGain = Double.NEGATIVE_INFINITY;
        for (int candidate = fixed; candidate < gains.length; candidate++) {
            double gain = gains[candidate] + TIE_BREAK * random.nextDouble();
            if (candidate != tabu && !chosen.get(candidate) && cover.isUseful(candidate) && gain > bestGain) {
                best = candidate;
                bestGain = gain;
            }
        }
        return best;
    }

    /** The chosen beacon whose loss raises the weighted shortfall least, or -1 where none can be dropped. */
    private int bestToDrop(int tabu) {
        int best = -1;
        double leastLoss = Double.POSITIVE_INFINITY;
        for (int candidate : cover.chosen().stream()
                .filter(each -> each >= fixed && each != tabu)
                .toArray()) {
            double loss = cover.loss(candidate);
            if (loss < leastLoss) {
                best = candidate;
                leastLoss = loss;
            }
        }
        return best;
    }
}
