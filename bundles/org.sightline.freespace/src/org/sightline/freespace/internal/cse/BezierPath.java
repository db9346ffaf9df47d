package org.sightline.freespace.internal.cse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Polylines;

/**
 * Smooths a centre path with quadratic Bezier curves, without giving up clearance. The Douglas-Peucker algorithm
 * simplifies the path to its main corners. Each corner is then rounded by a curve, which is halved in size until it
 * keeps the clearance and stays in seen space.
 */
public final class BezierPath {
    /** How far the simplified path may pass from a centre, as a share of its radius. The value is heuristic. */
    private static final double MAX_DEVIATION = 0.15;

    private static final int CURVE_PIECES = 12;
    private static final int HALVINGS = 8;

    private final Expander expander;
    private final List<Sector> sectors;
    private final double clearance;

    private BezierPath(Expander expander, SectorPath way) {
        this.expander = expander;
        sectors = way.sectors();
        clearance = Math.min(expander.settings().margin(), way.clearance(expander.points()));
    }

    /** A line from the way's start to its end that keeps the margin, or the centre path's clearance if that is less. */
    public static List<Point> of(Expander expander, SectorPath way) {
        BezierPath path = new BezierPath(expander, way);
        List<Point> corners = path.corners();
        List<Point> line = new ArrayList<>(List.of(corners.getFirst()));
        for (int i = 1; i < corners.size() - 1; i++) {
            line.addAll(path.round(corners.get(i - 1), corners.get(i), corners.get(i + 1)));
        }
        line.add(corners.getLast());
        return line;
    }

    /** Douglas-Peucker simplification, which also splits a segment that is not safe. */
    private List<Point> corners() {
        List<Point> corners = new ArrayList<>(List.of(centre(0)));
        Deque<Integer> ends = new ArrayDeque<>(List.of(sectors.size() - 1));
        int from = 0;
        while (!ends.isEmpty()) {
            int to = ends.getFirst();
            int worst = (from + to) / 2;
            double worstDeviation = 0;
            for (int i = from + 1; i < to; i++) {
                double deviation = Polylines.distance(centre(i), centre(from), centre(to))
                        / sectors.get(i).circle().radius();
                if (deviation > worstDeviation) {
                    worst = i;
                    worstDeviation = deviation;
                }
            }
            if (to - from <= 1 || worstDeviation <= MAX_DEVIATION && isSafe(List.of(centre(from), centre(to)))) {
                from = ends.pop();
                corners.add(centre(from));
            } else {
                ends.push(worst);
            }
        }
        return corners;
    }

    private List<Point> round(Point before, Point corner, Point after) {
        double share = 0.5;
        for (int attempt = 0; attempt < HALVINGS; attempt++, share /= 2) {
            Point from = corner.towards(before, share);
            Point to = corner.towards(after, share);
            List<Point> curve = IntStream.rangeClosed(0, CURVE_PIECES)
                    .mapToDouble(piece -> (double) piece / CURVE_PIECES)
                    // De Casteljau's algorithm evaluates the curve.
                    .mapToObj(t -> from.towards(corner, t).towards(corner.towards(to, t), t))
                    .toList();
            if (isSafe(curve)) {
                return curve;
            }
        }
        return List.of(corner);
    }

    private boolean isSafe(List<Point> line) {
        for (int i = 1; i < line.size(); i++) {
            if (expander.points().clearance(line.get(i - 1), line.get(i), clearance) < clearance - 1e-12) {
                return false;
            }
        }
        return expander.isKnown(line);
    }

    private Point centre(int index) {
        return sectors.get(index).centre();
    }
}
