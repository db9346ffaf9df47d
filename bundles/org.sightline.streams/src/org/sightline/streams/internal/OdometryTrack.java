package org.sightline.streams.internal;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.sightline.geometry.Pose;

/** Odometry poses by time, and the moves between any two times. */
public final class OdometryTrack {
    private final NavigableMap<Double, Pose> poses = new TreeMap<>();

    /** Of several poses with one time, the last counts. */
    public void add(double time, Pose pose) {
        if (Double.isFinite(time)) {
            poses.put(time, pose);
        }
    }

    /** Bounds the memory of a track that goes on. */
    public void forgetBefore(double time) {
        poses.headMap(time).clear();
    }

    public boolean isEmpty() {
        return poses.size() < 2;
    }

    public boolean covers(double time) {
        return time >= poses.firstKey() - 1 && time <= poses.lastKey() + 1;
    }

    /** In the vehicle's frame at the first time. Outside the track, the vehicle stands still. */
    public Pose move(double from, double to) {
        return isEmpty() || from == to ? Pose.ORIGIN : at(from).to(at(to));
    }

    /** Between the two poses around a time. The track must have a pose. */
    public Pose at(double time) {
        double within = Math.clamp(time, poses.firstKey(), poses.lastKey());
        Map.Entry<Double, Pose> before = poses.floorEntry(within);
        Map.Entry<Double, Pose> after = poses.ceilingEntry(within);
        double share = after.getKey().equals(before.getKey())
                ? 0
                : (within - before.getKey()) / (after.getKey() - before.getKey());
        Pose move = before.getValue().to(after.getValue());
        return before.getValue().then(new Pose(move.position().times(share), move.heading() * share));
    }
}
