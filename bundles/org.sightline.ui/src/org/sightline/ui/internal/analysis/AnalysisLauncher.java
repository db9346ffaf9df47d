package org.sightline.ui.internal.analysis;

import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.PlatformUI;
import org.sightline.ui.internal.files.WorkspaceFiles;

/** What opening a table or a recording does: it has no editor, so it is analysed. */
public final class AnalysisLauncher implements IEditorLauncher {
    @Override
    public void open(IPath location) {
        WorkspaceFiles.open(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), location.toPath());
    }
}
