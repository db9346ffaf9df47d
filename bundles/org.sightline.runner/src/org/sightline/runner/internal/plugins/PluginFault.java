package org.sightline.runner.internal.plugins;

import org.eclipse.jdt.annotation.Nullable;

/** A plug-in threw or hung. The message names it, and is fit for users. */
public final class PluginFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    PluginFault(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    @Override
    public String toString() {
        return String.valueOf(getMessage());
    }
}
