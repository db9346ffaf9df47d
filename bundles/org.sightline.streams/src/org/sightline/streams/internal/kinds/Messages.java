package org.sightline.streams.internal.kinds;

import org.sightline.geometry.Point3;

/** The small ROS messages that others are built from. */
public final class Messages {
    /** The frames of the odometry and of the vehicle, as Sightline writes them. */
    public static final String FIXED = "odom";

    public static final String BASE = "base_link";

    private Messages() {}

    public static Message header(double time, String frame) {
        long nanos = nanos(time);
        return Message.of(
                "stamp", Message.of("sec", nanos / 1_000_000_000, "nanosec", nanos % 1_000_000_000), "frame_id", frame);
    }

    /** A time within what a ROS 2 stamp holds. */
    public static long nanos(double time) {
        double seconds = Math.floor(Math.clamp(time, 0, Integer.MAX_VALUE));
        return (long) seconds * 1_000_000_000 + Math.clamp(Math.round((time - seconds) * 1e9), 0, 999_999_999);
    }

    public static Message twist(double speed, double sideways, double yawRate) {
        return Message.of(
                "linear", vector(new Point3(speed, sideways, 0)), "angular", vector(new Point3(0, 0, yawRate)));
    }

    public static Message link(String parent, String child, double time, Transform transform) {
        return Message.of(
                "header",
                header(time, parent),
                "child_frame_id",
                child,
                "transform",
                Message.of("translation", vector(transform.shift()), "rotation", quaternion(transform)));
    }

    static Message vector(Point3 vector) {
        return Message.of("x", vector.x(), "y", vector.y(), "z", vector.z());
    }

    static Message quaternion(Transform turn) {
        return Message.of("x", turn.x(), "y", turn.y(), "z", turn.z(), "w", turn.w());
    }

    /** A sensor's name as that of a frame. */
    static String frame(String sensor) {
        return sensor.replaceFirst("^/", "").replaceAll("\\W", "_");
    }
}
