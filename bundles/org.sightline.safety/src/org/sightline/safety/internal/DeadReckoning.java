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
    /** The share of each distance and each turn by which odometry is taken to be wrong. */
    private static final double ODOMETRY_ERROR = 0.01;
    /** The same for how a vehicle follows its commands. */
    private static final double COMMAND_ERROR = 0.1;
    /** In radians for each metre, from wheels that slip unequally. */
    private static final double VEERING = Math.toRadians(0.5);
    /** In seconds. A stamp that steps back farther is from a clock that was set. */
    private static final double HISTORY = 2;

    /** In metres and in radians. A pose that moves so much more than the vehicle can has been set anew. */
    private static final double JUMP = 0.25;

    private final Chassis chassis;
    private OdometryTrack odometry = new OdometryTrack();
    private final NavigableMap<Double, PoseEstimate> byCommands = new TreeMap<>();
    private DriveCommand commanded = DriveCommand.STILL;
    /** Where the frame of the vehicle's own poses lies in this one. */
    private Optional<Pose> frame = Optional.empty();
    /** The pose of the newest scan. The odometry, whose frame may be another, adds only the motion since. */
    private Odometry anchor = new Odometry(Double.NaN, Pose.ORIGIN);

    private Pose lastScanPose = Pose.ORIGIN;
    private Optional<Pose> lastOdometry = Optional.empty();
    private boolean areScansPosed;
    private double odometryStamp = Double.NaN;
    private PoseEstimate latest = PoseEstimate.START;
    private double latestStamp = Double.NaN;
    private double latestTime = Double.NEGATIVE_INFINITY;

    DeadReckoning(Chassis chassis) {
        this.chassis = chassis;
    }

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
        if (lastOdometry
                .filter(last -> isJump(last, sample.pose(), sample.time() - odometryStamp, taken))
                .isPresent()) {
            odometry = new OdometryTrack();
            anchor = new Odometry(sample.time(), latest.pose());
            if (!areScansPosed) {
                layFrame(sample.pose(), latest.pose());
            }
        }
        lastOdometry = Optional.of(sample.pose());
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
        Pose given = LaserPose.of(scan).vehicle();
        // Transforms that have stalled give the same pose again, while the odometry may move on.
        boolean isRepeated = areScansPosed && lastOdometry.isPresent() && isNone(lastScanPose.to(given));
        if (frame.isPresent() && !isRepeated) {
            Pose expected = locate(scan.time(), taken).pose();
            if (!areScansPosed || isJump(expected, inThisFrame(given, taken), scan.time() - latestStamp, taken)) {
                layFrame(given, expected);
            }
        }
        areScansPosed = true;
        lastScanPose = given;
        Pose pose = isRepeated ? locate(scan.time(), taken).pose() : inThisFrame(given, taken);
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
            layFrame(pose, locate(Double.NaN, taken).pose());
        }
        return frame.orElseThrow().then(pose);
    }

    /** From now on, a pose of the vehicle's own is one of this frame. */
    private void layFrame(Pose own, Pose here) {
        frame = Optional.of(here.then(own.to(Pose.ORIGIN)));
    }

    /** By the time between the stamps, or else since the latest estimate. */
    private boolean isJump(Pose from, Pose to, double byStamps, double taken) {
        double seconds = Math.abs(byStamps) > 0 ? Math.abs(byStamps) : Math.abs(taken - latestTime);
        double bounded = Math.min(seconds, HISTORY);
        Pose move = from.to(to);
        return move.position().length() > JUMP + chassis.maxSpeed() * bounded
                || Math.abs(Angles.wrap(move.heading())) > JUMP + chassis.maxYawRate() * bounded;
    }

    private static boolean isNone(Pose move) {
        return move.position().length() + Math.abs(Angles.wrap(move.heading())) < 1e-9;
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
