package org.sightline.ros.internal.message;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.sightline.streams.internal.kinds.Message;

/** The layout of a message. Its name has two parts, as in {@code sensor_msgs/LaserScan}. */
public record MessageType(String typeName, List<Field> fields) implements FieldType {
    private static final Field VARIANCE = new Field("variance", Primitive.FLOAT32, Field.SCALAR);

    /**
     * One field.
     *
     * @param length that of a fixed array, or else {@link #SCALAR} or {@link #SEQUENCE}
     */
    public record Field(String name, FieldType type, int length) {
        public static final int SCALAR = -1;
        public static final int SEQUENCE = -2;
    }

    /** The two-part name of a type that is spelt in any generation's way. */
    public static String shortName(String name) {
        return name.equals("tf/tfMessage") ? "tf2_msgs/TFMessage" : name.replace("/msg/", "/");
    }

    public static String ros2Name(String name) {
        return shortName(name).replace("/", "/msg/");
    }

    /**
     * The same fields for ROS 2, whose header has no sequence number. Its Range ends in a variance from Iron on, which
     * earlier releases pass over.
     */
    public MessageType forRos2() {
        return forRos2(new HashMap<>());
    }

    /** Whether it has a place for every value of a message from either generation, but for a header's sequence. */
    public boolean holds(Message message) {
        return message.fields().entrySet().stream()
                .allMatch(given -> given.getKey().equals("seq") && typeName.equals("std_msgs/Header")
                        || fields.stream()
                                .anyMatch(field -> (field.name.equals(given.getKey())
                                                || inRos1(field.name).equals(given.getKey()))
                                        && !(field.type instanceof MessageType inner
                                                && given.getValue() instanceof Message part
                                                && !inner.holds(part))));
    }

    /** The name of a field as ROS 1's rosbridge spells it. */
    static String inRos1(String field) {
        return switch (field) {
            case "sec" -> "secs";
            case "nanosec" -> "nsecs";
            default -> field;
        };
    }

    /** Its definition and those that it depends on, joined as recordings hold them. */
    public String definition() {
        Map<String, String> texts = new LinkedHashMap<>();
        describe(texts);
        return texts.entrySet().stream()
                .map(text -> (text.getKey().equals(typeName) ? "" : "=".repeat(80) + "\nMSG: " + text.getKey() + "\n")
                        + text.getValue())
                .collect(Collectors.joining());
    }

    private MessageType forRos2(Map<String, MessageType> done) {
        if (!done.containsKey(typeName)) {
            List<Field> kept = fields.stream()
                    .filter(field -> !(typeName.equals("std_msgs/Header") && field.name.equals("seq")))
                    .map(field -> field.type instanceof MessageType inner
                            ? new Field(field.name, inner.forRos2(done), field.length)
                            : field)
                    .collect(Collectors.toCollection(ArrayList::new));
            if (typeName.equals("sensor_msgs/Range") && !kept.contains(VARIANCE)) {
                kept.add(VARIANCE);
            }
            done.put(typeName, new MessageType(typeName, List.copyOf(kept)));
        }
        return done.get(typeName);
    }

    private void describe(Map<String, String> texts) {
        if (texts.containsKey(typeName)) {
            return;
        }
        StringBuilder text = new StringBuilder();
        for (Field field : fields) {
            String brackets = field.length == Field.SCALAR
                    ? ""
                    : field.length == Field.SEQUENCE ? "[]" : "[" + field.length + "]";
            // ROS 2 allows no capitals in the name of a field.
            text.append(field.type.typeName() + brackets + " " + field.name.toLowerCase(Locale.ROOT) + "\n");
        }
        texts.put(typeName, text.toString());
        for (Field field : fields) {
            if (field.type instanceof MessageType inner) {
                inner.describe(texts);
            }
        }
    }
}
