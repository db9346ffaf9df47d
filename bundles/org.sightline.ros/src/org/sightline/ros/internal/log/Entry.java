package org.sightline.ros.internal.log;

import java.nio.ByteBuffer;

/**
 * A serialised message, with the times in nanoseconds at which it was recorded and sent.
 *
 * @param data valid until the cursor that gave it moves on
 */
public record Entry(Topic topic, long recorded, long sent, ByteBuffer data) {
    public double seconds() {
        return recorded / 1_000_000_000 + recorded % 1_000_000_000 / 1e9;
    }
}
