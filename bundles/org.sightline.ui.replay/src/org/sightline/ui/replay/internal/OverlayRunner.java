package org.sightline.ui.replay.internal;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.sightline.core.analysis.Analysis;
import org.sightline.core.result.Result;
import org.sightline.core.stream.SampleSource;
import org.sightline.replay.internal.Moment;
import org.sightline.replay.internal.StreamOverlay;
import org.sightline.runner.internal.Catalogue;
import org.sightline.ui.internal.JobMonitor;
import org.sightline.ui.internal.Ui;

/** Keeps the chosen overlay, and prepares it in a job where it needs a pass through the stream. */
public final class OverlayRunner {
    private volatile Optional<StreamOverlay> overlay = Optional.empty();
    private volatile StreamOverlay.View idle = StreamOverlay.View.NONE;
    private Optional<Job> job = Optional.empty();

    /** The listener hears, on any thread, when the preparation has ended. */
    public void choose(
            Optional<Analysis> analysis,
            Function<Analysis, Map<String, String>> arguments,
            SampleSource source,
            Runnable prepared) {
        job.ifPresent(Job::cancel);
        idle = StreamOverlay.View.NONE;
        overlay = analysis.map(each -> new StreamOverlay(each, arguments.apply(each), Catalogue.installed()));
        job = Optional.empty();
        refresh(source, prepared);
    }

    /** Runs an overlay that is not by scan again, unless it is still running. */
    public void refresh(SampleSource source, Runnable prepared) {
        if (job.filter(each -> each.getState() != Job.NONE).isPresent()) {
            return;
        }
        job = overlay.filter(each -> !each.isByScan())
                .map(each -> Job.create(each.analysis().name(), (ICoreRunnable) progress -> {
                    try {
                        each.prepare(source, new JobMonitor(progress, _ -> {}));
                        prepared.run();
                    } catch (CancellationException e) {
                        throw new OperationCanceledException();
                    } catch (RuntimeException | OutOfMemoryError e) {
                        fail(e);
                        prepared.run();
                    }
                }));
        job.ifPresent(Job::schedule);
    }

    /** On any thread. An overlay that fails is logged, and turned off. */
    public StreamOverlay.View at(Moment moment) {
        try {
            return overlay.map(each -> each.at(moment)).orElse(idle);
        } catch (RuntimeException e) {
            fail(e);
            return idle;
        }
    }

    public void stop() {
        job.ifPresent(Job::cancel);
    }

    private void fail(Throwable fault) {
        Ui.log("An overlay failed", fault);
        idle = new StreamOverlay.View(
                Result.builder()
                        .warn("The overlay failed. The workspace's log has the details.")
                        .build(),
                Optional.empty());
        overlay = Optional.empty();
    }
}
