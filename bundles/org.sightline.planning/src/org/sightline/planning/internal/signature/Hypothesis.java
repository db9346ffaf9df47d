package org.sightline.planning.internal.signature;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;

/** A pose hypothesis: a rigid transform from the sightings' frame to the graph's, with the forks that support it. */
final class Hypothesis {
    /** How far a fork may lie from where it is expected, in metres. */
    private static final double TOLERANCE = 0.35;

    /** The tolerance grows by this share of the distance driven since the last match, since odometry drifts. */
    private static final double DRIFT_PER_METRE = 0.05;

    /** Forks that are nearer to each other are seen together, and count once. */
    private static final double MIN_FORK_DISTANCE = 0.6;

    /** A fork's weight in the fit falls to 1/e over this many metres of travel, since odometry drifts. */
    private static final double WEIGHT_DECAY_DISTANCE = 4;

    private final List<Correspondence> correspondences = new ArrayList<>();
    private Pose frame = Pose.ORIGIN;
    private double lastMatchTravel;

    /** A signature that was seen, and one of the graph's that matches it. */
    record Match(Signature seen, Signature known) {}

    private record Correspondence(Point seen, Point known, double travel) {}

    Hypothesis(Match match, double travel) {
        add(match, travel);
    }

    Pose frame() {
        return frame;
    }

    /** The distance that had been driven at the last match, in metres. */
    double lastMatchTravel() {
        return lastMatchTravel;
    }

    int forks() {
        return correspondences.size();
    }

    boolean explains(Match match, double travel) {
        double tolerance = TOLERANCE + DRIFT_PER_METRE * (travel - lastMatchTravel);
        return frame.toWorld(match.seen.from()).distance(match.known.from()) < tolerance
                && frame.toWorld(match.seen.to()).distance(match.known.to()) < tolerance;
    }

    void add(Match match, double travel) {
        lastMatchTravel = travel;
        List<Correspondence> ends = List.of(
                new Correspondence(match.seen.from(), match.known.from(), travel),
                new Correspondence(match.seen.to(), match.known.to(), travel));
        correspondences.removeIf(
                old -> ends.stream().anyMatch(end -> old.known.distance(end.known) < MIN_FORK_DISTANCE));
        correspondences.addAll(ends);
        fit();
    }

    void forgetBefore(double travel) {
        correspondences.removeIf(pair -> pair.travel < travel);
    }

    /** Fits the rigid transform by weighted least squares, in closed form (the Procrustes or Kabsch fit in 2D). */
    private void fit() {
        Point seen = mean(Correspondence::seen);
        Point known = mean(Correspondence::known);
        double sine = 0;
        double cosine = 0;
        for (Correspondence pair : correspondences) {
            sine += weight(pair) * pair.seen.minus(seen).cross(pair.known.minus(known));
            cosine += weight(pair) * pair.seen.minus(seen).dot(pair.known.minus(known));
        }
        double turn = Math.atan2(sine, cosine);
        frame = new Pose(known.minus(new Pose(0, 0, turn).toWorld(seen)), turn);
    }

    private Point mean(Function<Correspondence, Point> place) {
        return correspondences.stream()
                .map(pair -> place.apply(pair).times(weight(pair)))
                .reduce(Point.ORIGIN, Point::plus)
                .times(1 / correspondences.stream().mapToDouble(this::weight).sum());
    }

    private double weight(Correspondence pair) {
        return Math.exp((pair.travel - lastMatchTravel) / WEIGHT_DECAY_DISTANCE);
    }
}
