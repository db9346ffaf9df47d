package org.sightline.planning.internal.signature;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Angles;
import org.sightline.geometry.internal.Box;

/**
 * Global localisation in a signature graph, by tracking multiple hypotheses. Many signatures look alike, so every match
 * supports or starts a hypothesis, and a pose is given only when one has clearly more support than all others. The
 * constants are tuning values, not derived.
 */
final class Locator {
    /** How many forks a pose needs, and how many more than any other. */
    private static final int MIN_FORKS = 5;

    private static final int MIN_LEAD = 2;

    /** In metres of travel: how long a fork counts, and how long a pose is carried on without a new match. */
    private static final double FORK_LIFETIME = 15;

    private static final double MAX_DEAD_RECKONING_DISTANCE = 5;
    private static final int MAX_HYPOTHESES = 300;

    /** Two hypotheses agree if they place the vehicle within this many metres, and in heading as below. */
    private static final double SAME_POSITION = 1;

    /** In radians. */
    private static final double SAME_HEADING = 0.3;

    private final List<Signature> known;
    private final List<Hypothesis> hypotheses = new ArrayList<>();

    enum State {
        LOCATED,
        /** Several places fit about as well. */
        AMBIGUOUS,
        /** Too little fits anywhere. */
        UNKNOWN
    }

    /** The best frame, and the rivals that fit about as well. There is none where it is unknown. */
    record Verdict(State state, List<Pose> frames, int forks) {
        static final Verdict NONE = new Verdict(State.UNKNOWN, List.of(), 0);

        Optional<Pose> frame() {
            return frames.stream().findFirst().filter(_ -> state == State.LOCATED);
        }
    }

    Locator(SignatureGraph graph) {
        known = graph.signatures().stream()
                .flatMap(each -> Stream.of(each, each.reversed()))
                .toList();
    }

    /** Updates the hypotheses with the signatures seen from a place. The place and the travel are by odometry. */
    Verdict accept(List<Signature> seen, Point place, double travel) {
        hypotheses.forEach(each -> each.forgetBefore(travel - FORK_LIFETIME));
        hypotheses.removeIf(each -> each.forks() == 0);
        seen.forEach(sighting -> associate(sighting, travel));
        prune(hypotheses);
        List<Hypothesis> leaders = new ArrayList<>();
        hypotheses.stream()
                .takeWhile(each -> each.forks() > hypotheses.getFirst().forks() - MIN_LEAD)
                .forEach(each -> {
                    if (leaders.stream().noneMatch(better -> agree(better.frame(), each.frame(), place))) {
                        leaders.add(each);
                    }
                });
        if (leaders.isEmpty() || travel - leaders.getFirst().lastMatchTravel() > MAX_DEAD_RECKONING_DISTANCE) {
            return Verdict.NONE;
        }
        int forks = leaders.getFirst().forks();
        return new Verdict(
                leaders.size() > 1 && forks > 2 ? State.AMBIGUOUS : forks >= MIN_FORKS ? State.LOCATED : State.UNKNOWN,
                leaders.stream().map(Hypothesis::frame).toList(),
                forks);
    }

    /** Where another graph's frame lies in this one's, if one way of laying it matches twice the forks of any other. */
    Optional<Pose> align(SignatureGraph other, Runnable checkpoint) {
        for (Signature each : other.signatures()) {
            checkpoint.run();
            associate(each, 0);
            // The newest hypotheses are not pruned, so that they can still gain support.
            if (hypotheses.size() > 4 * MAX_HYPOTHESES) {
                prune(hypotheses.subList(0, 3 * MAX_HYPOTHESES));
            }
        }
        prune(hypotheses);
        Point middle = Box.aroundOrOrigin(other.forks()).middle();
        return hypotheses.stream()
                .findFirst()
                .filter(best -> best.forks() >= MIN_FORKS
                        && hypotheses.stream()
                                .allMatch(rival -> 2 * rival.forks() <= best.forks()
                                        || agree(best.frame(), rival.frame(), middle)))
                .map(Hypothesis::frame);
    }

    /** Sorts hypotheses with the best first, and drops those beyond the limit. */
    private static void prune(List<Hypothesis> some) {
        some.sort(Comparator.comparingInt(Hypothesis::forks)
                .thenComparingDouble(Hypothesis::lastMatchTravel)
                .reversed());
        some.subList(Math.min(MAX_HYPOTHESES, some.size()), some.size()).clear();
    }

    private void associate(Signature sighting, double travel) {
        known.stream()
                .filter(each -> each.shape().matches(sighting.shape()))
                .forEach(each -> associate(new Hypothesis.Match(sighting, each), travel));
    }

    private void associate(Hypothesis.Match match, double travel) {
        List<Hypothesis> supported =
                hypotheses.stream().filter(each -> each.explains(match, travel)).toList();
        supported.forEach(each -> each.add(match, travel));
        if (supported.isEmpty()) {
            hypotheses.add(new Hypothesis(match, travel));
        }
    }

    private static boolean agree(Pose one, Pose other, Point place) {
        return one.toWorld(place).distance(other.toWorld(place)) < SAME_POSITION
                && Math.abs(Angles.wrap(one.heading() - other.heading())) < SAME_HEADING;
    }
}
