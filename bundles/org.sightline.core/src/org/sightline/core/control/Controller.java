package org.sightline.core.control;

import java.util.Optional;
import org.sightline.core.stream.Sample;

/** Turns a stream into drive commands. It only proposes: it has no way to reach a vehicle by itself. */
@FunctionalInterface
public interface Controller {
    /** Hears each sample in turn, on one thread, and gives a command where the sample calls for a new one. */
    Optional<DriveCommand> accept(Sample sample);
}
