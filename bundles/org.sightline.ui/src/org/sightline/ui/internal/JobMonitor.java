package org.sightline.ui.internal;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.sightline.core.Monitor;

/** Joins a job's progress and its Cancel to work that reports to a {@link Monitor}. */
public final class JobMonitor implements Monitor {
    private static final int TICKS = 1000;

    private final SubMonitor ticks;
    private final Consumer<String> warnings;
    private volatile double share;

    public JobMonitor(IProgressMonitor progress, Consumer<String> warnings) {
        ticks = SubMonitor.convert(progress, TICKS);
        this.warnings = warnings;
    }

    /** How much is done, from 0 to 1. */
    public double share() {
        return share;
    }

    @Override
    public void progress(double done) {
        if (ticks.isCanceled()) {
            throw new CancellationException();
        }
        if (done > share) {
            ticks.worked((int) (done * TICKS) - (int) (share * TICKS));
            share = done;
        }
    }

    @Override
    public void warn(String message) {
        warnings.accept(message);
    }
}
