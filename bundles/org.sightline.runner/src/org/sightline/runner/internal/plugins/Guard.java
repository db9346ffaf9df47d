package org.sightline.runner.internal.plugins;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.ArgumentException;
import org.sightline.core.control.Controller;
import org.sightline.model.internal.files.FileFaults;
import org.sightline.units.Unit;

/**
 * Calls a third party's code on another thread, so that the caller outlives what it does. A thread that hangs cannot
 * be ended: it is interrupted, and left behind.
 */
public final class Guard {
    /** In seconds: for an answer that should come at once. */
    static final double BRIEF = 5;

    /** In seconds: for long work to go without reporting its progress. */
    static final double PATIENCE = Integer.getInteger("sightline.patience", 30);

    private static final long GLANCE_MILLIS = 50;
    private static final ThreadFactory THREADS =
            Thread.ofPlatform().daemon().name("Sightline plug-in").factory();
    private static final Executor SHARED = Executors.newCachedThreadPool(THREADS);

    private final String subject;
    private final String ownPackage;
    private final Executor executor;

    /** Work that a plug-in does. */
    @FunctionalInterface
    interface Work<T> {
        T run() throws InputException, IOException;
    }

    /** Long work, which reports to the monitor that it is given. */
    @FunctionalInterface
    interface LongWork<T> {
        T run(Monitor monitor) throws InputException, IOException;
    }

    /** @param subject such as {@code the plug-in com.example.sonar} */
    Guard(String subject, String ownPackage) {
        this(subject, ownPackage, SHARED);
    }

    private Guard(String subject, String ownPackage, Executor executor) {
        this.subject = subject;
        this.ownPackage = ownPackage;
        this.executor = executor;
    }

    /** What to call a controller in a message. */
    public static String nameOf(Controller controller) {
        return controller instanceof GuardedControllerType.Steering guarded
                ? guarded.guard().subject
                : "the controller";
    }

    /** For one contribution of this plug-in. */
    Guard of(String kind, String id) {
        return new Guard("the " + kind + " " + id + " of " + subject, ownPackage, executor);
    }

    /** One whose calls share a thread, for as long as they keep coming. */
    Guard onOneThread() {
        return new Guard(
                subject,
                ownPackage,
                new ThreadPoolExecutor(0, 1, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(), THREADS));
    }

    /** A short answer, to a question that has no reason to fail. */
    <T> T ask(Supplier<T> question) {
        return ask(BRIEF, question);
    }

    <T> T ask(double seconds, Supplier<T> question) {
        try {
            return call(seconds, question::get);
        } catch (InputException | IOException | ArgumentException e) {
            throw failure(e);
        }
    }

    <T> T call(double seconds, Work<T> work) throws InputException, IOException {
        return await(new Pulse(Monitor.SILENT), seconds, work);
    }

    /** A fault becomes an input error, since to the user it is why this file gave no result. */
    <T> T watch(Monitor monitor, LongWork<T> work) throws InputException {
        Pulse pulse = new Pulse(monitor);
        return resume(pulse, () -> work.run(pulse));
    }

    <T> T resume(Pulse pulse, Work<T> work) throws InputException {
        try {
            return await(pulse, PATIENCE, work);
        } catch (PluginFault e) {
            throw new InputException(e.toString());
        } catch (IOException e) {
            throw new InputException(FileFaults.cause(e));
        }
    }

    private <T> T await(Pulse pulse, double seconds, Work<T> work) throws InputException, IOException {
        AtomicReference<Thread> worker = new AtomicReference<>(Thread.currentThread());
        FutureTask<T> task = new FutureTask<>(() -> {
            worker.set(Thread.currentThread());
            return Objects.requireNonNull(work.run(), "it gave null");
        });
        pulse.beat();
        executor.execute(task);
        // The answer is awaited despite an interrupt, and only a new one is passed on: the call may be a vehicle's
        // stop.
        boolean wasInterrupted = Thread.interrupted();
        boolean isNewInterrupt = false;
        try {
            while (true) {
                try {
                    return task.get(GLANCE_MILLIS, TimeUnit.MILLISECONDS);
                } catch (InterruptedException e) {
                    wasInterrupted = true;
                    isNewInterrupt = true;
                } catch (TimeoutException e) {
                    pulse.allowCancel();
                    if (pulse.silence() > seconds) {
                        throw new PluginFault(
                                subject + " hangs: it has not answered for " + Unit.SECOND.brief(seconds)
                                        + place(worker.get().getStackTrace()),
                                null);
                    }
                    if (isNewInterrupt) {
                        worker.get().interrupt();
                    }
                }
            }
        } catch (ExecutionException e) {
            switch (e.getCause()) {
                case InputException own -> throw own;
                case IOException own -> throw own;
                case ArgumentException own -> throw own;
                case CancellationException own -> {
                    pulse.allowCancel();
                    throw failure(own);
                }
                case PluginFault own -> throw own;
                case Throwable fault -> throw failure(fault);
            }
        } finally {
            task.cancel(true);
            if (wasInterrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private PluginFault failure(Throwable fault) {
        return new PluginFault(subject + " failed: " + fault + place(fault.getStackTrace()), fault);
    }

    /** The innermost line of the plug-in's own. */
    private String place(StackTraceElement[] stack) {
        return Stream.of(stack)
                .filter(frame -> frame.getClassName().startsWith(ownPackage) && frame.getFileName() != null)
                .findFirst()
                .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                .orElse("");
    }
}
