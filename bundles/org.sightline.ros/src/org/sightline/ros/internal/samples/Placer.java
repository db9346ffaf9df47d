package org.sightline.ros.internal.samples;

import java.util.Optional;
import java.util.regex.Pattern;
import org.sightline.core.Monitor;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Pose;
import org.sightline.streams.internal.Selection;
import org.sightline.streams.internal.kinds.Message;
import org.sightline.streams.internal.kinds.Transform;
import org.sightline.streams.internal.scans.LaserPose;

/** Finds a sensor's mount and pose among the transforms. */
final class Placer {
    /** In seconds. A vehicle whose motion has not been heard of for longer has no known pose. */
    private static final double STALE = 1;

    private static final Pattern BASE = Pattern.compile("(.*/)?base_(link|footprint)");

    private final FrameTree tree;
    private final Selection selection;
    /** The frame that the odometry follows. */
    private String driven = "";

    private String fixed;

    /** What is known of a sensor's place. The pose is that of the sensor. */
    record Place(Optional<Mount> mount, Optional<Pose> pose) {}

    Placer(FrameTree tree, Selection selection) {
        this.tree = tree;
        this.selection = selection;
        fixed = selection.frame().equals(Selection.SMOOTH)
                ? ""
                : selection.frame().replaceFirst("^/", "");
    }

    Placer with(FrameTree other) {
        Placer placer = new Placer(other, selection);
        placer.driven = driven;
        return placer;
    }

    Placer copy() {
        Placer placer = with(tree.copy());
        placer.fixed = fixed;
        return placer;
    }

    FrameTree tree() {
        return tree;
    }

    void addOdometry(Message odometry, double time, Transform pose) {
        String child = odometry.frame("child_frame_id");
        driven = child.isEmpty() ? "base_link" : child;
        tree.addOdometry(odometry.frame().isEmpty() ? "odom" : odometry.frame(), driven, time, pose);
    }

    /** Whether later transforms would not change a sensor's place at a time. */
    boolean isSettled(String frame, double time) {
        return tree.hasReached(isJoined(frame) ? frame : driven, time);
    }

    /** Where a sensor sits in the base frame, if the transforms say. */
    Optional<Transform> mount(String frame, double time) {
        return base(frame).flatMap(base -> tree.between(base, frame, time));
    }

    Transform gyro(String frame, double time) {
        return selection
                .mounts()
                .gyro()
                .map(Transform::of)
                .or(() -> mount(frame, time))
                .orElse(Transform.IDENTITY);
    }

    Place laser(String frame, String topic, double time, Monitor monitor) {
        Optional<Mount> given = selection.mounts().laser(frame, topic);
        if (base(frame).isEmpty() && isJoined(frame)) {
            // The laser is tracked by itself, as in a scan matcher's or a hand-held recording.
            Optional<Mount> tracked = inFixed(frame, time, monitor).map(Transform::mount);
            Optional<Mount> tilt = tracked.filter(each -> Math.abs(each.roll())
                                    + Math.abs(each.pitch())
                                    + Math.abs(each.position().z())
                            > 1e-9)
                    .map(each -> Mount.above(each.position().z(), 0).tilted(each.roll(), each.pitch()));
            return new Place(given.or(() -> tilt), tracked.map(LaserPose::onVehicle));
        }
        Optional<Mount> mount = given.or(() -> mount(frame, time).map(Transform::mount));
        Optional<Pose> vehicle =
                inFixed(base(frame).orElse(driven), time, monitor).map(Transform::pose);
        if (mount.isEmpty() && vehicle.isPresent()) {
            monitor.warn("No transform places the laser (frame \"" + frame
                    + "\") on the vehicle, so it was taken to sit at the"
                    + " origin and face ahead. --vehicle gives its mount.");
        }
        return new Place(
                mount,
                vehicle.map(pose -> pose.then(mount.map(LaserPose::onVehicle).orElse(Pose.ORIGIN))));
    }

    private static boolean isBase(String frame) {
        return frame.contains("base_") && BASE.matcher(frame).matches();
    }

    private boolean isJoined(String frame) {
        return tree.lineage(frame).size() > 1;
    }

    /** The vehicle's frame above a sensor's: the footprint where there is one, since that lies on the ground. */
    private Optional<String> base(String frame) {
        for (String base : tree.lineage(frame).reversed()) {
            if (base.equals(driven) || isBase(base)) {
                String footprint = base.endsWith("base_link")
                        ? base.substring(0, base.length() - "link".length()) + "footprint"
                        : base;
                return Optional.of(tree.lineage(footprint).contains(base) ? footprint : base);
            }
        }
        return Optional.empty();
    }

    private Optional<Transform> inFixed(String frame, double time, Monitor monitor) {
        String root = selection.frame().equals(Selection.SMOOTH)
                ? tree.movesIn(frame)
                : tree.lineage(frame).getLast();
        if (fixed.isEmpty() && !root.equals(frame) && !isBase(root)) {
            // It stays, so that poses do not jump when a localiser starts later.
            fixed = root;
        }
        if (fixed.isEmpty()) {
            return Optional.empty();
        }
        Optional<Transform> found = tree.between(fixed, frame, time).filter(_ -> tree.staleness(frame, time) <= STALE);
        if (found.isEmpty()) {
            monitor.warn(
                    "Some scans have no pose, since no recent transform leads from \"" + fixed + "\" to the vehicle.");
        }
        return found;
    }
}
