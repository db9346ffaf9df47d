package org.sightline.ui.replay.internal;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sightline.ui.internal.Ui;
import org.sightline.ui.internal.ViewingEditor;
import org.sightline.ui.internal.files.WorkspaceFiles;

/** Plays a recording. */
public final class ReplayEditor extends ViewingEditor {
    private Optional<ReplayPanel> panel = Optional.empty();

    @Override
    public void createPartControl(Composite parent) {
        Optional<IFile> file = Ui.adapt(getEditorInput(), IFile.class).filter(each -> each.getLocation() != null);
        panel = file.map(each -> new ReplayPanel(parent, each));
        if (file.isEmpty()) {
            new Label(parent, SWT.WRAP)
                    .setText("The recording is no longer in the workspace. Open it with File > Open File.");
        } else if (file.get().getName().equals("metadata.yaml")) {
            setPartName(
                    String.valueOf(WorkspaceFiles.path(file.get()).getParent().getFileName()));
        }
    }

    @Override
    public void setFocus() {
        panel.ifPresent(ReplayPanel::setFocus);
    }
}
