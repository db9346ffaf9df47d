package org.sightline.planning.internal.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sightline.beacon.internal.locate.BeaconMap;
import org.sightline.beacon.internal.locate.Estimate;
import org.sightline.beacon.internal.locate.Location;
import org.sightline.beacon.internal.locate.Observation;
import org.sightline.beacon.internal.locate.Reflectors;
import org.sightline.beacon.internal.locate.Tracker;
import org.sightline.core.stream.Odometry;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.Scan;
import org.sightline.core.stream.Sighting;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.streams.internal.OdometryTrack;
import org.sightline.streams.internal.scans.LaserPose;

/** Keeps the vehicle's pose in a site from its odometry and its sightings, or the reflectors in its scans. */
final class BeaconNavigator {
    /** In seconds. Without a fix for longer, the pose is not trusted. */
    private static final double COASTING = 3;

    private static final double VAGUEST = 0.25;
    /** So many sets of sightings in a row must fit before the vehicle moves. */
    private static final int PROOF = 3;

    private final Tracker tracker;
    private final OdometryTrack odometry = new OdometryTrack();
    private final List<Observation> pending = new ArrayList<>();
    private double pendingTime = Double.NaN;
    private double stepped = Double.NaN;
    private double fixed = Double.NaN;
    private boolean hasSightings;
    private int fits;
    /** Where the odometry's frame lies in the site. */
    private Pose drift = Pose.ORIGIN;

    BeaconNavigator(List<Point> beacons, Optional<Pose> start) {
        tracker = new Tracker(new BeaconMap(beacons, Math.toRadians(0.5), 0.05, 100), 0.02, Math.toRadians(1.5), start);
    }

    void accept(Sample sample) {
        if (sample instanceof Odometry pose) {
            odometry.add(pose.time(), pose.pose());
            odometry.forgetBefore(Math.min(
                    pose.time() - 2, Double.isNaN(stepped) ? pose.time() : Math.max(stepped - 1, pose.time() - 60)));
        }
        if (!pending.isEmpty() && sample.time() > pendingTime && !odometry.isEmpty()) {
            step();
        }
        hasSightings |= sample instanceof Sighting;
        List<Sighting> seen = sample instanceof Sighting one
                ? List.of(one)
                : sample instanceof Scan scan && !hasSightings
                        ? Reflectors.in(scan, Optional.empty())
                        : List.<Sighting>of();
        Pose from = sample instanceof Scan scan
                ? LaserPose.onVehicle(LaserPose.of(scan).mount())
                : Pose.ORIGIN;
        if (!seen.isEmpty() && !odometry.isEmpty()) {
            seen.forEach(each -> pending.add(new Observation(from, each.bearing(), each.range(), -1)));
            pendingTime = sample.time();
        }
    }

    /** Where the odometry's frame lies in the site, while that is known. */
    Optional<Pose> drift(double now) {
        return Optional.of(drift).filter(_ -> fits >= PROOF && now - fixed <= COASTING);
    }

    private void step() {
        double before = Double.isNaN(stepped) ? pendingTime : stepped;
        Location location = tracker.step(
                odometry.move(before, pendingTime), Math.abs(pendingTime - before), List.copyOf(pending), () -> {});
        stepped = pendingTime;
        pending.clear();
        Optional<Estimate> sure = location.estimate()
                .filter(each -> location.state() == Location.State.TRACKED
                        && Math.hypot(each.deviation(0), each.deviation(1)) <= VAGUEST);
        if (sure.isEmpty()) {
            fits = 0;
        } else if (location.used() >= (fits < PROOF ? 3 : 1)) {
            fits++;
            fixed = stepped;
            drift = sure.get().pose().then(odometry.at(stepped).to(Pose.ORIGIN));
        }
    }
}
