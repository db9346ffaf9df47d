package org.sightline.streams.internal;

import java.util.List;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.stream.SampleSource;

/** A source whose samples come on named topics, of which it yields a selection. */
public interface TopicSource extends SampleSource {
    TopicSource select(Selection selection);

    /** Every topic, which takes a pass through all of the source. */
    List<Traffic> topics(Monitor monitor) throws InputException;

    /** A topic, with the number of its messages. */
    record Traffic(String topic, String type, long messages) {}
}
