package org.sightline.core.internal;

import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import org.apache.commons.io.input.ProxyInputStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Bounds on input that several readers share. They are far above real use, and keep a small file from filling the
 * heap.
 */
public final class Limits {
    public static final int BEAMS = 100_000;

    /** In metres. Far beyond any map grid, and small enough that products of coordinates stay finite. */
    public static final double COORDINATE = 1e9;

    public static final String TOO_FAR = " is beyond the limit of a million kilometres";

    private static final int LINE = 4_000_000;
    private static final int UNPACKING = 250;
    private static final long UNPACKED_ANYWAY = 100 << 20;

    /** Input is past a limit, which the message gives. */
    public static final class Exceeded extends IOException {
        private static final long serialVersionUID = 1;

        Exceeded(String message) {
            super(message);
        }
    }

    private Limits() {}

    /** What to say of a job that is within the limits, and too large for this heap. */
    public static String lackOfMemory() {
        return "needs more than Java's " + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB of memory. Allow more, as with SIGHTLINE_JAVA_OPTS=-Xmx4g";
    }

    /** What a file of some size unpacks to. */
    public static InputStream unpacked(InputStream in, long packedSize) {
        return new ProxyInputStream(in) {
            private long left = UNPACKED_ANYWAY + UNPACKING * packedSize;

            @Override
            protected void afterRead(int count) throws Exceeded {
                left -= count;
                if (left < 0) {
                    throw new Exceeded("it unpacks to more than the limit of " + UNPACKING
                            + " times its size. If it is sound, unpack it first");
                }
            }
        };
    }

    /** For a buffered reader, which reads by the block. */
    public static Reader lines(Reader text) {
        return new FilterReader(text) {
            private int length;

            @Override
            @NonNullByDefault({})
            public int read(char[] block, int offset, int wanted) throws IOException {
                int count = super.read(block, offset, wanted);
                int end = offset + count;
                while (end > offset && block[end - 1] != '\n' && block[end - 1] != '\r') {
                    end--;
                }
                length = end > offset ? offset + count - end : length + count;
                if (length > LINE) {
                    throw new Exceeded("a line is longer than the limit of " + LINE + " characters");
                }
                return count;
            }
        };
    }
}
