package org.sightline.beacon.internal.place;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.sightline.beacon.internal.sight.LookAlikes;
import org.sightline.geometry.Point;

/**
 * Removes perceptual aliasing, where one place looks like another, by stochastic hill climbing: it moves a beacon a
 * little along its wall, and keeps the move unless it makes matters worse. The fewest beacons for a symmetric
 * site tend to lie symmetrically.
 *
 * @param places of all candidates, with the fixed ones first, and neighbours on a wall side by side
 */
public record AliasingRemover(CoverageProblem cover, int fixed, List<Point> places, double tolerance) {
    /** The most moves that are tried. The value is heuristic. */
    private static final int TRIALS = 500;

    /** The longest move, counted in candidate positions. The value is heuristic. */
    private static final int MAX_SHIFT = 6;

    /** Returns whether no ambiguous constellation is left. The cover must be met beforehand, and stays met. */
    public boolean endLookAlikes(int seed, Runnable checkpoint) {
        Random random = new Random(seed);
        List<List<Integer>> ambiguous = ambiguous();
        for (int trial = 0; trial < TRIALS && !ambiguous.isEmpty(); trial++) {
            checkpoint.run();
            List<Integer> constellation = ambiguous.get(random.nextInt(ambiguous.size()));
            int from = constellation.get(random.nextInt(constellation.size()));
            int to = Math.clamp(from + random.nextLong(-MAX_SHIFT, MAX_SHIFT + 1), 0, places.size() - 1);
            BitSet before = cover.chosen();
            if (Math.min(from, to) >= fixed && !before.get(to)) {
                cover.flip(from);
                cover.flip(to);
                boolean isMet = cover.isMet();
                List<List<Integer>> after = isMet ? ambiguous() : ambiguous;
                if (isMet && after.size() <= ambiguous.size()) {
                    ambiguous = after;
                } else {
                    cover.choose(before);
                }
            }
        }
        return ambiguous.isEmpty();
    }

    private List<List<Integer>> ambiguous() {
        int[] chosen = cover.chosen().stream().toArray();
        LookAlikes twins =
                new LookAlikes(Arrays.stream(chosen).mapToObj(places::get).toList(), tolerance);
        return cover.constellations()
                .filter(seen -> twins.hasTwin(nth -> Arrays.binarySearch(chosen, seen.get(nth)), seen.size()))
                .toList();
    }
}
