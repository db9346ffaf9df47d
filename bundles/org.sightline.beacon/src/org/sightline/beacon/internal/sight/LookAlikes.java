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

/**
 * Detects perceptual aliasing: constellations of beacons that a rigid transform maps onto other beacons, so that one
 * place looks like another. Candidate transforms come from beacon pairs of the same length, and are checked against a
 * spatial hash of all beacons.
 */
public final class LookAlikes {
    /** The table of all pairs grows with the square of the count, and takes 400 MB for this many. */
    public static final int MAX_BEACONS = 10_000;

    private final Point[] places;
    private final double tolerance;
    private final Map<Point, List<Integer>> byCell = new HashMap<>();

    /**
     * All pairs of beacons, sorted by distance. Each holds the distance as a float's bits in its upper 32 bits, and the
     * two indexes in 16 bits each.
     */
    private final long[] pairs;

    /** A cache of the rigid transforms that map a triple of beacons onto others. Few triples have any. */
    private final Map<List<Integer>, List<Pose>> transforms = new ConcurrentHashMap<>();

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

    /** Whether a constellation of three or more beacons, given by their indexes, also fits somewhere else. */
    public boolean hasTwin(IntUnaryOperator seen, int count) {
        for (Pose transform : transforms.computeIfAbsent(
                List.of(seen.applyAsInt(0), seen.applyAsInt(1), seen.applyAsInt(2)), this::transformsOf)) {
            if (IntStream.range(3, count).allMatch(nth -> isBeacon(transform.toWorld(places[seen.applyAsInt(nth)])))) {
                return true;
            }
        }
        return false;
    }

    /** Matches the triangle's longest side against all pairs, since that side gives the most accurate rotation. */
    private List<Pose> transformsOf(List<Integer> triple) {
        int apex = IntStream.range(0, 3)
                .boxed()
                .max(Comparator.comparingDouble(
                        i -> places[triple.get((i + 1) % 3)].distance(places[triple.get((i + 2) % 3)])))
                .orElseThrow();
        Point one = places[triple.get((apex + 1) % 3)];
        Point other = places[triple.get((apex + 2) % 3)];
        Point third = places[triple.get(apex)];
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
                    Pose transform = twin.then(frame.to(Pose.ORIGIN));
                    if (Stream.of(one, other, third)
                            .anyMatch(place -> transform.toWorld(place).distance(place) > 2 * tolerance)) {
                        result.add(transform);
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
