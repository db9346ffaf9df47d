package org.sightline.safety.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.CellKeys;
import org.sightline.geometry.internal.Polylines;

/**
 * What may lie within one laser's minimum range without ever having been measured. The laser tells only the direction,
 * so each such beam is suspect from the vehicle's outline to that range.
 */
final class BlindZone {
    /** In metres, like the others: the spacing of suspect places, and the thinnest thing that is not a flake. */
    private static final double GRAIN = 0.02;
    /** A remembered obstacle so near to a beam is what the beam has met. */
    private static final double EXPLAINS = 0.08;

    private static final double KEEP = 5;
    private static final int LEAST_BEAMS = 3;

    private final Chassis chassis;
    private final Map<Long, Suspect> suspects = new HashMap<>();
    private boolean hasLooked;

    /** @param isCertain whether the laser said that something is too near, and not merely nothing */
    private record Suspect(Point place, PoseEstimate seenFrom, boolean isCertain) {}

    BlindZone(Chassis chassis) {
        this.chassis = chassis;
    }

    /**
     * Unknown readings are suspect in the first scan only. Later, whatever comes so near has been measured on its way.
     */
    void add(LaserView view, Obstacles remembered) {
        suspects.values()
                .removeIf(suspect -> clearance(suspect.place, view) < -GRAIN || isCleared(suspect.place, view));
        int least = Math.max((int) Math.min(GRAIN / view.blindRange() / view.step(), view.size()), LEAST_BEAMS);
        List<Integer> blind = new ArrayList<>();
        int run = 0;
        for (int beam = 0; beam <= view.size(); beam++) {
            if (beam < view.size() && isSuspect(view.outcome(beam))) {
                run++;
            } else {
                IntStream.range(run >= least ? beam - run : beam, beam).forEach(blind::add);
                run = 0;
            }
        }
        hasLooked = true;
        if (!blind.isEmpty()) {
            List<Point> known = remembered.near(view.plane().origin().plan(), view.blindRange() + EXPLAINS);
            blind.forEach(beam -> suspect(view, beam, known));
        }
    }

    /** Of what the laser has called too near, or else of what it has said nothing of. */
    Stream<Obstacle> suspects(PoseEstimate vehicle, boolean areCertain) {
        return suspects.values().stream()
                .filter(suspect -> suspect.isCertain == areCertain)
                .map(suspect -> new Obstacle(suspect.place, vehicle.driftSince(suspect.seenFrom, suspect.place)));
    }

    private boolean isSuspect(Scan.Outcome outcome) {
        return outcome == Scan.Outcome.TOO_NEAR || outcome == Scan.Outcome.UNKNOWN && !hasLooked;
    }

    private void suspect(LaserView view, int beam, List<Point> known) {
        Point laser = view.plane().origin().plan();
        Point end = view.plane().place(Point.polar(view.blindRange(), view.bearing(beam)));
        if (known.stream().anyMatch(place -> Polylines.distance(place, laser, end) < EXPLAINS)) {
            return;
        }
        for (Point place : Polylines.sample(List.of(laser, end), GRAIN)) {
            // Within the outline, it is a part of the vehicle.
            if (clearance(place, view) > GRAIN / 2) {
                suspects.put(
                        CellKeys.at(place, GRAIN),
                        new Suspect(place, view.vehicle(), view.outcome(beam) == Scan.Outcome.TOO_NEAR));
            }
        }
    }

    private double clearance(Point place, LaserView view) {
        Point local = view.vehicle().pose().toLocal(place);
        return chassis.clearance(local.x(), local.y());
    }

    /** What has come out of the minimum range and is there gets measured, and remembered like anything else. */
    private static boolean isCleared(Point place, LaserView view) {
        Point scanned = view.plane().scanned(place);
        int beam = view.beamTowards(scanned);
        if (beam == LaserView.NONE) {
            return scanned.length() > KEEP;
        }
        return switch (view.outcome(beam)) {
            case RETURN, NO_RETURN -> true;
            case UNKNOWN -> scanned.length() > view.blindRange() + EXPLAINS;
            case TOO_NEAR -> false;
        };
    }
}
