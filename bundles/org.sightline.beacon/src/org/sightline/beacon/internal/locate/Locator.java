package org.sightline.beacon.internal.locate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.sightline.beacon.internal.locate.BeaconMap.Row;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;

/**
 * Finds poses from one set of sightings and nothing else. For a few seeded minimal sets of sightings it tries every
 * assignment to beacons, matches the other sightings from each pose, and refines and scores the promising ones.
 */
public final class Locator {
    /** In standard deviations: wide around a pose from a minimal set, and then tight around a fitted one. */
    private static final double[] GATES = {8, 5, 4};

    /** The noise may be less or more than was stated. A fit is scored at the most likely of these factors. */
    private static final double[] SCALES = {2, 1, 0.3, 0.1, 0.03};

    private static final int MAX_SETS = 24;

    private final BeaconMap map;
    private final List<Observation> seen;
    private final Runnable checkpoint;
    private final List<Match> matches = new ArrayList<>();
    private final Set<List<Integer>> tried = new HashSet<>();
    private int mostMatched;

    /**
     * A pose that explains sightings.
     *
     * @param beacons for each observation its beacon, or -1
     * @param score the logarithm of its odds against all sightings being false
     * @param spare how many more numbers were measured than the pose takes
     */
    public record Match(Estimate estimate, List<Integer> beacons, double score, double chiSquare, int spare) {
        public int matched() {
            return (int) beacons.stream().filter(beacon -> beacon >= 0).count();
        }
    }

    private Locator(BeaconMap map, List<Observation> seen, Runnable checkpoint) {
        this.map = map;
        this.seen = seen;
        this.checkpoint = checkpoint;
    }

    /** The distinct poses that explain the sightings, the best first. */
    public static List<Match> matches(BeaconMap map, List<Observation> seen, Runnable checkpoint) {
        Locator locator = new Locator(map, seen, checkpoint);
        locator.search();
        locator.matches.sort(Comparator.comparingDouble(match -> -match.score));
        List<Match> distinct = new ArrayList<>();
        for (Match match : locator.matches) {
            if (distinct.size() < 200
                    && distinct.stream().noneMatch(better -> better.estimate.agreesWith(match.estimate))) {
                distinct.add(match);
            }
        }
        return distinct;
    }

    /** The least-squares pose with a given beacon, or -1, for each observation. */
    static Optional<Match> fit(BeaconMap map, List<Observation> seen, List<Integer> beacons, Pose guess) {
        int[] used =
                IntStream.range(0, seen.size()).filter(i -> beacons.get(i) >= 0).toArray();
        Function<Pose, List<Row>> rowsAt = pose -> Arrays.stream(used)
                .boxed()
                .flatMap(i -> map.rows(pose, seen.get(i), beacons.get(i)).stream())
                .toList();
        return Estimate.fit(guess, rowsAt).map(estimate -> {
            List<Row> rows = rowsAt.apply(estimate.pose());
            double chiSquare = rows.stream()
                    .mapToDouble(row -> row.misfit() * row.misfit())
                    .sum();
            int spare = rows.size() - 3;
            long rivals = map.countInRange(estimate.pose().position());
            double misfit = Arrays.stream(SCALES)
                    .map(scale ->
                            spare * Math.log(scale) + chiSquare / (2 * scale * scale) + Math.abs(Math.log(scale)) / 2)
                    .min()
                    .orElseThrow();
            return new Match(
                    estimate,
                    beacons,
                    Arrays.stream(used)
                                    .mapToDouble(i -> map.reward(seen.get(i), rivals))
                                    .sum()
                            - misfit,
                    chiSquare,
                    spare);
        });
    }

    private void search() {
        List<Observation> ranged = seen.stream().filter(Observation::hasRange).toList();
        List<Observation> pool = ranged.size() >= 2 ? ranged : seen;
        int size = ranged.size() >= 2 ? 2 : 3;
        if (pool.size() < size) {
            return;
        }
        Random random = new Random(pool.size());
        Set<Set<Integer>> drawn = new HashSet<>();
        double possible = Math.min(MAX_SETS, CombinatoricsUtils.binomialCoefficientDouble(pool.size(), size));
        // It goes on until a set without a false sighting has very likely been among those drawn.
        while (drawn.size() < possible && (drawn.size() < 2 || Math.pow(1 - cleanChance(size), drawn.size()) > 0.002)) {
            Set<Integer> picks = random.ints(0, pool.size())
                    .distinct()
                    .limit(size)
                    .boxed()
                    .collect(Collectors.toCollection(TreeSet::new));
            if (drawn.add(picks)) {
                List<Observation> set = picks.stream().map(pool::get).toList();
                if (size == 2) {
                    tryPair(set.getFirst(), set.getLast());
                } else {
                    tryTriple(set);
                }
            }
        }
    }

