package org.sightline.snowedge.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Polylines;

/**
 * Where a bank leaves the road. A ramp of any width between two levels is fitted to the profile at every foot that
 * is possible, and the feet are weighted by their likelihood. That gives the uncertainty too.
 *
 * @param outwards from the laser, to the side that the bank is on
 */
record BankFoot(double outwards, double sigma) {
    private static final double ROAD_BEFORE = 1;
    private static final double BANK_AFTER = 0.4;
    /** Higher up, in thresholds, a bank's shape says little about its foot. */
    private static final double TOP = 3;

    private static final double LONGEST_RAMP = 0.6;
    private static final int FEET = 24;
    /** The run of a ramp for each metre that it rises. */
    private static final double[] RUNS = {0, 0.15, 0.35, 0.6, 0.9, 1.25, 1.7, 2.3, 3.2, 4.5};
    /** Roughness makes neighbouring points err together, so the points count as no more than so many. */
    private static final double INDEPENDENT = 14;

    private static final double LEAST_NOISE = 0.005;
    private static final double LEAST_SIGMA = 0.02;

    static BankFoot of(Profile profile, Verge verge, int direction) {
        double threshold = profile.threshold();
        List<Point> outward = IntStream.iterate(
                        direction > 0 ? 0 : profile.size() - 1, i -> i >= 0 && i < profile.size(), i -> i + direction)
                .mapToObj(i -> new Point(direction * profile.point(i).y(), profile.elevation(i) - verge.level()))
                .toList();
        int crossing = direction > 0 ? verge.beyond() : profile.size() - 1 - verge.beyond();
        // Back down the bank, but not up onto a lump that stands before it.
        while (crossing > 0
                && outward.get(crossing - 1).y() > threshold
                && outward.get(crossing - 1).y() < outward.get(crossing).y() + threshold / 2
                && outward.get(crossing - 1).x() > outward.get(crossing).x() - ROAD_BEFORE) {
            crossing--;
        }
        double above = outward.get(crossing).x();
        List<Point> points = new ArrayList<>();
        double ceiling = threshold;
        for (Point point : outward.subList(0, crossing).reversed()) {
            if (point.x() > above - ROAD_BEFORE && Math.abs(point.y()) < ceiling) {
                points.add(point);
                ceiling = Math.clamp(point.y() + threshold / 4, threshold / 2, ceiling);
            }
        }
        double hidden =
                points.isEmpty() ? ROAD_BEFORE : above - points.getFirst().x();
        double base = points.stream()
                .filter(point -> point.x() < above - LONGEST_RAMP / 2)
                .mapToDouble(Point::y)
                .average()
                .orElse(0);
        for (Point point : outward.subList(crossing, outward.size())) {
            points.add(point);
            if (point.y() > TOP * threshold || point.x() > above + BANK_AFTER) {
                break;
            }
        }
        return weigh(points, base, above - Math.max(LONGEST_RAMP, hidden), above + 0.02);
    }

    private static BankFoot weigh(List<Point> section, double base, double first, double last) {
        double highest = section.stream().mapToDouble(Point::y).max().orElseThrow();
        double spacing = (last - first) / (FEET - 1);
        double[] misfits = new double[FEET * RUNS.length];
        Arrays.setAll(misfits, i -> {
            Point foot = new Point(first + i / RUNS.length * spacing, base);
            return Math.min(
                    misfit(section, foot, RUNS[i % RUNS.length], highest),
                    misfit(section, foot, RUNS[i % RUNS.length], 0.87 * highest));
        });
        double least = Arrays.stream(misfits).min().orElseThrow();
        double variance = (least + LEAST_NOISE * LEAST_NOISE) / Math.min(section.size(), INDEPENDENT);
        double total = 0;
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < misfits.length; i++) {
            double weight = Math.exp((least - misfits[i]) / (2 * variance));
            double offset = i / RUNS.length * spacing;
            total += weight;
            sum += weight * offset;
            squares += weight * offset * offset;
        }
        double mean = sum / total;
        return new BankFoot(first + mean, Math.sqrt(squares / total - mean * mean + LEAST_SIGMA * LEAST_SIGMA));
    }

    /** The mean square of the distances to the road, the ramp or the top, whichever is nearest. */
    private static double misfit(List<Point> section, Point foot, double run, double top) {
        Point crest = new Point(foot.x() + run * (top - foot.y()), top);
        double sum = 0;
        for (Point point : section) {
            double toRoad = point.distance(new Point(Math.min(point.x(), foot.x()), foot.y()));
            double toTop = point.distance(new Point(Math.max(point.x(), crest.x()), top));
            double distance = Math.min(Polylines.distance(point, foot, crest), Math.min(toRoad, toTop));
            sum += distance * distance;
        }
        return sum / section.size();
    }
}
