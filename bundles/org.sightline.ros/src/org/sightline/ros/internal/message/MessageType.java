package org.sightline.ros.internal.message;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The layout of a message. Its name has two parts, as in {@code sensor_msgs/LaserScan}. */
public record MessageType(String typeName, List<Field> fields) implements FieldType {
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

    /** The same fields for ROS 2, whose header has no sequence number. */
    public MessageType forRos2() {
        return forRos2(new HashMap<>());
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
            done.put(
                    typeName,
                    new MessageType(
                            typeName,
                            fields.stream()
                                    .filter(field -> !(typeName.equals("std_msgs/Header") && field.name.equals("seq")))
                                    .map(field -> field.type instanceof MessageType inner
                                            ? new Field(field.name, inner.forRos2(done), field.length)
                                            : field)
                                    .toList()));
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
