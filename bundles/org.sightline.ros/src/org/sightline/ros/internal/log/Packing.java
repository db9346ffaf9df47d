package org.sightline.ros.internal.log;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** The ways in which chunks and files are compressed. */
enum Packing {
    NONE,
    BZ2,
    LZ4,
    ZSTD;

    /** No chunk or message may be larger, packed or not. */
    static final int MAX_BYTES = 100 << 20;

    /** As bags and MCAP name them. */
    static Optional<Packing> named(String name) {
        return Stream.of(values())
                .filter(each -> name.isEmpty() ? each == NONE : each.name().equalsIgnoreCase(name))
                .findFirst();
    }

    static boolean isZstd(byte[] start) {
        return isZstd(ByteBuffer.wrap(start));
    }

    /** A message as it was sent, since rosbag2 can compress each by itself. */
    static ByteBuffer ofMessage(ByteBuffer stored) {
        return (isZstd(stored) ? ZSTD : NONE).unpack(stored, 0);
    }

    private static boolean isZstd(ByteBuffer bytes) {
        return bytes.remaining() >= 4 && bytes.slice().getInt() == 0x28B52FFD;
    }

    /**
     * As much as can be unpacked, which is less than all where the bytes are cut off or damaged.
     *
     * @param size what the container says that it unpacks to, or 0
     */
    ByteBuffer unpack(ByteBuffer packed, long size) {
        if (this == NONE) {
            return packed.slice().order(ByteOrder.LITTLE_ENDIAN);
        }
        int limit = size > 0 ? (int) Math.min(size, MAX_BYTES) : MAX_BYTES;
        byte[] bytes = new byte[Math.min(limit, 1 << 20)];
        int length = 0;
        try (InputStream in = open(new ByteArrayInputStream(
                packed.array(), packed.arrayOffset() + packed.position(), packed.remaining()))) {
            for (int count = 0; count >= 0 && length < limit; ) {
                if (length == bytes.length) {
                    bytes = Arrays.copyOf(bytes, (int) Math.min(2L * length, limit));
                }
                // In small pieces, since a read that fails takes its whole piece with it.
                count = in.read(bytes, length, Math.min(bytes.length - length, 1 << 14));
                length += Math.max(count, 0);
            }
        } catch (IOException | RuntimeException e) {
            // The caller sees from the length that something is missing.
        }
        return ByteBuffer.wrap(bytes, 0, length).slice().order(ByteOrder.LITTLE_ENDIAN);
    }

    InputStream open(InputStream packed) throws IOException {
        return switch (this) {
            case NONE -> packed;
            case BZ2 -> new org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream(packed);
            case LZ4 -> new org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorInputStream(packed, true);
            case ZSTD -> new com.github.luben.zstd.ZstdInputStreamNoFinalizer(packed);
        };
    }
}
