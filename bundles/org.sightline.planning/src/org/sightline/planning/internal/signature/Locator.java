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
 * Finds a vehicle in a graph. One signature has many look-alikes, so every match is kept as a hypothesis, and a pose is
 * given only when consecutive matches have borne one out well beyond all others.
 */
final class Locator {
    /** How many forks a pose needs, and how many more than any other. */
    private static final int LEAST_FORKS = 5;

    private static final int LEAD = 2;

    /** In metres of travel: how long a fork counts, and how long a pose is carried on without a new match. */
    private static final double MEMORY = 15;

    private static final double COASTING = 5;
    private static final int KEPT = 300;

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

    /** Takes what is seen from a place, after a distance driven. Both are by the vehicle's own reckoning. */
    Verdict accept(List<Signature> seen, Point place, double travel) {
        hypotheses.forEach(each -> each.forgetBefore(travel - MEMORY));
        hypotheses.removeIf(each -> each.forks() == 0);
        seen.forEach(sighting -> weigh(sighting, travel));
        prune(hypotheses);
        List<Hypothesis> leaders = new ArrayList<>();
        hypotheses.stream()
                .takeWhile(each -> each.forks() > hypotheses.getFirst().forks() - LEAD)
                .forEach(each -> {
                    if (leaders.stream().noneMatch(better -> agree(better.frame(), each.frame(), place))) {
                        leaders.add(each);
                    }
                });
        if (leaders.isEmpty() || travel - leaders.getFirst().confirmed() > COASTING) {
            return Verdict.NONE;
        }
        int forks = leaders.getFirst().forks();
        return new Verdict(
                leaders.size() > 1 && forks > 2
                        ? State.AMBIGUOUS
                        : forks >= LEAST_FORKS ? State.LOCATED : State.UNKNOWN,
                leaders.stream().map(Hypothesis::frame).toList(),
                forks);
    }

    /** Where another graph's frame lies in this one's, if one way of laying it matches twice the forks of any other. */
    Optional<Pose> align(SignatureGraph other, Runnable checkpoint) {
        for (Signature each : other.signatures()) {
            checkpoint.run();
            weigh(each, 0);
            // Those that the latest matches began stay, so that they can still grow.
            if (hypotheses.size() > 4 * KEPT) {
                prune(hypotheses.subList(0, 3 * KEPT));
            }
        }
        prune(hypotheses);
        Point middle = Box.aroundOrOrigin(other.forks()).middle();
        return hypotheses.stream()
                .findFirst()
                .filter(best -> best.forks() >= LEAST_FORKS
                        && hypotheses.stream()
                                .allMatch(rival -> 2 * rival.forks() <= best.forks()
                                        || agree(best.frame(), rival.frame(), middle)))
                .map(Hypothesis::frame);
    }

    /** Leaves the best, in their order. */
    private static void prune(List<Hypothesis> some) {
        some.sort(Comparator.comparingInt(Hypothesis::forks)
                .thenComparingDouble(Hypothesis::confirmed)
                .reversed());
        some.subList(Math.min(KEPT, some.size()), some.size()).clear();
    }

    private void weigh(Signature sighting, double travel) {
        known.stream()
                .filter(each -> each.shape().matches(sighting.shape()))
                .forEach(each -> weigh(new Hypothesis.Match(sighting, each), travel));
    }

    private void weigh(Hypothesis.Match match, double travel) {
        List<Hypothesis> borneOut =
                hypotheses.stream().filter(each -> each.explains(match, travel)).toList();
        borneOut.forEach(each -> each.add(match, travel));
        if (borneOut.isEmpty()) {
            hypotheses.add(new Hypothesis(match, travel));
        }
    }

    private static boolean agree(Pose one, Pose other, Point place) {
        return one.toWorld(place).distance(other.toWorld(place)) < 1
                && Math.abs(Angles.wrap(one.heading() - other.heading())) < 0.3;
    }
}
