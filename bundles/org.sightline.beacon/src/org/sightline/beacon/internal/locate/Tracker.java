package org.sightline.beacon.internal.locate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sightline.beacon.internal.locate.BeaconMap.Row;
import org.sightline.geometry.Pose;

/**
 * An extended Kalman filter on odometry and sightings. From a cold start it runs one for each pose that the first
 * sightings allow, until one leads the others. When most sightings stop fitting, it starts again.
 */
public final class Tracker {
    /** In squared standard deviations. */
    private static final double GATE = 16;

    /** A filter that falls this far behind the leader, in the logarithm of the odds, is dropped. */
    private static final double HOPELESS = 40;

    /** Successive sightings share their errors, so the lead must be larger than for one fix. */
    private static final double LEAD = 3 * Location.LEAD;

    /** The running share of sightings that fit is taken over about this many, and must stay above a half. */
    private static final double MEMORY = 40;

    /** That share for a given start, which is thus dropped as soon as its misses outnumber its fits by two. */
    private static final double UNPROVEN = 0.52;

    /** Odometry also errs with the way that it has gone: a variance for each metre, and for each radian. */
    private static final double SLIP = 0.03 * 0.03;

    private final BeaconMap map;
    private final double drift;
    private final double turnDrift;
    private List<Filter> filters = new ArrayList<>();

    private record Filter(Estimate estimate, double score, double fitting, int used) {}

    /** An observation and the beacon that it is most likely of. */
    private record Pairing(Observation observation, int beacon, double gain, double runnerUp) {}

    /** The drifts are the standard deviations of the odometry's position and heading after one second. */
    public Tracker(BeaconMap map, double drift, double turnDrift, Optional<Pose> start) {
        this.map = map;
        this.drift = drift;
        this.turnDrift = turnDrift;
        start.ifPresent(pose -> filters.add(new Filter(Estimate.around(pose, 0.2, Math.toRadians(5)), 0, UNPROVEN, 0)));
    }

    /** After a move by the odometry, in the vehicle's frame, that took some seconds. */
    public Location step(Pose move, double seconds, List<Observation> seen, Runnable checkpoint) {
        double positionVariance =
                drift * drift * seconds + SLIP * move.position().length();
        double headingVariance = turnDrift * turnDrift * seconds + SLIP * Math.abs(move.heading());
        List<Filter> updated = filters.stream()
                .map(filter -> update(
                        new Filter(
                                filter.estimate.after(move, positionVariance, headingVariance),
                                filter.score,
                                filter.fitting,
                                0),
                        seen))
                .filter(filter -> filter.fitting > 0.5)
                .sorted(Comparator.comparingDouble(filter -> -filter.score))
                .toList();
        if (updated.isEmpty()) {
            updated = Locator.matches(map, seen, checkpoint).stream()
                    .filter(match -> match.spare() > 0 || seen.stream().allMatch(each -> each.beacon() >= 0))
                    .filter(match -> 2 * match.matched() >= seen.size()
                            && match.estimate().positionError() < 2)
                    .map(match -> new Filter(match.estimate(), match.score(), 0.75, match.matched()))
                    .toList();
        }
        filters = new ArrayList<>();
        for (Filter filter : updated) {
            if (filter.score > updated.getFirst().score - HOPELESS
                    && filters.stream().noneMatch(better -> better.estimate.agreesWith(filter.estimate))) {
                filters.add(filter);
            }
        }
        if (filters.isEmpty()) {
            return Location.none(seen.size() < 3 ? Location.State.TOO_FEW : Location.State.NO_MATCH);
        }
        Filter best = filters.getFirst();
        if (filters.size() > 1 && filters.get(1).score > best.score - LEAD) {
            return Location.none(Location.State.AMBIGUOUS);
        }
        boolean isDoubtful = seen.size() >= 3 && 2 * best.used < seen.size();
        return new Location(
                Optional.of(best.estimate), best.used, isDoubtful ? Location.State.DOUBTFUL : Location.State.TRACKED);
    }

    /** The clearest sightings go first, since each makes the next easier to tell. */
    private Filter update(Filter before, List<Observation> seen) {
        long rivals = map.countInRange(before.estimate.pose().position());
        Set<Integer> taken = new HashSet<>();
        List<Pairing> order = seen.stream()
                .map(each -> pair(before.estimate, each, taken, rivals))
                .sorted(Comparator.comparingDouble(pairing -> pairing.runnerUp - pairing.gain))
                .toList();
        Estimate estimate = before.estimate;
        double score = before.score;
        double fitting = before.fitting;
        int used = 0;
        for (Pairing first : order) {
            Pairing pairing = pair(estimate, first.observation, taken, rivals);
            fitting += ((pairing.beacon >= 0 ? 1 : 0) - fitting) / MEMORY;
            score += Math.max(pairing.gain, 0);
            // A sighting that fits two beacons alike tells nothing safe of the pose.
            if (pairing.beacon >= 0 && pairing.gain > pairing.runnerUp + 1) {
                for (int row = 0; row < (first.observation.hasRange() ? 2 : 1); row++) {
                    estimate = estimate.given(map.rows(estimate.pose(), first.observation, pairing.beacon)
                            .get(row));
                }
                taken.add(pairing.beacon);
                used++;
            }
        }
        return new Filter(estimate, score, fitting, used);
    }

    private Pairing pair(Estimate estimate, Observation seen, Set<Integer> taken, long rivals) {
        Pairing best = new Pairing(seen, -1, -1e3, -1e3);
        for (int beacon : map.candidates(seen).toArray()) {
            if (seen.beacon() < 0 && taken.contains(beacon)
                    || !map.isInRange(
                            seen,
                            map.places().get(beacon).distance(estimate.pose().position()))) {
                continue;
            }
            double distance = 0;
            double gain = map.reward(seen, rivals);
            for (Row row : map.rows(estimate.pose(), seen, beacon)) {
                double variance = estimate.variance(row);
                distance += row.misfit() * row.misfit() / variance;
                gain -= Math.log(variance) / 2;
            }
            gain -= distance / 2;
            // A stated identity is doubted only when it is far out.
            if (distance <= (seen.beacon() >= 0 ? 4 * GATE : GATE)) {
                best = gain > best.gain
                        ? new Pairing(seen, beacon, gain, best.gain)
                        : new Pairing(seen, best.beacon, best.gain, Math.max(gain, best.runnerUp));
            }
        }
        return best;
    }
}
