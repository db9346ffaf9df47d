package org.sightline.beacon.internal.locate;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sightline.beacon.internal.locate.RansacLocator.Match;
import org.sightline.geometry.Pose;

/** The outcome of localising from one set of sightings: a pose, or the reason why there is none. */
public record Location(Optional<Estimate> estimate, int used, State state) {
    /** The log-odds by which the best pose must lead its rival to be unambiguous; 3 is about 20 to 1. */
    static final double MIN_LEAD = 3;

    /** Above this χ² per degree of freedom, the residuals are over three times their stated noise. */
    private static final double MAX_REDUCED_CHI_SQUARE = 9;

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
        boolean areIdentified = !seen.isEmpty() && seen.stream().allMatch(each -> each.beacon() >= 0);
        if (!areEnough(seen, areIdentified || rough.isPresent())) {
            return none(State.TOO_FEW);
        }
        List<Match> matches = RansacLocator.matches(map, seen, checkpoint);
        if (matches.isEmpty()) {
            return none(areIdentified ? State.DEGENERATE : State.NO_MATCH);
        }
        Match best = matches.getFirst();
        List<Match> alike = matches.stream()
                .filter(match -> match.score() > best.score() - MIN_LEAD)
                .toList();
        boolean isSupported = best.degreesOfFreedom() > 0 && 2 * best.inliers() >= seen.size();
        if (areIdentified && (!isSupported || alike.size() > 1 || 3 * best.inliers() < 2 * seen.size())) {
            return fitAll(map, seen, best);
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

    /**
     * A pose takes three scalar measurements. A fourth is needed to check the data association, unless the beacons'
     * identities or a rough pose are known.
     */
    private static boolean areEnough(List<Observation> seen, boolean hasPrior) {
        long numbers = seen.size() + seen.stream().filter(Observation::hasRange).count();
        return seen.size() >= 2 && numbers >= (hasPrior ? 3 : 4);
    }

    /**
     * Fits all sightings, for when none can be singled out as the outlier. If they disagree by far more than their
     * noise, the covariance is scaled by the reduced χ².
     */
    private static Location fitAll(BeaconMap map, List<Observation> seen, Match start) {
        Optional<Match> all = RansacLocator.fit(
                map,
                seen,
                seen.stream().map(Observation::beacon).toList(),
                start.estimate().pose());
        if (all.isEmpty()) {
            return none(State.DEGENERATE);
        }
        double reducedChiSquare = all.get().chiSquare() / Math.max(all.get().degreesOfFreedom(), 1);
        Estimate estimate = all.get().estimate();
        return reducedChiSquare <= MAX_REDUCED_CHI_SQUARE
                ? of(map, all.get())
                : new Location(
                        Optional.of(new Estimate(
                                estimate.pose(), estimate.covariance().scalarMultiply(reducedChiSquare))),
                        seen.size(),
                        State.INCONSISTENT);
    }

    /** Accepts a match, unless its position error is as large as the mean distance to its beacons. */
    private static Location of(BeaconMap map, Match match) {
        Estimate estimate = match.estimate();
        double range = match.beacons().stream()
                .filter(beacon -> beacon >= 0)
                .mapToDouble(beacon ->
                        map.places().get(beacon).distance(estimate.pose().position()))
                .average()
                .orElseThrow();
        return estimate.positionError() < range
                ? new Location(Optional.of(estimate), match.inliers(), State.FIXED)
                : none(State.DEGENERATE);
    }

    /** The distance between two poses, in which a radian of heading counts as a metre. */
    private static double distance(Pose one, Pose other) {
        return Math.hypot(
                one.position().distance(other.position()), one.to(other).heading());
    }
}
