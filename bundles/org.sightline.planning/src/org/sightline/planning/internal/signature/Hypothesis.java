package org.sightline.planning.internal.signature;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;

/** One way in which the frame of the sightings may lie in the graph's, with the forks that speak for it. */
final class Hypothesis {
    /** In metres. What a fork may be off by, and how much more for each metre driven since the last one. */
    private static final double TOLERANCE = 0.35;

    private static final double DRIFT = 0.05;

    /** Forks that are nearer to each other are seen together, and count once. */
    private static final double DISTINCT = 0.6;

    /** In metres of travel. The odometry drifts, so an older fork has less say in the pose. */
    private static final double FADING = 4;

    private final List<Support> supports = new ArrayList<>();
    private Pose frame = Pose.ORIGIN;
    private double confirmed;

    /** A signature that was seen, and one of the graph's that it passes for. */
    record Match(Signature seen, Signature known) {}

    private record Support(Point seen, Point known, double travel) {}

    Hypothesis(Match match, double travel) {
        add(match, travel);
    }

    Pose frame() {
        return frame;
    }

    /** The distance driven when it was last borne out. */
    double confirmed() {
        return confirmed;
    }

    int forks() {
        return supports.size();
    }

    boolean explains(Match match, double travel) {
        double tolerance = TOLERANCE + DRIFT * (travel - confirmed);
        return frame.toWorld(match.seen.from()).distance(match.known.from()) < tolerance
                && frame.toWorld(match.seen.to()).distance(match.known.to()) < tolerance;
    }

    void add(Match match, double travel) {
        confirmed = travel;
        List<Support> ends = List.of(
                new Support(match.seen.from(), match.known.from(), travel),
                new Support(match.seen.to(), match.known.to(), travel));
        supports.removeIf(old -> ends.stream().anyMatch(end -> old.known.distance(end.known) < DISTINCT));
        supports.addAll(ends);
        fit();
    }

    void forgetBefore(double travel) {
        supports.removeIf(support -> support.travel < travel);
    }

    /** The rigid motion with the least squared error. */
    private void fit() {
        Point seen = mean(Support::seen);
        Point known = mean(Support::known);
        double sine = 0;
        double cosine = 0;
        for (Support support : supports) {
            sine += weight(support) * support.seen.minus(seen).cross(support.known.minus(known));
            cosine += weight(support) * support.seen.minus(seen).dot(support.known.minus(known));
        }
        double turn = Math.atan2(sine, cosine);
        frame = new Pose(known.minus(new Pose(0, 0, turn).toWorld(seen)), turn);
    }

    private Point mean(Function<Support, Point> place) {
        return supports.stream()
                .map(support -> place.apply(support).times(weight(support)))
                .reduce(Point.ORIGIN, Point::plus)
                .times(1 / supports.stream().mapToDouble(this::weight).sum());
    }

    private double weight(Support support) {
        return Math.exp((support.travel - confirmed) / FADING);
    }
}
