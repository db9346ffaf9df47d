package org.sightline.beacon.internal.place;

import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** The two ways to choose beacons: by a search, and evenly. The fixed candidates come first, and are always chosen. */
public record Placement(Cover cover, int fixed) {
    private static final int SAMPLE = 60;
    private static final int PHASES = 10;

    /**
     * Adds the most helpful beacon until the need is met. Then, for a number of steps, it drops the least missed one
     * whenever the need is met and swaps one when it is not, weighing more what stays unmet.
     *
     * @param start a choice that meets the need, to improve on if it is the smaller
     */
    public BitSet search(Optional<BitSet> start, int steps, int seed, DoubleConsumer progress) {
        Random random = new Random(seed);
        cover.choose(onlyFixed());
        while (!cover.isMet()) {
            progress.accept(0);
            cover.flip(mostHelpful(random, -1));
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
                cover.flip(leastMissed(-1));
            }
            int dropped = leastMissed(added);
            if (dropped < 0) {
                break;
            }
            cover.flip(dropped);
            added = mostHelpful(random, dropped);
            cover.flip(added);
            cover.stressLacking();
        }
        return cover.isMet() ? cover.chosen() : best;
    }

    /**
     * The fewest beacons that meet the need when they are evenly spaced along the sides of the walls that are in view,
     * at the best of ten offsets. Nothing where that takes more than a limit.
     */
    public Optional<BitSet> even(int limit, Runnable checkpoint) {
        int[] useful = IntStream.range(fixed, cover.candidates())
                .filter(cover::isUseful)
                .toArray();
        for (int count = 0; count <= Math.min(limit, useful.length); count++) {
            for (int phase = 0; phase < PHASES; phase++) {
                checkpoint.run();
                BitSet choice = onlyFixed();
                for (int i = 0; i < count; i++) {
                    choice.set(useful[(int) ((i + (double) phase / PHASES) * useful.length / count)]);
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

    /** Ties are broken at random, and in favour of a candidate that is seen at all. */
    private int mostHelpful(Random random, int barred) {
        double[] gains = cover.gains(SAMPLE, random);
        BitSet chosen = cover.chosen();
        int best = barred;
        double bestGain = Double.NEGATIVE_INFINITY;
        for (int candidate = fixed; candidate < gains.length; candidate++) {
            double gain = gains[candidate] + 1e-9 * random.nextDouble();
            if (candidate != barred && !chosen.get(candidate) && cover.isUseful(candidate) && gain > bestGain) {
                best = candidate;
                bestGain = gain;
            }
        }
        return best;
    }

    /** -1 where there is none to drop. */
    private int leastMissed(int barred) {
        int best = -1;
        double leastLoss = Double.POSITIVE_INFINITY;
        for (int candidate : cover.chosen().stream()
                .filter(each -> each >= fixed && each != barred)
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
