package org.sightline.ros.internal.log;

import java.util.Optional;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;

/** Messages in the order in which they were stored. */
@FunctionalInterface
public interface Log {
    /** What is damaged or cut off is left out, and the monitor is warned of it. */
    Cursor open(Monitor monitor) throws InputException;

    /** One pass through a log. */
    interface Cursor extends AutoCloseable {
        Optional<Entry> next() throws InputException;

        /** The messages that are still to come. */
        Log rest();

        @Override
        void close();
    }
}
