package org.sightline.core.control;

import java.util.Optional;
import org.sightline.core.stream.Sample;

/** Turns a stream into drive commands. It only proposes: it has no way to reach a vehicle by itself. */
@FunctionalInterface
public interface Controller {
    /**
     * Hears each sample in turn, on one thread, and gives a command where the sample calls for a new one. A command
     * lapses when the next scan is overdue, so give one for every scan, within 150 ms.
     */
    Optional<DriveCommand> accept(Sample sample);

    /** Is asked on the same thread, after each sample. */
    default Status status() {
        return Status.of("Driving");
    }
}
