package org.sightline.ui.live.internal;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.sightline.drivers.internal.link.Threads;
import org.sightline.live.internal.Recorder;

/** Every open session, so that one Stop reaches them all, and none outlives the workbench. */
final class Fleet {
    private static final Set<Session> SESSIONS = new CopyOnWriteArraySet<>();
    private static boolean isWatching;

    private Fleet() {}

    /** On the UI thread. */
    static void add(Session session) {
        SESSIONS.add(session);
        if (isWatching) {
            return;
        }
        isWatching = true;
        // A filter hears the key in every view and dialog, before anything can swallow it.
        Display.getCurrent().addFilter(SWT.Traverse, event -> stopOn(event.detail == SWT.TRAVERSE_ESCAPE));
        Display.getCurrent().addFilter(SWT.KeyDown, event -> stopOn(event.keyCode == SWT.ESC));
        Display.getCurrent().addFilter(SWT.Close, event -> {
            if (Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                    .anyMatch(window -> window.getShell() == event.widget)) {
                stop("the window was closed");
            }
        });
        PlatformUI.getWorkbench().addWorkbenchListener(new IWorkbenchListener() {
            @Override
            public boolean preShutdown(IWorkbench workbench, boolean isForced) {
                stop("the workbench is closing");
                return true;
            }

            @Override
            public void postShutdown(IWorkbench workbench) {
                SESSIONS.forEach(Session::close);
            }
        });
        Runtime.getRuntime().addShutdownHook(new Thread(() -> SESSIONS.forEach(Session::close)));
    }

    /** Stops it at once, and closes it in the background. */
    static void dismiss(Session session) {
        session.live().helm().stop("the tab was closed");
        showArmed();
        Threads.start("Sightline closing", () -> {
            Optional<Recorder> recorder = session.live().recorder();
            session.close();
            SESSIONS.remove(session);
            recorder.ifPresent(RecordButton::report);
        });
    }

    /** On the UI thread. */
    static void showArmed() {
        ArmedBanner.show(SESSIONS.stream()
                .filter(session -> session.live().helm().isArmed())
                .toList());
    }

    /** It waits for no vehicle's link. */
    static void stop(String reason) {
        SESSIONS.forEach(session -> session.live().helm().stop(reason));
    }

    private static void stopOn(boolean isEscape) {
        if (isEscape) {
            stop("Stop was pressed");
        }
    }
}
