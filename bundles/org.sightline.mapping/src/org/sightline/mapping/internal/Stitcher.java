package org.sightline.mapping.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sightline.core.result.Cloud;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point3;

/**
 * Joins successive scans into a triangle mesh, with one row of points for each scan. Rows are decimated to bound the
 * memory.
 */
final class Stitcher {
    static final int MAX_POINTS = 1_000_000;

    private final List<Row> rows = new ArrayList<>();
    private int points;
    private int stride = 1;
    private final Map<String, Integer> counts = new HashMap<>();

    /** The points of one scan, with x, y and z for each bearing. */
    private record Row(String topic, int number, float[] bearings, double[] coordinates) {}

    /** @param beams those of the scan to take */
    void add(String topic, List<Scan.Beam> beams, Mount laser) {
        int number = counts.merge(topic, 1, Integer::sum) - 1;
        if (number % stride != 0) {
            return;
        }
        Row row = new Row(topic, number, new float[beams.size()], new double[3 * beams.size()]);
        for (int i = 0; i < beams.size(); i++) {
            Point3 hit = laser.toVehicle(beams.get(i).end());
            row.bearings[i] = (float) beams.get(i).bearing();
            System.arraycopy(new double[] {hit.x(), hit.y(), hit.z()}, 0, row.coordinates, 3 * i, 3);
        }
        rows.add(row);
        points += beams.size();
        if (points > MAX_POINTS) {
            stride *= 2;
            rows.removeIf(each -> each.number % stride != 0);
            points = rows.stream().mapToInt(each -> each.bearings.length).sum();
        }
    }

    /** One scan in so many was kept. */
    int stride() {
        return stride;
    }

    int scans() {
        return rows.size();
    }

    /** @param gap the longest side that a triangle may have */
    Cloud surface(double gap) {
        Cloud cloud = new Cloud(
                "cloud",
                "Cloud",
                rows.stream()
                        .flatMapToDouble(row -> Arrays.stream(row.coordinates))
                        .toArray(),
                new int[0]);
        IntStream.Builder triangles = IntStream.builder();
        Map<String, Strip> last = new HashMap<>();
        int first = 0;
        for (Row row : rows) {
            Strip strip = new Strip(first, row.bearings);
            Optional.ofNullable(last.put(row.topic, strip))
                    .ifPresent(before -> triangulate(before, strip, cloud, gap, triangles));
            first += row.bearings.length;
        }
        return new Cloud(
                "surface", "Surface", cloud.coordinates(), triangles.build().toArray());
    }

    private record Strip(int first, float[] bearings) {
        double next(int index) {
            return index + 1 < bearings.length ? bearings[index + 1] : Double.POSITIVE_INFINITY;
        }
    }

    /**
     * Builds a triangle strip between two rows. It advances along whichever row is behind in bearing, so missing
     * returns and rows of unequal length need no special case.
     */
    private static void triangulate(Strip one, Strip other, Cloud cloud, double gap, IntStream.Builder triangles) {
        int i = 0;
        int j = 0;
        while (one.bearings.length > 0
                && other.bearings.length > 0
                && Math.min(one.next(i), other.next(j)) < Double.POSITIVE_INFINITY) {
            int a = one.first + i;
            int b = other.first + j;
            int c = one.next(i) <= other.next(j) ? one.first + ++i : other.first + ++j;
            if (isShort(cloud, a, b, gap) && isShort(cloud, b, c, gap) && isShort(cloud, c, a, gap)) {
                triangles.add(a).add(b).add(c);
            }
        }
    }

    private static boolean isShort(Cloud cloud, int from, int to, double gap) {
        Point3 one = cloud.point(from);
        Point3 other = cloud.point(to);
        return Math.hypot(one.plan().distance(other.plan()), one.z() - other.z()) <= gap;
    }
}