    private double cleanChance(int size) {
        return IntStream.range(0, size)
                .mapToDouble(i -> Math.max(0, mostMatched - i) / (double) (seen.size() - i))
                .reduce(1, (one, other) -> one * other);
    }

    private void tryPair(Observation one, Observation other) {
        Point first = one.from().toWorld(Point.polar(one.range(), one.bearing()));
        Point second = other.from().toWorld(Point.polar(other.range(), other.bearing()));
        double tolerance = GATES[0] * (map.rangeNoise() + map.bearingNoise() * Math.min(one.range(), other.range()));
        boolean areKnown = one.beacon() >= 0 && other.beacon() >= 0;
        map.candidates(one).forEach(a -> {
            checkpoint.run();
            map.candidates(other).filter(b -> b != a).forEach(b -> {
                if (areKnown
                        || Math.abs(map.places().get(a).distance(map.places().get(b)) - first.distance(second))
                                <= tolerance) {
                    consider(Resection.fromTwo(
                            first, second, map.places().get(a), map.places().get(b)));
                }
            });
        });
    }

    /** The sensor's move between the three is left to the refinement. */
    private void tryTriple(List<Observation> set) {
        Pose from = set.getFirst().from();
        Pose back = from.to(Pose.ORIGIN);
        Point[] directions = set.stream()
                .map(each -> Point.polar(1, each.bearing() + each.from().heading() - from.heading()))
                .toArray(Point[]::new);
        map.candidates(set.get(0))
                .forEach(a -> neighbours(set.get(1), a).forEach(b -> {
                    checkpoint.run();
                    neighbours(set.get(2), a).filter(c -> c != b).forEach(c -> {
                        Point[] beacons = {
                            map.places().get(a),
                            map.places().get(b),
                            map.places().get(c)
                        };
                        Resection.fromThree(directions, beacons)
                                .filter(sensor -> IntStream.range(0, 3)
                                        .allMatch(
                                                i -> map.isInRange(set.get(i), beacons[i].distance(sensor.position()))))
                                .ifPresent(sensor -> consider(sensor.then(back)));
                    });
                }));
    }

    private IntStream neighbours(Observation observation, int of) {
        return map.candidates(observation)
                .filter(other -> other != of
                        && (observation.beacon() >= 0
                                || map.places().get(other).distance(map.places().get(of)) <= 2 * map.maxRange()));
    }

    private void consider(Pose guess) {
        Pose pose = guess;
        Optional<Match> match = Optional.empty();
        for (double gate : GATES) {
            List<Integer> beacons = associate(pose, gate);
            long matched = beacons.stream().filter(beacon -> beacon >= 0).count();
            if (match.isPresent() && beacons.equals(match.get().beacons)) {
                continue;
            }
            if (matched < Math.max(2, mostMatched - 1) || !tried.add(beacons)) {
                return;
            }
            match = fit(map, seen, beacons, pose);
            if (match.isEmpty()) {
                return;
            }
            pose = match.get().estimate.pose();
        }
        matches.add(match.orElseThrow());
        mostMatched = Math.max(mostMatched, match.get().matched());
    }

    /** For each observation the beacon that fits it best within a gate. A beacon goes to the one that it fits best. */
    private List<Integer> associate(Pose pose, double gate) {
        Integer[] beacons = new Integer[seen.size()];
        double[] misfits = new double[seen.size()];
        for (int i = 0; i < beacons.length; i++) {
            Observation observation = seen.get(i);
            Pose sensor = pose.then(observation.from());
            Point direction = Point.polar(1, sensor.heading() + observation.bearing());
            beacons[i] = -1;
            misfits[i] = gate * gate;
            int end = observation.beacon() >= 0
                    ? observation.beacon() + 1
                    : map.places().size();
            for (int beacon = Math.max(observation.beacon(), 0); beacon < end; beacon++) {
                double misfit = misfit(observation, map.places().get(beacon).minus(sensor.position()), direction);
                if (misfit < misfits[i]) {
                    beacons[i] = beacon;
                    misfits[i] = misfit;
                }
            }
            for (int earlier = 0; earlier < i && beacons[i] >= 0 && observation.beacon() < 0; earlier++) {
                if (beacons[earlier].equals(beacons[i])) {
                    beacons[misfits[earlier] <= misfits[i] ? i : earlier] = -1;
                }
            }
        }
        return List.of(beacons);
    }

    /** In squared standard deviations, with the tangent for the angle. */
    private double misfit(Observation observation, Point offset, Point direction) {
        double ahead = offset.dot(direction);
        if (ahead <= 0 || !map.isInRange(observation, ahead)) {
            return Double.POSITIVE_INFINITY;
        }
        double across = offset.cross(direction) / (ahead * map.bearingNoise());
        double along = observation.hasRange() ? (offset.length() - observation.range()) / map.rangeNoise() : 0;
        return across * across + along * along;
    }
}
