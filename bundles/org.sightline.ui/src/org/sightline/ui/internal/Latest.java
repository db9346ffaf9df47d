package org.sightline.ui.internal;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Widget;
import org.sightline.core.result.Result;

/** Does work off the UI thread, one piece at a time. A piece that is still waiting gives way to a newer one. */
public final class Latest {
    private final AtomicReference<@Nullable Runnable> waiting = new AtomicReference<>();
    private final AtomicBoolean hasFailed = new AtomicBoolean();
    private final Widget owner;
    private final Job job;

    public Latest(Widget owner, String name) {
        this.owner = owner;
        job = Job.createSystem(name, (ICoreRunnable) _ -> {
            Runnable work = waiting.getAndSet(null);
            if (work != null) {
                work.run();
            }
        });
        job.setPriority(Job.INTERACTIVE);
    }

    /** The value is handed over on the UI thread, unless the owner is gone. */
    public <T> void submit(Supplier<T> work, Consumer<T> receiver) {
        submit(work, receiver, _ -> {});
    }

    /** Work that throws is logged once, and the last argument then hears a warning in place of the value. */
    public <T> void submit(Supplier<T> work, Consumer<T> receiver, Consumer<Result> failed) {
        waiting.set(() -> {
            try {
                T value = work.get();
                Ui.later(owner, () -> receiver.accept(value));
            } catch (RuntimeException | OutOfMemoryError e) {
                String message = job.getName() + " failed";
                if (!hasFailed.getAndSet(true)) {
                    Ui.log(message, e);
                }
                Result warning = Result.builder()
                        .warn(message + ". The workspace's log has the details.")
                        .build();
                Ui.later(owner, () -> failed.accept(warning));
            }
        });
        job.schedule();
    }
}
