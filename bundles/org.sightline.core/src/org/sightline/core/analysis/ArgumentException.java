package org.sightline.core.analysis;

/** A parameter that is unknown, missing or has an unusable value. The message is for the user. */
public final class ArgumentException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public ArgumentException(String message) {
        super(message);
    }
}
