package org.sightline.core.analysis;

import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import org.sightline.core.InputException;
import org.sightline.core.result.Result;

/**
 * A calculation on one input. Its form, charts, exports and command line all follow from what it declares here and
 * from its result. It keeps no state between runs, which may overlap.
 */
public interface Analysis {
    /** In lower case with hyphens, as in {@code sightline run flash-range}. */
    String id();

    /** A few words for menus and titles. */
    String name();

    /** A sentence or two on what it finds. */
    String description();

    /** What it applies to: classes of content, such as {@code Flash}, or of samples, such as {@code Scan}. */
    Set<Class<?>> inputs();

    List<Parameter<?>> parameters();

    /**
     * Does the work, on a background thread.
     *
     * @throws InputException to say why it cannot
     */
    Result run(Run run) throws InputException;

    /** What the results of several inputs, by their names, say together. Nothing where they stand alone. */
    default Optional<Result> combine(SequencedMap<String, Result> results) {
        return Optional.empty();
    }
}
