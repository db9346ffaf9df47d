package org.sightline.app.internal;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.sightline.ui.internal.Ui;
import org.sightline.ui.internal.files.WorkspaceFiles;

/** Opens the files that are dropped among the editors. */
final class FileDrop extends DropTargetAdapter {
    private final IWorkbenchWindow window;

    private FileDrop(IWorkbenchWindow window) {
        this.window = window;
    }

    static void install(IWorkbenchWindowConfigurer configurer) {
        configurer.addEditorAreaTransfer(FileTransfer.getInstance());
        configurer.configureEditorAreaDropListener(new FileDrop(configurer.getWindow()));
    }

    /** Never a move, after which the source would delete the file. */
    @Override
    public void dragEnter(DropTargetEvent event) {
        event.detail = DND.DROP_COPY;
    }

    @Override
    public void dragOperationChanged(DropTargetEvent event) {
        dragEnter(event);
    }

    @Override
    public void drop(DropTargetEvent event) {
        dragEnter(event);
        if (event.data instanceof String[] files) {
            Ui.later(
                    window.getShell(),
                    () -> Stream.of(files).forEach(file -> WorkspaceFiles.open(window.getActivePage(), Path.of(file))));
        }
    }
}
