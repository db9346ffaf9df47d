package org.sightline.ros.internal.log;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sightline.ros.internal.message.Definitions;
import org.sightline.ros.internal.message.MessageType;
import org.sightline.ros.internal.message.Wire;
import org.sightline.ros.internal.message.WireReader;
import org.sightline.streams.internal.kinds.Message;

/** A topic of a log, with all that it takes to read its messages. */
public final class Topic {
    public static final String ROS1 = "ros1";
    public static final String CDR = "cdr";
    public static final String JSON = "json";
    /** The key of the metadata that tells ROS 2 how to publish a topic. */
    public static final String QOS = "offered_qos_profiles";

    private final String name;
    private final Schema schema;
    private final String encoding;
    private final Map<String, String> metadata;
    private Optional<MessageType> layout = Optional.empty();

    /**
     * The definition of a type.
     *
     * @param encoding such as {@code ros2msg}; empty where the log has no definition
     */
    public record Schema(String type, String encoding, byte[] data) {
        public static Schema of(MessageType type) {
            return new Schema(
                    MessageType.ros2Name(type.typeName()),
                    "ros2msg",
                    type.definition().getBytes(StandardCharsets.UTF_8));
        }

        /** For messages that are kept as JSON, which describes itself. */
        public static Schema ofJson(String type) {
            return new Schema(type, "jsonschema", "{\"type\": \"object\"}".getBytes(StandardCharsets.UTF_8));
        }

        /** For a type whose definition was not recorded. */
        static Schema named(String type) {
            return Definitions.builtIn(type).map(Schema::of).orElse(new Schema(type, "", new byte[0]));
        }
    }

    public Topic(String name, Schema schema, String encoding, Map<String, String> metadata) {
        this.name = name;
        this.schema = schema;
        this.encoding = encoding;
        this.metadata = metadata;
    }

    /** A name with the slash that users may leave out. */
    public static String absolute(String name) {
        return name.startsWith("/") ? name : "/" + name;
    }

    public String name() {
        return name;
    }

    public Schema schema() {
        return schema;
    }

    public String encoding() {
        return encoding;
    }

    public Map<String, String> metadata() {
        return metadata;
    }

    /** Whether {@link #decode} has a definition to go by. */
    public boolean isDefined() {
        return encoding.equals(JSON) || hasRosSchema() && (encoding.equals(ROS1) || encoding.equals(CDR));
    }

    /** @throws IllegalArgumentException with the cause */
    public synchronized MessageType layout() {
        if (layout.isEmpty()) {
            layout = hasRosSchema() && schema.data.length > 0
                    ? Optional.of(Definitions.parse(schema.type, new String(schema.data, StandardCharsets.UTF_8)))
                    : Definitions.builtIn(schema.type).filter(_ -> encoding.equals(CDR));
        }
        return layout.or(() -> Optional.of(new MessageType(MessageType.shortName(schema.type), List.of()))
                        .filter(_ -> isDefined()))
                .orElseThrow(() -> new IllegalArgumentException("its definition was not recorded"));
    }

    /** @throws IllegalArgumentException with the cause */
    public Message decode(ByteBuffer data) {
        return switch (encoding) {
            case ROS1 -> WireReader.ros1(layout(), data);
            case CDR -> WireReader.cdr(layout(), data);
            case JSON -> json(data);
            default -> throw new IllegalArgumentException("the encoding " + encoding + " is not supported");
        };
    }

    private static Message json(ByteBuffer data) {
        try {
            return Wire.read(StandardCharsets.UTF_8.decode(data.duplicate()).toString());
        } catch (IOException e) {
            throw new IllegalArgumentException("it is no JSON object", e);
        }
    }

    private boolean hasRosSchema() {
        return schema.encoding.equals("ros1msg") || schema.encoding.equals("ros2msg");
    }
}
