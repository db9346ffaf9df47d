package org.sightline.beacon.internal.place;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.sightline.beacon.internal.sight.LookAlikes;
import org.sightline.geometry.Point;

/**
 * Moves chosen beacons a little along their walls, so that no place looks like another. The fewest beacons for a
 * symmetric site tend to lie symmetrically.
 *
 * @param places of all candidates, with the fixed ones first, and neighbours on a wall side by side
 */
public record Nudges(Cover cover, int fixed, List<Point> places, double tolerance) {
    private static final int TRIALS = 500;
    private static final int FARTHEST = 6;

    /** Whether it succeeded. The cover's need must be met, and stays so. */
    public boolean endLookAlikes(int seed, Runnable checkpoint) {
        Random random = new Random(seed);
        List<List<Integer>> alike = alike();
        for (int trial = 0; trial < TRIALS && !alike.isEmpty(); trial++) {
            checkpoint.run();
            List<Integer> constellation = alike.get(random.nextInt(alike.size()));
            int from = constellation.get(random.nextInt(constellation.size()));
            int to = Math.clamp(from + random.nextLong(-FARTHEST, FARTHEST + 1), 0, places.size() - 1);
            BitSet before = cover.chosen();
            if (Math.min(from, to) >= fixed && !before.get(to)) {
                cover.flip(from);
                cover.flip(to);
                boolean isMet = cover.isMet();
                List<List<Integer>> after = isMet ? alike() : alike;
                if (isMet && after.size() <= alike.size()) {
                    alike = after;
                } else {
                    cover.choose(before);
                }
            }
        }
        return alike.isEmpty();
    }

    private List<List<Integer>> alike() {
        int[] chosen = cover.chosen().stream().toArray();
        LookAlikes twins =
                new LookAlikes(Arrays.stream(chosen).mapToObj(places::get).toList(), tolerance);
        return cover.constellations()
                .filter(seen -> twins.hasTwin(nth -> Arrays.binarySearch(chosen, seen.get(nth)), seen.size()))
                .toList();
    }
}
