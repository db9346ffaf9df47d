package org.sightline.core.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.stream.SampleSource;

/** Reads one kind of file, which it knows by its content. */
public interface Format {
    /** In lower case with hyphens. */
    String id();

    /** A short line for people, with what tells such a file from others. */
    String name();

    /**
     * What such a file holds: the class of its content, or for a {@link SampleSource} the classes of its samples.
     * An analysis applies to the file where its inputs name one of them.
     */
    Set<Class<?>> holds();

    /** Whether a file that starts like this is meant as this format, even if it is faulty. */
    boolean claims(FileHead head);

    /** Whether a folder with files of these names is meant as this format. It is then read like a file. */
    default boolean claimsFolder(List<String> names) {
        return false;
    }

    /** Gives the content. A recording is not read here: its content is a {@link SampleSource}. */
    Object read(Path file, Monitor monitor) throws InputException, IOException;
}
