package org.sightline.ros.internal.message;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sightline.streams.internal.kinds.Message;

/** Reads a serialised message. A fault is an {@link IllegalArgumentException} with its cause. */
public final class WireReader {
    private static final int MAX_VALUES = 2_000_000;

    /** Signed bytes are numbers in an array up to this length, which is one that is plotted. */
    private static final int SHORT = 16;

    private final ByteBuffer in;
    /** The largest boundary that values are padded to: 1 in ROS 1, which pads nothing. */
    private final int alignment;

    private int values;

    private WireReader(ByteBuffer in, int alignment) {
        this.in = in;
        this.alignment = alignment;
    }

    public static Message ros1(MessageType type, ByteBuffer bytes) {
        return new WireReader(bytes.slice().order(ByteOrder.LITTLE_ENDIAN), 1).read(type);
    }

    /** ROS 2's encoding, with its four bytes of header. */
    public static Message cdr(MessageType type, ByteBuffer bytes) {
        if (bytes.remaining() < 4) {
            throw new IllegalArgumentException("it ends in its CDR header");
        }
        int kind = bytes.get(bytes.position() + 1);
        if (!Set.of(0, 1, 6, 7).contains(kind)) {
            throw new IllegalArgumentException("CDR encapsulation " + kind + " is not supported");
        }
        ByteBuffer body = bytes.slice(bytes.position() + 4, bytes.remaining() - 4);
        return new WireReader(
                        body.order(kind % 2 == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN), kind < 6 ? 8 : 4)
                .read(type);
    }

    private Message read(MessageType type) {
        if (type.fields().isEmpty() && alignment > 1) {
            reach(1, 1).get();
        }
        Map<String, Object> fields =
                LinkedHashMap.newLinkedHashMap(type.fields().size());
        for (MessageType.Field field : type.fields()) {
            fields.put(field.name(), field.length() == MessageType.Field.SCALAR ? one(field.type()) : many(field));
        }
        return new Message(fields);
    }

    private Object one(FieldType type) {
        if (++values > MAX_VALUES) {
            throw new IllegalArgumentException("it has more than " + MAX_VALUES + " values");
        }
        if (type instanceof MessageType inner) {
            return read(inner);
        }
        Primitive primitive = (Primitive) type;
        reach(primitive.size(), 1);
        return switch (primitive) {
            case BOOL -> Boolean.valueOf(in.get() != 0);
            case INT8 -> Long.valueOf(in.get());
            case UINT8 -> Long.valueOf(Byte.toUnsignedLong(in.get()));
            case INT16 -> Long.valueOf(in.getShort());
            case UINT16 -> Long.valueOf(Short.toUnsignedLong(in.getShort()));
            case INT32 -> Long.valueOf(in.getInt());
            case UINT32 -> Long.valueOf(Integer.toUnsignedLong(in.getInt()));
            case INT64, UINT64 -> Long.valueOf(in.getLong());
            case FLOAT32 -> Double.valueOf(in.getFloat());
            case FLOAT64 -> Double.valueOf(in.getDouble());
            case STRING -> {
                byte[] letters = bytes(Integer.toUnsignedLong(in.getInt()));
                int length = alignment > 1 ? Math.max(letters.length - 1, 0) : letters.length;
                yield new String(letters, 0, length, StandardCharsets.UTF_8);
            }
        };
    }

    private Object many(MessageType.Field field) {
        long count = field.length() >= 0
                ? field.length()
                : Integer.toUnsignedLong(reach(4, 1).getInt());
        FieldType type = field.type();
        if (type == Primitive.FLOAT32) {
            FloatBuffer floats = reach(4, count).asFloatBuffer();
            float[] array = new float[(int) count];
            floats.get(array);
            in.position(in.position() + 4 * array.length);
            return array;
        }
        if (type == Primitive.FLOAT64) {
            DoubleBuffer doubles = reach(8, count).asDoubleBuffer();
            double[] array = new double[(int) count];
            doubles.get(array);
            in.position(in.position() + 8 * array.length);
            return array;
        }
        if (type == Primitive.UINT8 || type == Primitive.INT8 && count > SHORT) {
            return bytes(count);
        }
        List<Object> items = new ArrayList<>();
        for (long i = 0; i < count; i++) {
            items.add(one(type));
        }
        return items;
    }

    private byte[] bytes(long count) {
        reach(1, count);
        byte[] array = new byte[(int) count];
        in.get(array);
        return array;
    }

    /** Skips the padding before some values of a size, and checks that they are there. */
    private ByteBuffer reach(int size, long count) {
        int padding = count == 0 ? 0 : -in.position() & Math.min(size, alignment) - 1;
        if (padding + size * count > in.remaining()) {
            throw new IllegalArgumentException("it is shorter than its definition");
        }
        return in.position(in.position() + padding);
    }
}
