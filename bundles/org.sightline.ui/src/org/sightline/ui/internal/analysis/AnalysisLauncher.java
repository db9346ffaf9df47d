package org.sightline.ui.internal.analysis;

import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.PlatformUI;
import org.sightline.ui.internal.files.WorkspaceFiles;

/** What opening a table or a recording does: its content decides whether it is analysed or replayed. */
public final class AnalysisLauncher implements IEditorLauncher {
    @Override
    public void open(IPath location) {
        WorkspaceFiles.open(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), location.toPath());
    }
}
