package org.sightline.drivers.internal.sick;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.sightline.drivers.internal.Framer;

/** The telegrams of an LMS2xx: a start byte, an address, a length, the payload and a checksum. */
public final class Lms2xxFramer extends Framer {
    public static final int HOST = 0x00;
    public static final int SCANNER = 0x80;

    private static final int START = 0x02;
    private static final int LONGEST_PAYLOAD = 812;
    private static final int OVERHEAD = 6;

    private final int sender;

    public Lms2xxFramer(int sender) {
        super(LONGEST_PAYLOAD + OVERHEAD);
        this.sender = sender;
    }

    public static byte[] frame(int sender, byte[] payload) {
        ByteBuffer frame = ByteBuffer.allocate(payload.length + OVERHEAD).order(ByteOrder.LITTLE_ENDIAN);
        frame.put((byte) START)
                .put((byte) sender)
                .putShort((short) payload.length)
                .put(payload);
        return frame.putShort(checksum(frame, frame.position())).array();
    }

    public static ByteBuffer payload(ByteBuffer frame) {
        return frame.slice(4, frame.limit() - OVERHEAD).order(ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    protected int measure(ByteBuffer bytes) {
        if (bytes.get(0) != START || bytes.limit() > 1 && (bytes.get(1) & 0xFE) != sender) {
            return NOISE;
        }
        if (bytes.limit() < 4) {
            return INCOMPLETE;
        }
        int length = bytes.order(ByteOrder.LITTLE_ENDIAN).getShort(2);
        if (length < 1 || length > LONGEST_PAYLOAD) {
            return NOISE;
        }
        if (bytes.limit() < length + OVERHEAD) {
            return INCOMPLETE;
        }
        return bytes.getShort(length + 4) == checksum(bytes, length + 4) ? length + OVERHEAD : DAMAGED;
    }

    /** SICK's own, which is no standard CRC. */
    private static short checksum(ByteBuffer bytes, int length) {
        int sum = 0;
        int lastTwo = 0;
        for (int i = 0; i < length; i++) {
            lastTwo = lastTwo << 8 | bytes.get(i) & 0xFF;
            sum = ((sum & 0x8000) == 0 ? sum << 1 : sum << 1 ^ 0x8005) ^ lastTwo & 0xFFFF;
        }
        return (short) sum;
    }
}
