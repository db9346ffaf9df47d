package org.sightline.core.stream;

import org.sightline.core.InputException;
import org.sightline.core.Monitor;

/** Something that samples can be read from, from its start, any number of times. */
@FunctionalInterface
public interface SampleSource {
    /** Starts a stream, which reports its progress and its warnings to the monitor and is cancelled through it. */
    SampleStream open(Monitor monitor) throws InputException;
}
