package org.sightline.ros.internal.message;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.sightline.streams.internal.kinds.Message;

/** Serialises a message for ROS 2. A field that the message lacks is written as zero or empty. */
public final class CdrWriter {
    private static final int HEADER = 4;

    private ByteBuffer out =
            ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN).put(new byte[] {0, 1, 0, 0});

    private CdrWriter() {}

    public static ByteBuffer write(MessageType type, Message message) {
        CdrWriter writer = new CdrWriter();
        writer.one(type, message);
        return writer.out.flip();
    }

    private void one(FieldType type, Object value) {
        if (type instanceof Primitive primitive) {
            primitive(primitive, value);
        } else if (type instanceof MessageType inner) {
            Message message = value instanceof Message given ? given : Message.EMPTY;
            if (inner.fields().isEmpty()) {
                room(1, 1).put((byte) 0);
            }
            for (MessageType.Field field : inner.fields()) {
                Object content = message.fields()
                        .getOrDefault(
                                field.name(),
                                message.fields().getOrDefault(MessageType.inRos1(field.name()), Message.EMPTY));
                if (field.length() == MessageType.Field.SCALAR) {
                    one(field.type(), content);
                } else {
                    many(field, content);
                }
            }
        }
    }

    private void many(MessageType.Field field, Object content) {
        int given = content instanceof List<?> list
                ? list.size()
                : content.getClass().isArray() ? java.lang.reflect.Array.getLength(content) : 0;
        if (field.length() == MessageType.Field.SEQUENCE) {
            room(4, 1).putInt(given);
        }
        if (content instanceof byte[] bytes) {
            room(1, given).put(bytes);
            return;
        }
        for (int i = 0; i < (field.length() >= 0 ? field.length() : given); i++) {
            one(
                    field.type(),
                    i >= given
                            ? Message.EMPTY
                            : switch (content) {
                                case float[] floats -> Float.valueOf(floats[i]);
                                case double[] doubles -> Double.valueOf(doubles[i]);
                                default -> Objects.requireNonNullElse(((List<?>) content).get(i), Message.EMPTY);
                            });
        }
    }

    private void primitive(Primitive type, Object value) {
        Number number = value instanceof Number given ? given : Integer.valueOf(Boolean.TRUE.equals(value) ? 1 : 0);
        room(type.size(), 1);
        switch (type) {
            case BOOL, INT8, UINT8 -> out.put(number.byteValue());
            case INT16, UINT16 -> out.putShort(number.shortValue());
            case INT32, UINT32 -> out.putInt((int) number.longValue());
            case INT64, UINT64 -> out.putLong(number.longValue());
            case FLOAT32 -> out.putFloat(number.floatValue());
            case FLOAT64 -> out.putDouble(number.doubleValue());
            case STRING -> {
                byte[] letters = (value instanceof String text ? text : "").getBytes(StandardCharsets.UTF_8);
                out.putInt(letters.length + 1);
                room(1, letters.length + 1).put(letters).put((byte) 0);
            }
        }
    }

    /** Pads up to some values of a size, and makes room for them. */
    private ByteBuffer room(int size, int count) {
        int padding = HEADER - out.position() & size - 1;
        if (out.remaining() < padding + size * count) {
            out = ByteBuffer.allocate(2 * out.capacity() + size * count)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(out.flip());
        }
        return out.position(out.position() + padding);
    }
}
