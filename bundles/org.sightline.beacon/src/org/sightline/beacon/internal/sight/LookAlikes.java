package org.sightline.beacon.internal.sight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Box;

/** Finds constellations that a turn and a shift carry onto other beacons, so that one place looks like another. */
public final class LookAlikes {
    /** Their pairs then take 400 MB. */
    public static final int MAX_BEACONS = 10_000;

    private final Point[] places;
    private final double tolerance;
    private final Map<Point, List<Integer>> byCell = new HashMap<>();

    /** Every two beacons in order of distance: that as a float's bits in the upper half, and their indexes below. */
    private final long[] pairs;

    /** For three beacons, the motions that carry them onto others. Few triples have any. */
    private final Map<List<Integer>, List<Pose>> motions = new ConcurrentHashMap<>();

    /** A beacon is mistaken for another that lies within the tolerance of where it should be. */
    public LookAlikes(List<Point> beacons, double tolerance) {
        places = beacons.toArray(Point[]::new);
        this.tolerance = tolerance;
        for (int i = 0; i < places.length; i++) {
            for (Point corner : Set.copyOf(Box.centred(places[i], 2 * tolerance, 2 * tolerance).outline().stream()
                    .map(this::cell)
                    .toList())) {
                byCell.computeIfAbsent(corner, _ -> new ArrayList<>()).add(i);
            }
        }
        pairs = new long[places.length * (places.length - 1) / 2];
        for (int one = 0, next = 0; one < places.length; one++) {
            for (int other = 0; other < one; other++) {
                pairs[next++] = key(places[one].distance(places[other])) | (long) one << 16 | other;
            }
        }
        Arrays.sort(pairs);
    }

    /** For three beacons or more, given by their positions in the list. */
    public boolean hasTwin(IntUnaryOperator seen, int count) {
        for (Pose motion : motions.computeIfAbsent(
                List.of(seen.applyAsInt(0), seen.applyAsInt(1), seen.applyAsInt(2)), this::motionsOf)) {
            if (IntStream.range(3, count).allMatch(nth -> isBeacon(motion.toWorld(places[seen.applyAsInt(nth)])))) {
                return true;
            }
        }
        return false;
    }

    /** The longest side of the triple gives the most exact motion. */
    private List<Pose> motionsOf(List<Integer> triple) {
        int odd = IntStream.range(0, 3)
                .boxed()
                .max(Comparator.comparingDouble(
                        i -> places[triple.get((i + 1) % 3)].distance(places[triple.get((i + 2) % 3)])))
                .orElseThrow();
        Point one = places[triple.get((odd + 1) % 3)];
        Point other = places[triple.get((odd + 2) % 3)];
        Point third = places[triple.get(odd)];
        Pose frame = frame(one, other);
        Point local = frame.toLocal(third);
        double distance = one.distance(other);
        int found = Arrays.binarySearch(pairs, key(Math.max(distance - tolerance, 0)));
        List<Pose> result = new ArrayList<>();
        for (int i = found >= 0 ? found : -found - 1; i < pairs.length && pairs[i] < key(distance + tolerance); i++) {
            Point first = places[(int) (pairs[i] >> 16 & 0xFFFF)];
            Point second = places[(int) (pairs[i] & 0xFFFF)];
            for (Pose twin : List.of(frame(first, second), frame(second, first))) {
                if (isBeacon(twin.toWorld(local))) {
                    Pose motion = twin.then(frame.to(Pose.ORIGIN));
                    if (Stream.of(one, other, third)
                            .anyMatch(place -> motion.toWorld(place).distance(place) > 2 * tolerance)) {
                        result.add(motion);
                    }
                }
            }
        }
        return result;
    }

    private static long key(double distance) {
        return (long) Float.floatToIntBits((float) distance) << 32;
    }

    private static Pose frame(Point one, Point other) {
        return new Pose(one.towards(other, 0.5), other.minus(one).angle());
    }

    private boolean isBeacon(Point place) {
        return byCell.getOrDefault(cell(place), List.of()).stream()
                .anyMatch(i -> places[i].distance(place) <= tolerance);
    }

    private Point cell(Point place) {
        return new Point(Math.floor(place.x() / (2 * tolerance)), Math.floor(place.y() / (2 * tolerance)));
    }
}
