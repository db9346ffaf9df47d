package org.sightline.ros.internal.log;

import java.nio.ByteBuffer;

/** A serialised message, with the times in nanoseconds at which it was recorded and sent. */
public record Entry(Topic topic, long recorded, long sent, ByteBuffer data) {
    public double seconds() {
        return recorded / 1_000_000_000 + recorded % 1_000_000_000 / 1e9;
    }
}
