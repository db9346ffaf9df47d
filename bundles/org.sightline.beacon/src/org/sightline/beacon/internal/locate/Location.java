package org.sightline.beacon.internal.locate;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sightline.beacon.internal.locate.Locator.Match;
import org.sightline.geometry.Pose;

/** What one set of sightings came to: a pose, or why there is none. */
public record Location(Optional<Estimate> estimate, int used, State state) {
    /** How far the best pose must lead its rival, as the logarithm of the odds. */
    static final double LEAD = 3;

    /** How a location came about. */
    public enum State {
        FIXED,
        /** The identified sightings disagree by more than their noise. All are used, and the covariance is widened. */
        INCONSISTENT,
        TRACKED,
        /** Tracked, but most of the sightings do not fit, so the pose may be far off. */
        DOUBTFUL,
        TOO_FEW,
        NO_MATCH,
        AMBIGUOUS,
        DEGENERATE
    }

    static Location none(State state) {
        return new Location(Optional.empty(), 0, state);
    }

    /** One independent fix. A rough place, if one is given, decides between poses that fit alike. */
    public static Location fix(BeaconMap map, List<Observation> seen, Optional<Pose> rough, Runnable checkpoint) {
        boolean areKnown = !seen.isEmpty() && seen.stream().allMatch(each -> each.beacon() >= 0);
        if (!areEnough(seen, areKnown || rough.isPresent())) {
            return none(State.TOO_FEW);
        }
        List<Match> matches = Locator.matches(map, seen, checkpoint);
        if (matches.isEmpty()) {
            return none(areKnown ? State.DEGENERATE : State.NO_MATCH);
        }
        Match best = matches.getFirst();
        List<Match> alike = matches.stream()
                .filter(match -> match.score() > best.score() - LEAD)
                .toList();
        boolean isSupported = best.spare() > 0 && 2 * best.matched() >= seen.size();
        if (areKnown && (!isSupported || alike.size() > 1 || 3 * best.matched() < 2 * seen.size())) {
            return withAll(map, seen, best);
        }
        if (rough.isPresent()) {
            return of(
                    map,
                    Collections.min(
                            alike,
                            Comparator.comparingDouble(match ->
                                    distance(rough.get(), match.estimate().pose()))));
        }
        return !isSupported ? none(State.NO_MATCH) : alike.size() > 1 ? none(State.AMBIGUOUS) : of(map, best);
    }

    /** A pose takes three numbers, and a fourth to check it where nothing else tells which beacons were seen. */
    private static boolean areEnough(List<Observation> seen, boolean hasClue) {
        long numbers = seen.size() + seen.stream().filter(Observation::hasRange).count();
        return seen.size() >= 2 && numbers >= (hasClue ? 3 : 4);
    }

    /** Where no sighting can be singled out as the false one. */
    private static Location withAll(BeaconMap map, List<Observation> seen, Match start) {
        Optional<Match> all = Locator.fit(
                map,
                seen,
                seen.stream().map(Observation::beacon).toList(),
                start.estimate().pose());
        if (all.isEmpty()) {
            return none(State.DEGENERATE);
        }
        double excess = all.get().chiSquare() / Math.max(all.get().spare(), 1);
        Estimate estimate = all.get().estimate();
        return excess <= 9
                ? of(map, all.get())
                : new Location(
                        Optional.of(new Estimate(
                                estimate.pose(), estimate.covariance().scalarMultiply(excess))),
                        seen.size(),
                        State.INCONSISTENT);
    }

    /** An error as large as the distance to the beacons is no fix. */
    private static Location of(BeaconMap map, Match match) {
        Estimate estimate = match.estimate();
        double range = match.beacons().stream()
                .filter(beacon -> beacon >= 0)
                .mapToDouble(beacon ->
                        map.places().get(beacon).distance(estimate.pose().position()))
                .average()
                .orElseThrow();
        return estimate.positionError() < range
                ? new Location(Optional.of(estimate), match.matched(), State.FIXED)
                : none(State.DEGENERATE);
    }

    /** A radian counts as a metre. */
    private static double distance(Pose one, Pose other) {
        return Math.hypot(
                one.position().distance(other.position()), one.to(other).heading());
    }
}
