package org.sightline.ros.internal.samples;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sightline.ros.internal.message.MessageType;

/** The types of message that become samples or place them. */
public enum Kind {
    SCAN("sensor_msgs/LaserScan", "/scan"),
    ODOMETRY("nav_msgs/Odometry", "/odom"),
    IMU("sensor_msgs/Imu", "/imu"),
    FIX("sensor_msgs/NavSatFix", "/fix"),
    ECHO("sensor_msgs/Range", "/range"),
    SIGHTING("sightline_msgs/Sighting", "/sightings"),
    TRANSFORMS("tf2_msgs/TFMessage", "/tf");

    private static final Map<String, Kind> BY_TYPE =
            Stream.of(values()).collect(Collectors.toMap(Kind::type, kind -> kind));

    private final String type;
    private final String usualTopic;

    Kind(String type, String usualTopic) {
        this.type = type;
        this.usualTopic = usualTopic;
    }

    public static Optional<Kind> of(String type) {
        return Optional.ofNullable(BY_TYPE.get(MessageType.shortName(type)));
    }

    /** Whether a topic carries transforms that hold for ever. */
    public static boolean isStatic(String topic) {
        return topic.endsWith("tf_static");
    }

    public String type() {
        return type;
    }

    public String usualTopic() {
        return usualTopic;
    }

    /** Whether its topics are rivals, of which one is read, and not parts of a whole like the sonars of a ring. */
    public boolean isExclusive() {
        return ordinal() <= FIX.ordinal();
    }
}
