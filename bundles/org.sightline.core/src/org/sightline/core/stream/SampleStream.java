package org.sightline.core.stream;

import java.util.Optional;
import org.sightline.core.InputException;

/** Samples in the order of their arrival. It holds only what it needs for the next one. */
@FunctionalInterface
public interface SampleStream extends AutoCloseable {
    /** The next sample, waiting for it if need be; nothing at the end. */
    Optional<Sample> next() throws InputException;

    /** The next sample of one kind, skipping all others. */
    default <T extends Sample> Optional<T> next(Class<T> kind) throws InputException {
        for (Optional<Sample> sample = next(); sample.isPresent(); sample = next()) {
            if (kind.isInstance(sample.get())) {
                return sample.map(kind::cast);
            }
        }
        return Optional.empty();
    }

    /**
     * A source that starts where this stream now stands, and outlives it: the means to seek. A stream that cannot
     * resume gives nothing, and is copied to a temporary file when it is replayed.
     */
    default Optional<SampleSource> bookmark() {
        return Optional.empty();
    }

    @Override
    default void close() {}
}
