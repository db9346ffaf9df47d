package org.sightline.snowedge.internal;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sightline.geometry.Point;

/**
 * Where a bank leaves the road. A grid search fits a piecewise linear model (road, ramp, top) to the profile, for every
 * foot and slope. The result is the mean of the feet weighted by their Gaussian likelihood, and their spread gives its
 * standard deviation. The constants below are heuristic.
 *
 * @param outwards the distance from the laser towards the bank's side, in metres
 */
record BankFoot(double outwards, double sigma) {
    /** The metres of road that enter the fit, before the profile crosses the threshold. */
    private static final double ROAD_BEFORE = 1;

    /** The metres of bank that enter the fit, after that crossing. */
    private static final double BANK_AFTER = 0.4;

    /** The fit ends at this multiple of the threshold. Higher up, a bank's shape says little about its foot. */
    private static final double TOP = 3;

    /** In metres. The foot is sought this far before the crossing, or farther if the road there is hidden. */
    private static final double LONGEST_RAMP = 0.6;

    /** The step of the grid search, in metres. It widens where there would be more than {@link #MAX_FEET}. */
    private static final double FOOT_SPACING = 0.03;

    private static final int MAX_FEET = 48;
    /** Roughness makes neighbouring points err together, so the points count as no more than so many. */
    private static final double MAX_INDEPENDENT_POINTS = 14;

    /** In metres. It is added in quadrature to the road's roughness, so that the variance is never zero. */
    private static final double MIN_NOISE = 0.005;

    /** In metres. It is added in quadrature to the foot's standard deviation. */
    private static final double MIN_SIGMA = 0.03;

    /** Under this exponent, a weight is lost in the rounding of the sum. */
    private static final double NEGLIGIBLE = -40;

    /** This many road points before the crossing may extend the search outwards. */
    private static final int LAST_ROAD_POINTS = 8;

    /** The bank's top is tried at the highest point, and at this share of its height. */
    private static final double LOWER_TOP = 0.87;

    /** @param roughness of the road, which a ramp through few points would hide */
    static BankFoot of(Profile profile, RoadSide verge, int direction, double roughness) {
        double threshold = profile.threshold();
        // Few of the scan's points are looked at, so each is made when it is asked for.
        List<Point> outward = new AbstractList<>() {
            @Override
            public Point get(int place) {
                int i = direction > 0 ? place : size() - 1 - place;
                return new Point(direction * profile.point(i).y(), profile.elevation(i) - verge.level());
            }

            @Override
            public int size() {
                return profile.size();
            }
        };
        int crossing = direction > 0 ? verge.beyond() : profile.size() - 1 - verge.beyond();
        // Walk back down the bank to the threshold, but not up onto a lump that stands before it.
        while (crossing > 0
                && outward.get(crossing - 1).y() > threshold
                && outward.get(crossing - 1).y() < outward.get(crossing).y() + threshold / 2
                && outward.get(crossing - 1).x() > outward.get(crossing).x() - ROAD_BEFORE) {
            crossing--;
        }
        double above = outward.get(crossing).x();
        List<Point> points = new ArrayList<>();
        double ceiling = threshold;
        for (int i = crossing - 1; i >= 0; i--) {
            Point point = outward.get(i);
            if (point.x() > above - ROAD_BEFORE && Math.abs(point.y()) < ceiling) {
                points.add(point);
                ceiling = Math.clamp(point.y() + threshold / 4, threshold / 2, ceiling);
            }
        }
        double outermost = points.stream()
                .limit(LAST_ROAD_POINTS)
                .mapToDouble(point -> point.x() + 2 * FOOT_SPACING)
                .reduce(above, Math::max);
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
        return weightedMean(
                points,
                base,
                Math.hypot(roughness, MIN_NOISE),
                above - Math.max(LONGEST_RAMP, hidden),
                outermost + FOOT_SPACING);
    }

    private static BankFoot weightedMean(List<Point> section, double base, double noise, double first, double last) {
        double highest = section.stream().mapToDouble(Point::y).max().orElseThrow();
        int feet = Math.min((int) ((last - first) / FOOT_SPACING) + 2, MAX_FEET);
        double spacing = (last - first) / (feet - 1);
        double[] meanSquares = new double[feet * Ramps.RUNS.length];
        Ramps ramps = new Ramps(first, spacing, feet, base);
        float[] high = ramps.sumsOfSquares(section, highest);
        float[] low = ramps.sumsOfSquares(section, LOWER_TOP * highest);
        Arrays.setAll(meanSquares, i -> (double) Math.min(high[i], low[i]) / section.size());
        double least = Arrays.stream(meanSquares).min().orElseThrow();
        double variance = (least + noise * noise) / Math.min(section.size(), MAX_INDEPENDENT_POINTS);
        double total = 0;
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < meanSquares.length; i++) {
            double exponent = (least - meanSquares[i]) / (2 * variance);
            double weight = exponent < NEGLIGIBLE ? 0 : Math.exp(exponent);
            double offset = i / Ramps.RUNS.length * spacing;
            total += weight;
            sum += weight * offset;
            squares += weight * offset * offset;
        }
        double mean = sum / total;
        return new BankFoot(first + mean, Math.sqrt(squares / total - mean * mean + MIN_SIGMA * MIN_SIGMA));
    }
}
