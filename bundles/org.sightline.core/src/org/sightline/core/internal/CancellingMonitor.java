package org.sightline.core.internal;

import org.sightline.core.Monitor;

/** For a pass before the real one: it can be cancelled, but leaves progress and warnings to that. */
public record CancellingMonitor(Monitor monitor) implements Monitor {
    @Override
    public void progress(double share) {
        monitor.progress(Double.NaN);
    }

    @Override
    public void warn(String message) {
        // The real pass gives the same warnings.
    }
}
