package org.sightline.ui.internal.analysis;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.ArgumentException;
import org.sightline.core.internal.Catalogue;
import org.sightline.core.internal.Outcome;
import org.sightline.core.internal.Request;
import org.sightline.ui.internal.Ui;

/** One run, as a job that shows its progress and can be cancelled. */
final class AnalysisJob extends Job {
    private static final int TICKS = 1000;

    private final Request request;
    private final Consumer<Outcome> finished;
    private final Consumer<String> failed;
    private volatile double share;

    /** The receivers are called on the job's thread; neither is after a cancellation. */
    AnalysisJob(Request request, Consumer<Outcome> finished, Consumer<String> failed) {
        super(request.analysis().name() + ": " + request.file().getFileName());
        this.request = request;
        this.finished = finished;
        this.failed = failed;
    }

    /** How much is done, from 0 to 1. */
    double share() {
        return share;
    }

    @Override
    protected IStatus run(IProgressMonitor progress) {
        SubMonitor ticks = SubMonitor.convert(progress, TICKS);
        Monitor monitor = new Monitor() {
            @Override
            public void progress(double done) {
                if (progress.isCanceled()) {
                    throw new CancellationException();
                }
                if (done > share) {
                    ticks.worked((int) (done * TICKS) - (int) (share * TICKS));
                    share = done;
                }
            }

            @Override
            public void warn(String message) {
                // Warnings are shown with the result.
            }
        };
        try {
            Outcome outcome = request.run(Catalogue.installed(), monitor);
            monitor.progress(1);
            finished.accept(outcome);
        } catch (CancellationException e) {
            return Status.CANCEL_STATUS;
        } catch (InputException | ArgumentException e) {
            failed.accept(e.getMessage());
        } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
            Ui.log(getName() + " failed", e);
            failed.accept("The analysis " + request.analysis().id() + " failed: " + e
                    + ". The workspace's log has the details.");
        }
        return Status.OK_STATUS;
    }
}
