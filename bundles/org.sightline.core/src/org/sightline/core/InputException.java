package org.sightline.core;

import java.io.IOException;
import java.nio.file.Path;
import org.sightline.model.document.DocumentException;
import org.sightline.model.internal.files.FileFaults;

/** Input that cannot be used. The message is shown as it is, and names the file, the place and the cause. */
public final class InputException extends Exception {
    private static final long serialVersionUID = 1;

    private final boolean namesFile;

    /** Why an analysis cannot run on its input. The input's name is added for you. */
    public InputException(String cause) {
        super(cause);
        namesFile = false;
    }

    /** A fault in a file, at a place such as {@code line 12}, or in the whole of it where the place is empty. */
    public InputException(Path file, String place, String cause) {
        super(file + (place.isEmpty() ? "" : ", " + place) + ": " + cause);
        namesFile = true;
    }

    /** A file that the system cannot read, or a document that does not load. */
    public static InputException unreadable(Path file, IOException fault) {
        return fault instanceof DocumentException e
                ? new InputException(file, e.line() > 0 ? "line " + e.line() : "", e.reason())
                : new InputException(file, "", FileFaults.cause(fault));
    }

    /** The same fault, naming the given file if it names none yet. */
    public InputException in(Path file) {
        return namesFile ? this : new InputException(file, "", getMessage());
    }
}
