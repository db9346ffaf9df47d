package org.sightline.runner.internal.plugins;

import org.sightline.core.Monitor;

/** Passes a plug-in's reports on, and knows how long ago the last one came. */
final class Pulse implements Monitor {
    private final Monitor monitor;
    private volatile long heard = System.nanoTime();

    Pulse(Monitor monitor) {
        this.monitor = monitor;
    }

    @Override
    public synchronized void progress(double share) {
        beat();
        monitor.progress(share);
    }

    @Override
    public synchronized void warn(String message) {
        monitor.warn(message);
    }

    void beat() {
        heard = System.nanoTime();
    }

    /** Throws where the user has cancelled, although the plug-in does not ask. */
    synchronized void allowCancel() {
        monitor.progress(Double.NaN);
    }

    /** In seconds. */
    double silence() {
        return (System.nanoTime() - heard) / 1e9;
    }
}
