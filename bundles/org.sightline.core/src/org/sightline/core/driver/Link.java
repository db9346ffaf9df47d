package org.sightline.core.driver;

import java.io.IOException;
import java.util.Optional;
import org.sightline.core.control.DriveCommand;
import org.sightline.core.stream.Sample;

/** An open connection. One thread polls it, and any other may send, ask or close. */
public interface Link extends AutoCloseable {
    /**
     * The next sample, or nothing after about a tenth of a second without one.
     *
     * @throws IOException when the link is lost
     */
    Optional<Sample> poll() throws IOException;

    /** Whether it leads to something that takes drive commands. */
    default boolean canDrive() {
        return false;
    }

    /** Hands over a command without waiting. One that is still unsent gives way to it. */
    default void send(DriveCommand command) {
        throw new UnsupportedOperationException("This link takes no drive commands");
    }

    /** The round trip in seconds, or NaN where it cannot be measured. */
    default double latency() {
        return Double.NaN;
    }

    /** Whether the device still answers although it has no samples to give, so that a new link would not help. */
    default boolean isAlive() {
        return false;
    }

    /** The messages that arrived damaged or were lost. */
    default long dropped() {
        return 0;
    }

    @Override
    void close();
}
