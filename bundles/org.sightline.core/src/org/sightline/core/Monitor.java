package org.sightline.core;

import java.util.concurrent.CancellationException;

/** Hears how long work goes, and is the way to stop it. */
public interface Monitor {
    /** Hears nothing and never cancels. */
    Monitor SILENT = new Monitor() {
        @Override
        public void progress(double share) {}

        @Override
        public void warn(String message) {}
    };

    /**
     * Reports the share of the work that is done, from 0 to 1, or NaN where that is not known. It is cheap: call it
     * at least ten times a second.
     *
     * @throws CancellationException when the user has cancelled; let it pass
     */
    void progress(double share);

    /** Tells the user of something that did not stop the work. The message becomes a warning of the result. */
    void warn(String message);
}
