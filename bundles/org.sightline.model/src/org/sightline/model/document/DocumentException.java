package org.sightline.model.document;

import java.io.IOException;
import java.nio.file.Path;

/** A document that cannot be loaded or saved. The message names the file, the place and the cause. */
public final class DocumentException extends IOException {
    private static final long serialVersionUID = 1;

    private final int line;
    private final String reason;

    /** For a fault at a line, counted from 1, or 0 where there is none. */
    public DocumentException(Path file, int line, String cause) {
        super(file + (line > 0 ? ", line " + line : "") + ": " + cause);
        this.line = Math.max(line, 0);
        reason = cause;
    }

    /** The line of the fault, counted from 1, or 0 where there is none. */
    public int line() {
        return line;
    }

    /** The cause alone. */
    public String reason() {
        return reason;
    }
}
