package org.sightline.ui.internal.editor;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.sightline.model.Document;
import org.sightline.model.document.Documents;
import org.sightline.model.internal.files.Draft;
import org.sightline.ui.internal.Ui;
import org.sightline.ui.internal.files.WorkspaceFiles;

/** Keeps each editor's unsaved work in the workspace, a second after each change, so that a crash does not take it. */
public final class Recovery implements IStartup {
    private static final int DELAY_MILLIS = 1000;

    /** One thread, so that a draft that is being written cannot come back after it was dropped. */
    private static final ExecutorService DISK = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().daemon().name("Sightline drafts").factory());

    /** Opens the documents that have work to recover. */
    @Override
    public void earlyStartup() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        workbench.addWorkbenchListener(new IWorkbenchListener() {
            @Override
            public boolean preShutdown(IWorkbench closing, boolean isForced) {
                return true;
            }

            @Override
            public void postShutdown(IWorkbench closed) {
                CompletableFuture.runAsync(() -> {}, DISK).join();
            }
        });
        for (File file : Objects.requireNonNullElse(
                folder().toFile().listFiles((_, name) -> name.endsWith(".draft")), new File[0])) {
            read(file.toPath()).ifPresent(draft -> {
                restoreLostFile(draft);
                workbench
                        .getDisplay()
                        .asyncExec(() ->
                                WorkspaceFiles.open(workbench.getWorkbenchWindows()[0].getActivePage(), draft.home()));
            });
        }
    }

    /** Calls a keeper soon after the first of a run of changes. */
    static Runnable delayed(Control owner, Runnable keeper) {
        AtomicBoolean isDue = new AtomicBoolean();
        return () -> {
            if (!isDue.getAndSet(true)) {
                owner.getDisplay().timerExec(DELAY_MILLIS, () -> {
                    isDue.set(false);
                    if (!owner.isDisposed()) {
                        keeper.run();
                    }
                });
            }
        };
    }

    static void keep(Document document, long homeTime) {
        Document copy = Documents.snapshot(document);
        DISK.execute(() -> {
            try {
                Draft draft = Draft.of(copy, homeTime);
                Files.createDirectories(folder());
                draft.write(fileFor(draft.home()));
            } catch (IOException e) {
                Ui.log("Unsaved work could not be kept for recovery", e);
            }
        });
    }

    static void drop(Path home) {
        DISK.execute(() -> fileFor(home).toFile().delete());
    }

    /** Gives the name under which a draft that cannot be used is kept. */
    static Path setAside(Path home) {
        Path kept = folder().resolve(System.currentTimeMillis() + "-" + home.getFileName());
        return fileFor(home).toFile().renameTo(kept.toFile()) ? kept : fileFor(home);
    }

    static Optional<Draft> find(Path home) {
        return CompletableFuture.supplyAsync(() -> read(fileFor(home)), DISK).join();
    }

    private static Optional<Draft> read(Path file) {
        try {
            return Files.exists(file) ? Optional.of(Draft.read(file)) : Optional.empty();
        } catch (IOException e) {
            Ui.log(file + " cannot be recovered", e);
            return Optional.empty();
        }
    }

    private static void restoreLostFile(Draft draft) {
        try {
            if (Files.notExists(draft.home())) {
                Files.createDirectories(draft.home().getParent());
                Files.write(draft.home(), draft.content(), StandardOpenOption.CREATE_NEW);
            }
        } catch (IOException e) {
            Ui.log("The unsaved work on " + draft.home() + " is still in " + fileFor(draft.home()), e);
        }
    }

    private static Path fileFor(Path home) {
        return folder().resolve(UUID.nameUUIDFromBytes(home.toString().getBytes(StandardCharsets.UTF_8)) + ".draft");
    }

    private static Path folder() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(Recovery.class))
                .toPath()
                .resolve("drafts");
    }
}
