package org.sightline.core.internal;

import org.sightline.core.Monitor;
import org.sightline.core.result.Result;

/** Passes progress on, and puts warnings into a result. */
public record NotingMonitor(Monitor progress, Result.Builder result) implements Monitor {
    @Override
    public void progress(double share) {
        progress.progress(share);
    }

    @Override
    public void warn(String message) {
        result.warn(message);
    }
}
