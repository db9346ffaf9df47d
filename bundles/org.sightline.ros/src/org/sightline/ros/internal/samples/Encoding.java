package org.sightline.ros.internal.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sightline.core.internal.Limits;
import org.sightline.core.stream.Echo;
import org.sightline.core.stream.Fix;
import org.sightline.core.stream.Imu;
import org.sightline.core.stream.Odometry;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.Scan;
import org.sightline.core.stream.Sighting;
import org.sightline.core.stream.Velocity;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point3;
import org.sightline.geometry.Pose;
import org.sightline.ros.internal.message.Message;
import org.sightline.streams.internal.scans.LaserPose;

/** From samples to the ROS 2 messages that read back as the same samples. It remembers the mounts it has told of. */
public final class Encoding {
    public static final String STATIC_TOPIC = "/tf_static";

    private static final String FIXED = "odom";
    public static final String BASE = "base_link";

    private final Map<String, Mount> mounts = new LinkedHashMap<>();
    private final Set<String> moving = new HashSet<>();
    private final Consumer<String> warnings;
    /** It waits for the odometry, with which it shares a message. */
    private Optional<Velocity> velocity = Optional.empty();

    /** A message for a topic. */
    public record Published(String topic, Kind kind, Message message) {}

    public Encoding(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Stamped with a time, in the order in which to send them. */
    public List<Published> of(Sample sample, double time) {
        List<Published> messages = new ArrayList<>();
        switch (sample) {
            case Scan scan -> addScan(scan, time, messages);
            case Velocity next -> velocity = Optional.of(next);
            case Odometry odometry -> {
                Message message = odometry(odometry.pose(), time);
                velocity.ifPresent(each -> message.fields()
                        .put("twist", Message.of("twist", twist(each.speed(), each.sideways(), each.yawRate()))));
                velocity = Optional.empty();
                messages.add(usual(Kind.ODOMETRY, message));
            }
            case Imu imu -> messages.add(usual(Kind.IMU, imu(imu, time)));
            case Fix fix ->
                messages.add(usual(
                        Kind.FIX,
                        Message.of(
                                "header",
                                header(time, "gnss"),
                                "status",
                                Message.of("status", 0, "service", 1),
                                "latitude",
                                Math.toDegrees(fix.latitude()),
                                "longitude",
                                Math.toDegrees(fix.longitude()),
                                "altitude",
                                fix.altitude())));
            case Sighting seen ->
                messages.add(usual(
                        Kind.SIGHTING,
                        Message.of(
                                "header",
                                header(time, BASE),
                                "id",
                                seen.id(),
                                "bearing",
                                seen.bearing(),
                                "range",
                                seen.range())));
            case Echo echo -> {
                String frame = name(echo.sensor());
                echo.mount().ifPresent(mount -> mount(frame, mount, time, messages));
                messages.add(usual(
                        Kind.ECHO,
                        Message.of(
                                "header",
                                header(time, frame),
                                "field_of_view",
                                echo.fieldOfView(),
                                "min_range",
                                0,
                                "max_range",
                                Float.MAX_VALUE,
                                "range",
                                echo.isTooNear() && !echo.isTouch() ? Double.NEGATIVE_INFINITY : echo.range())));
            }
            default -> {}
        }
        return messages;
    }

    public static Message header(double time, String frame) {
        long nanos = nanos(time);
        return Message.of(
                "stamp", Message.of("sec", nanos / 1_000_000_000, "nanosec", nanos % 1_000_000_000), "frame_id", frame);
    }

    /** The message that fixes one frame to another. */
    public static Message staticTransform(String parent, String child, Mount mount, double time) {
        return Message.of("transforms", List.of(link(parent, child, time, Transform.of(mount))));
    }

    public static Message twist(double speed, double sideways, double yawRate) {
        return Message.of(
                "linear", vector(new Point3(speed, sideways, 0)), "angular", vector(new Point3(0, 0, yawRate)));
    }

    /** A time within what a ROS 2 stamp holds. */
    public static long nanos(double time) {
        double seconds = Math.floor(Math.clamp(time, 0, Integer.MAX_VALUE));
        return (long) seconds * 1_000_000_000 + Math.clamp(Math.round((time - seconds) * 1e9), 0, 999_999_999);
    }

    private void addScan(Scan scan, double time, List<Published> messages) {
        String topic = scan.topic().isEmpty() ? Kind.SCAN.usualTopic() : scan.topic();
        String frame = topic.equals(Kind.SCAN.usualTopic()) ? "laser" : name(topic);
        scan.mount().ifPresent(mount -> mount(frame, mount, time, messages));
        if (scan.pose().isPresent()) {
            // Without a mount, the pose is the laser's own.
            Message link = link(
                    FIXED,
                    scan.mount().isPresent() ? BASE : frame,
                    time,
                    Transform.of(LaserPose.of(scan).vehicle()));
            messages.add(usual(Kind.TRANSFORMS, Message.of("transforms", List.of(link))));
        }
        messages.add(new Published(topic, Kind.SCAN, scan(scan, header(time, frame))));
    }

    private static Published usual(Kind kind, Message message) {
        return new Published(kind.usualTopic(), kind, message);
    }

    private static String name(String text) {
        return text.replaceFirst("^/", "").replaceAll("\\W", "_");
    }

    /**
     * A mount is static until it changes. Each static message holds all, since a late subscriber gets only the last.
     */
    private void mount(String frame, Mount mount, double time, List<Published> messages) {
        Optional<Mount> before = Optional.ofNullable(mounts.putIfAbsent(frame, mount));
        if (before.isEmpty()) {
            List<Message> links = new ArrayList<>();
            mounts.forEach((each, place) -> links.add(link(BASE, each, time, Transform.of(place))));
            messages.add(new Published(STATIC_TOPIC, Kind.TRANSFORMS, Message.of("transforms", links)));
        } else if (!before.get().equals(mount) || moving.contains(frame)) {
            moving.add(frame);
            messages.add(usual(
                    Kind.TRANSFORMS, Message.of("transforms", List.of(link(BASE, frame, time, Transform.of(mount))))));
        }
    }

    /** ROS wants evenly spaced beams, so each goes to the nearest place in an even fan. */
    private Message scan(Scan scan, Message header) {
        List<Scan.Beam> beams = scan.beams();
        double first = beams.isEmpty() ? 0 : beams.getFirst().bearing();
        double span = beams.isEmpty() ? 0 : beams.getLast().bearing() - first;
        double[] steps = IntStream.range(1, beams.size())
                .mapToDouble(i -> beams.get(i).bearing() - beams.get(i - 1).bearing())
                .filter(step -> step > 1e-6)
                .sorted()
                .toArray();
        int gaps = steps.length == 0
                ? 0
                : (int) Math.min(
                        Arrays.stream(steps)
                                .map(each -> Math.max(Math.rint(each / steps[steps.length / 2]), 1))
                                .sum(),
                        Limits.BEAMS - 1);
        double step = gaps == 0 ? 1 : span / gaps;
        float[] ranges = new float[beams.isEmpty() ? 0 : gaps + 1];
        float[] intensities =
                new float[beams.stream().anyMatch(beam -> Double.isFinite(beam.intensity())) ? ranges.length : 0];
        Arrays.fill(ranges, Float.POSITIVE_INFINITY);
        for (int i = 0; i < beams.size(); i++) {
            Scan.Beam beam = beams.get(i);
            double place = (beam.bearing() - first) / step;
            int slot = (int) Math.round(place);
            if (Math.abs(place - slot) > 0.1) {
                warnings.accept("Beams were not evenly spaced, and were moved by up to half a step.");
            }
            float reading = (float) scan.reading(i);
            if (reading < ranges[slot] || !(ranges[slot] < Float.POSITIVE_INFINITY)) {
                ranges[slot] = reading;
            }
            if (intensities.length > 0) {
                intensities[slot] = (float) beam.intensity();
            }
        }
        return Message.of(
                "header",
                header,
                "angle_min",
                first,
                "angle_max",
                first + span,
                "angle_increment",
                step,
                "time_increment",
                0,
                "scan_time",
                0,
                "range_min",
                scan.minRange(),
                "range_max",
                Double.isNaN(scan.rangeLimit()) ? Float.MAX_VALUE : scan.rangeLimit(),
                "ranges",
                ranges,
                "intensities",
                intensities);
    }

    private static Message odometry(Pose pose, double time) {
        Transform place = Transform.of(pose);
        return Message.of(
                "header",
                header(time, FIXED),
                "child_frame_id",
                BASE,
                "pose",
                Message.of("pose", Message.of("position", vector(place.shift()), "orientation", quaternion(place))));
    }

    private static Message imu(Imu imu, double time) {
        Message message = Message.of("header", header(time, BASE));
        boolean hasAttitude = Double.isFinite(imu.roll() + imu.pitch());
        put(
                message,
                "orientation",
                hasAttitude,
                quaternion(Transform.of(Mount.above(0, 0).tilted(imu.roll(), imu.pitch()))));
        put(message, "angular_velocity", Double.isFinite(imu.turnRate().z()), vector(imu.turnRate()));
        put(message, "linear_acceleration", Double.isFinite(imu.acceleration().x()), vector(imu.acceleration()));
        return message;
    }

    private static void put(Message imu, String name, boolean isKnown, Message value) {
        double[] covariance = new double[9];
        covariance[0] = isKnown ? 0 : -1;
        imu.fields().put(name + "_covariance", covariance);
        if (isKnown) {
            imu.fields().put(name, value);
        }
    }

    private static Message link(String parent, String child, double time, Transform transform) {
        return Message.of(
                "header",
                header(time, parent),
                "child_frame_id",
                child,
                "transform",
                Message.of("translation", vector(transform.shift()), "rotation", quaternion(transform)));
    }

    private static Message vector(Point3 vector) {
        return Message.of("x", vector.x(), "y", vector.y(), "z", vector.z());
    }

    private static Message quaternion(Transform turn) {
        return Message.of("x", turn.x(), "y", turn.y(), "z", turn.z(), "w", turn.w());
    }
}
