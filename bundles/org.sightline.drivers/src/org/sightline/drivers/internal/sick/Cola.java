package org.sightline.drivers.internal.sick;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sightline.drivers.internal.Framer;

/** The two dialects of SICK's command language: the same fields, as hexadecimal words or as big-endian bytes. */
public enum Cola {
    A {
        @Override
        public byte[] frame(byte[] payload) {
            return ByteBuffer.allocate(payload.length + 2)
                    .put(START)
                    .put(payload)
                    .put(END)
                    .array();
        }

        @Override
        public ByteBuffer payload(ByteBuffer frame) {
            return frame.slice(1, frame.limit() - 2);
        }

        @Override
        public Framer framer() {
            return new Framer(LONGEST) {
                @Override
                protected int measure(ByteBuffer bytes) {
                    if (bytes.get(0) != START) {
                        return NOISE;
                    }
                    int end = find(bytes, END, 1);
                    int restart = find(end < 0 ? bytes : bytes.slice(0, end), START, 1);
                    return restart > 0 ? DAMAGED : end + 1;
                }
            };
        }

        @Override
        Fields fields(ByteBuffer values) {
            StringTokenizer words = new StringTokenizer(Framer.text(values));
            return new Fields(size -> hexadecimal(words.nextToken(), size), words::nextToken);
        }

        @Override
        String number(int size, long value) {
            return Long.toHexString(value).toUpperCase(Locale.ROOT);
        }

        @Override
        String separator() {
            return " ";
        }
    },
    B {
        private static final int STARTS = 0x02020202;

        @Override
        public byte[] frame(byte[] payload) {
            return ByteBuffer.allocate(payload.length + 9)
                    .putInt(STARTS)
                    .putInt(payload.length)
                    .put(payload)
                    .put(parity(ByteBuffer.wrap(payload)))
                    .array();
        }

        @Override
        public ByteBuffer payload(ByteBuffer frame) {
            return frame.slice(8, frame.limit() - 9);
        }

        @Override
        public Framer framer() {
            return new Framer(LONGEST + 9) {
                @Override
                protected int measure(ByteBuffer bytes) {
                    if (bytes.limit() < 8) {
                        return bytes.get(0) == START ? INCOMPLETE : NOISE;
                    }
                    int length = bytes.getInt(4);
                    if (bytes.getInt(0) != STARTS || length < 0 || length > LONGEST) {
                        return NOISE;
                    }
                    if (bytes.limit() < length + 9) {
                        return INCOMPLETE;
                    }
                    return parity(bytes.slice(8, length)) == bytes.get(8 + length) ? length + 9 : DAMAGED;
                }
            };
        }

        @Override
        Fields fields(ByteBuffer values) {
            return new Fields(
                    size -> IntStream.range(0, size)
                            .mapToLong(_ -> values.get() & 0xFF)
                            .reduce(0, (high, low) -> high << 8 | low),
                    () -> {
                        byte[] name = new byte[5];
                        values.get(name);
                        return new String(name, StandardCharsets.ISO_8859_1);
                    });
        }

        @Override
        String number(int size, long value) {
            return Framer.text(ByteBuffer.allocate(Long.BYTES).putLong(value).slice(Long.BYTES - size, size));
        }

        @Override
        String separator() {
            return "";
        }
    };

    private static final byte START = 2;
    private static final byte END = 3;
    private static final int LONGEST = 1 << 17;

    /**
     * The fields of a telegram, taken in order.
     *
     * @param number gives the next unsigned number of so many bytes
     * @param name gives the next name of a channel
     */
    record Fields(IntToLongFunction number, Supplier<String> name) {
        long next(int size) {
            return number.applyAsLong(size);
        }

        void skip(int... sizes) {
            Arrays.stream(sizes).forEach(this::next);
        }
    }

    public abstract byte[] frame(byte[] payload);

    public abstract ByteBuffer payload(ByteBuffer frame);

    public abstract Framer framer();

    abstract Fields fields(ByteBuffer values);

    /** An unsigned number of so many bytes as it stands in a telegram, with a character for each byte sent. */
    abstract String number(int size, long value);

    /** What stands between two fields. */
    abstract String separator();

    /** The string that some fields start with, after its length. It is empty where they hold none. */
    String string(String fields) {
        Matcher start =
                Pattern.compile(this == A ? "(\\p{XDigit}{1,4}) " : "(?s)(..)").matcher(fields);
        if (!start.lookingAt()) {
            return "";
        }
        int end = start.end()
                + (int) fields(StandardCharsets.ISO_8859_1.encode(start.group(1)))
                        .next(2);
        return end > fields.length() ? "" : fields.substring(start.end(), end);
    }

    /** Refuses a value that is larger than its field, since a count among them sizes an array. */
    private static long hexadecimal(String word, int size) {
        long value = Long.parseLong(word, 16);
        if (size < Integer.BYTES && value >>> Byte.SIZE * size != 0) {
            throw new IllegalArgumentException(word + " is too large for its field");
        }
        return value;
    }

    private static byte parity(ByteBuffer bytes) {
        return (byte) IntStream.range(0, bytes.limit()).map(bytes::get).reduce(0, (one, other) -> one ^ other);
    }
}
