package org.sightline.mapping.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.internal.scans.LaserPose;
import org.sightline.core.internal.stream.OdometryTrack;
import org.sightline.core.internal.stream.Streams;
import org.sightline.core.stream.Fix;
import org.sightline.core.stream.Imu;
import org.sightline.core.stream.Odometry;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.SampleSource;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Pose;

/** What a recording says of the vehicle's motion. */
final class Journey {
    private final List<Odometry> odometry = new ArrayList<>();
    private final List<Odometry> scanPoses = new ArrayList<>();
    private final List<Fix> fixes = new ArrayList<>();
    /** The gyro's integrated turn, by time. */
    private final NavigableMap<Double, Double> turned = new TreeMap<>();

    private double lastRate;

    static Journey of(SampleSource source, Monitor monitor) throws InputException {
        Journey journey = new Journey();
        Streams.forEach(source, monitor, journey::add);
        return journey;
    }

    List<Fix> fixes() {
        return fixes;
    }

    /** The best poses that it has: those of its scans, which a localiser may have corrected, or else its odometry. */
    List<Odometry> poses() {
        return scanPoses.size() > 1 ? scanPoses : odometry;
    }

    /** Whether the poses of its scans are more than its odometry again. */
    boolean isLocalised() {
        OdometryTrack track = new OdometryTrack();
        odometry.forEach(each -> track.add(each.time(), each.pose()));
        return !track.isEmpty()
                && scanPoses.stream()
                                .filter(each -> track.at(each.time())
                                                .position()
                                                .distance(each.pose().position())
                                        > 0.5)
                                .count()
                        > scanPoses.size() / 4;
    }

    /** Distances from the odometry, and turns from the gyro where there is one and it is wanted. */
    Motion motion(boolean usesGyro) {
        List<Odometry> poses = odometry.size() > 1 ? odometry : scanPoses;
        boolean hasGyro = usesGyro && turned.size() > 1;
        List<Motion.Step> steps = new ArrayList<>();
        for (int i = 0; i < poses.size(); i++) {
            Odometry before = poses.get(Math.max(i - 1, 0));
            Odometry after = poses.get(i);
            Pose move = before.pose().to(after.pose());
            double from = steps.isEmpty() ? after.time() : steps.getLast().time();
            double to = Math.max(from, after.time());
            boolean isMeasured = hasGyro && from >= turned.firstKey() && to <= turned.lastKey();
            steps.add(new Motion.Step(
                    to,
                    to - from,
                    move,
                    isMeasured ? turnedAt(to) - turnedAt(from) : move.heading(),
                    isMeasured || !hasGyro));
        }
        return new Motion(poses.isEmpty() ? Pose.ORIGIN : poses.getFirst().pose(), steps, hasGyro);
    }

    private void add(Sample sample) {
        if (!Double.isFinite(sample.time())) {
            return;
        }
        switch (sample) {
            case Odometry pose -> odometry.add(pose);
            case Fix fix -> fixes.add(fix);
            case Scan scan
            when scan.pose().isPresent() ->
                scanPoses.add(new Odometry(scan.time(), LaserPose.of(scan).vehicle()));
            case Imu imu
            when Double.isFinite(imu.turnRate().z()) && (turned.isEmpty() || imu.time() > turned.lastKey()) -> {
                double rate = imu.turnRate().z();
                turned.put(
                        imu.time(),
                        turned.isEmpty()
                                ? 0
                                : turned.lastEntry().getValue()
                                        + (lastRate + rate) / 2 * (imu.time() - turned.lastKey()));
                lastRate = rate;
            }
            default -> {}
        }
    }

    private double turnedAt(double time) {
        double before = turned.floorKey(time);
        double after = turned.ceilingKey(time);
        return turned.get(before)
                + (after == before ? 0 : (turned.get(after) - turned.get(before)) * (time - before) / (after - before));
    }
}
