package org.sightline.drivers.internal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the frames of a protocol in bytes that come in any pieces, and finds its way back after damaged ones. */
public abstract class Framer {
    /** What {@link #measure} gives where more must come first. */
    protected static final int INCOMPLETE = 0;
    /** Where no frame starts at the first byte. */
    protected static final int NOISE = -1;
    /** Where one does, and is damaged. */
    protected static final int DAMAGED = -2;

    private final int longest;
    private ByteBuffer pending = ByteBuffer.allocate(0);
    private volatile long damaged;

    protected Framer(int longest) {
        this.longest = longest;
    }

    /** The length of the frame that the bytes start with, or one of the three codes. */
    protected abstract int measure(ByteBuffer bytes);

    /** The whole frames that a piece completes. */
    public final List<ByteBuffer> accept(byte[] piece) {
        pending = ByteBuffer.allocate(pending.remaining() + piece.length)
                .put(pending)
                .put(piece)
                .flip();
        List<ByteBuffer> frames = new ArrayList<>();
        while (pending.hasRemaining()) {
            int length = measure(pending.slice());
            if (length == INCOMPLETE && pending.remaining() <= longest) {
                break;
            }
            if (length > 0) {
                frames.add(pending.slice(pending.position(), length));
            }
            damaged += length == DAMAGED ? 1 : 0;
            pending.position(pending.position() + (length == INCOMPLETE ? longest / 2 : Math.max(length, 1)));
        }
        return frames;
    }

    public final long damaged() {
        return damaged;
    }

    /** The place of a byte from a place on, or -1. */
    protected static int find(ByteBuffer bytes, int wanted, int from) {
        return IntStream.range(from, bytes.limit())
                .filter(at -> bytes.get(at) == wanted)
                .findFirst()
                .orElse(-1);
    }

    /** Each byte as a character. */
    public static String text(ByteBuffer bytes) {
        return StandardCharsets.ISO_8859_1.decode(bytes.duplicate()).toString();
    }
}
