package org.sightline.safety.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Point;
import org.sightline.streams.internal.Pace;
import org.sightline.streams.internal.scans.LaserPose;

/** What all of a vehicle's lasers have seen. Each has a {@link LaserMemory} of its own, whatever the others' rates. */
public final class Obstacles {
    private final double reach;
    private final double keep;
    private final Map<String, LaserMemory> byLaser = new LinkedHashMap<>();
    private double lane = Double.POSITIVE_INFINITY;
    private Pace pace = Pace.START;
    private boolean hasPoses;

    /** Takes in what lies within a reach, and keeps what lies within a distance. */
    public Obstacles(double reach, double keep) {
        this.reach = reach;
        this.keep = keep;
    }

    /**
     * Takes a scan's own pose for exact. One without a pose cannot be joined to others, so it takes the place of its
     * laser's last, until the first pose comes.
     */
    public void add(Scan scan) {
        pace = pace.after(scan);
        if (hasPoses != scan.pose().isPresent()) {
            hasPoses = !hasPoses;
            byLaser.clear();
        } else if (!hasPoses) {
            byLaser.remove(scan.topic());
        }
        add(
                scan.topic(),
                new LaserView(
                        scan,
                        new PoseEstimate(LaserPose.of(scan).vehicle(), 0, 0),
                        pace.elapsed(),
                        0,
                        Optional.empty()));
    }

    public List<Point> near(Point place, double distance) {
        return byLaser.values().stream()
                .flatMap(memory -> memory.places(place, distance))
                .toList();
    }

    /** From now on, what passes under a tilted beam is kept only so far to either side of the laser. */
    void keepLowThingsWithin(double halfWidth) {
        lane = halfWidth;
    }

    Evidence add(String laser, LaserView view) {
        LaserMemory own = byLaser.computeIfAbsent(laser, _ -> new LaserMemory());
        Evidence evidence = own.weigh(view, reach);
        own.forgetByOwn(evidence, reach, keep, lane);
        own.remember(evidence);
        byLaser.values().stream().filter(other -> other != own).forEach(other -> other.forgetByOther(evidence, reach));
        return evidence;
    }

    /** What may lie within a distance of the vehicle. */
    Stream<Obstacle> around(PoseEstimate vehicle, double distance) {
        return byLaser.values().stream().flatMap(memory -> memory.around(vehicle, distance));
    }
}
