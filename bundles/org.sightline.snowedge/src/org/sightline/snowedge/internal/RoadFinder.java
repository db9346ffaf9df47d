package org.sightline.snowedge.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;

/**
 * Section 2.3: finds the roadline. A Hough transform gives a first line, which is refined by selecting its inliers and
 * fitting them by least squares in turn.
 */
final class RoadFinder {
    private static final int MAX_FITS = 10;

    /** The refinement has converged when a fit turns the line by less than this. */
    private static final double CONVERGED = Math.toRadians(0.01);

    /** The fewest inliers that make a roadline. The value is heuristic. */
    private static final int MIN_SUPPORT = 8;

    /** The search goes no flatter than this unless the mount does, since the road's distance grows without bound. */
    private static final double MIN_PITCH = Math.toRadians(1);

    private final Settings settings;
    private final Mount mount;
    private final double height;
    private final List<Point> points;
    private final HoughTransform hough;

    /**
     * A roadline, and the points that it rests on.
     *
     * @param centre the index of the point in the middle of those
     */
    record Road(Roadline line, List<Point> support, int centre) {}

    /** The points are in the laser's frame, from right to left. */
    RoadFinder(Settings settings, Mount mount, List<Point> points) {
        this.settings = settings;
        this.points = points;
        this.mount = mount;
        height = mount.position().z();
        double flattest = Math.max(mount.pitch() - settings.tolerance(), Math.min(MIN_PITCH, mount.pitch()));
        double steepest = Math.min(mount.pitch() + settings.tolerance(), Math.PI / 2);
        double widest = Math.atan(
                Roadline.seenFrom(height, flattest, settings.tolerance()).slope());
        double binSize = inlierBand() / 2 / Math.sin(mount.pitch());
        hough = new HoughTransform(
                height / Math.sin(steepest) - binSize, height / Math.sin(flattest) + binSize, binSize, -widest, widest);
    }

    /**
     * The road is the lowest surface ahead (section 3.1). Level snow beside a narrow road can outvote it, so the
     * search is repeated among the points that lie well under the line that was found.
     */
    Optional<Road> find() {
        List<Point> voters = points.stream()
                .filter(point -> Math.abs(point.angle()) <= settings.searchAngle())
                .toList();
        Optional<Road> lowest = Optional.empty();
        while (voters.size() >= MIN_SUPPORT) {
            List<Point> current = voters;
            Optional<Road> road = hough.houghline(current).flatMap(line -> refine(line, current));
            if (road.isEmpty()) {
                break;
            }
            lowest = road;
            voters = current.stream()
                    .filter(point -> elevation(road.get().line, point) < -settings.threshold())
                    .toList();
            if (voters.size() == current.size()) {
                break;
            }
        }
        return lowest;
    }

    private Optional<Road> refine(Roadline houghline, List<Point> voters) {
        Roadline line = houghline;
        List<Point> support =
                voters.stream().filter(point -> isInlier(houghline, point)).toList();
        for (int fit = 0; fit < MAX_FITS; fit++) {
            if (support.size() < MIN_SUPPORT) {
                return Optional.empty();
            }
            Roadline next = Roadline.through(support);
            boolean hasConverged = fit > 0 && Math.abs(Math.atan(next.slope()) - Math.atan(line.slope())) < CONVERGED;
            line = next;
            support = stretch(line);
            if (hasConverged) {
                break;
            }
        }
        if (support.size() < MIN_SUPPORT || !settings.isPlausible(line, mount)) {
            return Optional.empty();
        }
        double middle = support.stream().mapToDouble(Point::y).average().orElseThrow();
        Point centre = Collections.min(support, Comparator.comparingDouble(point -> Math.abs(point.y() - middle)));
        return Optional.of(new Road(line, support, points.indexOf(centre)));
    }

    /**
     * The points near a line, within one stretch between things that rise above the threshold: the stretch nearest
     * to straight ahead. Level ground behind a bank is thus not taken for road.
     */
    private List<Point> stretch(Roadline line) {
        List<List<Point>> stretches = new ArrayList<>();
        stretches.add(new ArrayList<>());
        for (Point point : points) {
            if (elevation(line, point) > settings.threshold()) {
                stretches.add(new ArrayList<>());
            } else if (isInlier(line, point)) {
                stretches.getLast().add(point);
            }
        }
        return stretches.stream()
                .filter(stretch -> stretch.size() >= MIN_SUPPORT)
                .min(Comparator.comparingDouble(stretch -> stretch.stream()
                        .mapToDouble(point -> Math.abs(point.y()))
                        .min()
                        .orElseThrow()))
                .orElse(List.of());
    }

    private boolean isInlier(Roadline line, Point point) {
        return Math.abs(elevation(line, point)) <= inlierBand() && Math.abs(point.y()) <= settings.reach();
    }

    /** How far above or under a line its points may lie. */
    private double inlierBand() {
        return settings.threshold() / 3;
    }

    private double elevation(Roadline line, Point point) {
        return line.elevation(point, height);
    }
}
