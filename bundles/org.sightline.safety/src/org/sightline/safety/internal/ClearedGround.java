package org.sightline.safety.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.sightline.geometry.Point;

/** The ground that beams have lately passed over, or that the vehicle has lately stood on. */
final class ClearedGround {
    /** In seconds: how often a scan is kept, and how long. After that, someone may have stepped there. */
    private static final double PERIOD = 0.2;

    private static final double LASTS = 30;
    /** In metres. Ground that may have drifted farther is no longer known. */
    private static final double MOST_DRIFT = 0.1;
    /** In metres. The gate has kept so much free around where the vehicle stood. */
    private static final double AROUND_TRACK = 0.02;

    private final Chassis chassis;
    private final Map<String, Deque<Evidence>> byLaser = new HashMap<>();

    ClearedGround(Chassis chassis) {
        this.chassis = chassis;
    }

    /** The newest scan of a laser is always among those that are kept. */
    void add(String laser, Evidence evidence) {
        Deque<Evidence> scans = byLaser.computeIfAbsent(laser, _ -> new ArrayDeque<>());
        if (scans.size() > 1) {
            Evidence newest = scans.removeFirst();
            if (newest.view().time() - scans.getFirst().view().time() >= PERIOD) {
                scans.addFirst(newest);
            }
        }
        scans.addFirst(evidence);
        while (evidence.view().time() - scans.getLast().view().time() > LASTS) {
            scans.removeLast();
        }
    }

    boolean contains(Point place, PoseEstimate vehicle) {
        return byLaser.values().stream()
                .anyMatch(scans -> scans.stream()
                        .takeWhile(scan -> scan == scans.getFirst()
                                || vehicle.driftSince(scan.view().vehicle(), place) <= MOST_DRIFT)
                        .anyMatch(scan -> wasStoodOn(place, scan.view()) || wasSwept(place, scan)));
    }

    /** Of each laser. */
    Stream<Evidence> newest() {
        return byLaser.values().stream().map(Deque::getFirst);
    }

    private boolean wasStoodOn(Point place, LaserView view) {
        Point local = view.vehicle().pose().toLocal(place);
        return chassis.clearance(local.x(), local.y()) <= AROUND_TRACK;
    }

    private static boolean wasSwept(Point place, Evidence scan) {
        Point scanned = scan.view().plane().scanned(place);
        int beam = scan.view().beamTowards(scanned);
        double range = scanned.length();
        return beam != LaserView.NONE
                && (scan.hasReturnBeyond(beam, range) || scan.isSilentBetween(beam, range, range));
    }
}
