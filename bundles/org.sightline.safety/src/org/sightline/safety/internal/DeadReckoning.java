package org.sightline.safety.internal;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.sightline.core.control.DriveCommand;
import org.sightline.core.stream.Odometry;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Angles;
import org.sightline.streams.internal.OdometryTrack;
import org.sightline.streams.internal.scans.LaserPose;

/**
 * Where the vehicle is, in a frame that never jumps. It goes by the poses of the scans and by the odometry between
 * them. Until there are any, it goes by the commands that were sent, with far larger errors.
 */
final class DeadReckoning {
    /** The share of each distance and each turn by which odometry is taken to be  wrong. */
    private static final double ODOMETRY_ERROR = 0.01;
    /** The same for how a vehicle follows its commands. */
    private static final double COMMAND_ERROR = 0.1;
    /** In radians for each metre, from wheels that slip unequally. */
    private static final double VEERING = Math.toRadians(0.5);
    /** In seconds. A stamp that steps back farther is from a clock that was set. */
    private static final double HISTORY = 2;

    private final OdometryTrack odometry = new OdometryTrack();
    private final NavigableMap<Double, PoseEstimate> byCommands = new TreeMap<>();
    private DriveCommand commanded = DriveCommand.STILL;
    /** Where the frame of the vehicle's own poses lies in this one. */
    private Optional<Pose> frame = Optional.empty();
    /** The pose of the newest scan. The odometry, whose frame may be another, adds only the motion since. */
    private Odometry anchor = new Odometry(Double.NaN, Pose.ORIGIN);

    private boolean areScansPosed;
    private double odometryStamp = Double.NaN;
    private PoseEstimate latest = PoseEstimate.START;
    private double latestStamp = Double.NaN;
    private double latestTime = Double.NEGATIVE_INFINITY;

    PoseEstimate latest() {
        return latest;
    }

    /** When the latest estimate was measured, on the gate's clock. */
    double latestTime() {
        return latestTime;
    }

    boolean areScansPosed() {
        return areScansPosed;
    }

    boolean hasOdometry() {
        return frame.isPresent();
    }

    /** The vehicle's velocity in the last seconds has lain between a command and what its momentum allows. */
    void follow(DriveCommand command, DriveCommand momentum, double seconds, double now) {
        DriveCommand mean = new DriveCommand(
                (command.speed() + momentum.speed()) / 2, (command.yawRate() + momentum.yawRate()) / 2);
        PoseEstimate last = byCommandsAt(now);
        double veering = VEERING * Math.abs(mean.speed()) * seconds;
        byCommands.put(
                now,
                new PoseEstimate(
                        last.pose().then(Chassis.arc(mean, seconds)),
                        last.positionError() + error(commanded.speed(), mean.speed(), command.speed(), seconds),
                        last.headingError()
                                + error(commanded.yawRate(), mean.yawRate(), command.yawRate(), seconds)
                                + veering));
        byCommands.headMap(now - HISTORY).clear();
        commanded = mean;
    }

    /** @param taken when it was measured, on the gate's clock */
    void add(Odometry sample, double taken) {
        odometry.add(sample.time(), sample.pose());
        odometry.forgetBefore(sample.time() - HISTORY);
        odometryStamp = sample.time();
        if (!areScansPosed) {
            advance(inThisFrame(sample.pose(), taken), sample.time(), taken);
        } else if (sample.time() > anchor.time()) {
            advance(anchor.pose().then(odometry.move(anchor.time(), sample.time())), sample.time(), taken);
        }
    }

    /** Where a scan was taken from. */
    PoseEstimate locate(Scan scan, double taken) {
        if (scan.pose().isEmpty()) {
            return locate(scan.time(), taken);
        }
        if (!areScansPosed && frame.isPresent()) {
            frame = Optional.of(locate(scan.time(), taken)
                    .pose()
                    .then(LaserPose.of(scan).vehicle().to(Pose.ORIGIN)));
        }
        areScansPosed = true;
        Pose pose = inThisFrame(LaserPose.of(scan).vehicle(), taken);
        if (!isEarlier(scan.time(), anchor.time())) {
            anchor = new Odometry(scan.time(), pose);
        }
        advance(pose, scan.time(), taken);
        return lagging(pose, scan.time());
    }

    /** Where a sample without a pose was taken from. */
    PoseEstimate locate(double stamp, double taken) {
        if (frame.isPresent()) {
            boolean isOnTrack = Double.isFinite(stamp + latestStamp);
            return lagging(isOnTrack ? latest.pose().then(odometry.move(latestStamp, stamp)) : latest.pose(), stamp);
        }
        PoseEstimate estimate = byCommandsAt(taken - Momentum.DELAY / 2);
        if (taken >= latestTime) {
            latest = estimate;
            latestTime = taken;
        }
        return estimate;
    }

    /** Its share of the way, half of what momentum leaves open, and a change that comes half a delay early or late. */
    private static double error(double before, double mean, double command, double seconds) {
        return (COMMAND_ERROR * Math.abs(mean) + Math.abs(mean - command)) * seconds
                + Math.abs(mean - before) * Momentum.DELAY / 2;
    }

    private PoseEstimate byCommandsAt(double time) {
        return Optional.ofNullable(byCommands.floorEntry(time))
                .or(() -> Optional.ofNullable(byCommands.firstEntry()))
                .map(Map.Entry::getValue)
                .orElse(PoseEstimate.START);
    }

    /** The first pose is laid on where the commands have led, so that what was seen before stays in place. */
    private Pose inThisFrame(Pose pose, double taken) {
        if (frame.isEmpty()) {
            frame = Optional.of(locate(Double.NaN, taken).pose().then(pose.to(Pose.ORIGIN)));
        }
        return frame.orElseThrow().then(pose);
    }

    private void advance(Pose pose, double stamp, double taken) {
        if (!isEarlier(stamp, latestStamp)) {
            Pose move = latest.pose().to(pose);
            double distance = move.position().length();
            latest = new PoseEstimate(
                    pose,
                    latest.positionError() + ODOMETRY_ERROR * distance,
                    latest.headingError()
                            + ODOMETRY_ERROR * Math.abs(Angles.wrap(move.heading()))
                            + VEERING * distance);
            latestStamp = stamp;
            latestTime = taken;
        }
    }

    /** A sample that is newer than the odometry has had an old pose, and starts out wrong by the motion since. */
    private PoseEstimate lagging(Pose pose, double stamp) {
        double lag = stamp > odometryStamp ? Math.min(stamp - odometryStamp, Heartbeats.LONGEST) : 0;
        return new PoseEstimate(
                pose,
                latest.positionError() - lag * Math.abs(commanded.speed()),
                latest.headingError() - lag * Math.abs(commanded.yawRate()));
    }

    private static boolean isEarlier(double stamp, double other) {
        return stamp < other && stamp > other - HISTORY;
    }
}
