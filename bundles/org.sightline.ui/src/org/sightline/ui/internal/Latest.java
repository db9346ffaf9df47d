package org.sightline.ui.internal;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Widget;

/** Does work off the UI thread, one piece at a time. A piece that is still waiting gives way to a newer one. */
public final class Latest {
    private final AtomicReference<@Nullable Runnable> waiting = new AtomicReference<>();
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
        waiting.set(() -> {
            T value = work.get();
            Ui.later(owner, () -> receiver.accept(value));
        });
        job.schedule();
    }
}
