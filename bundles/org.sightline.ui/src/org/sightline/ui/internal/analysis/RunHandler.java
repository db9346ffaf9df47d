package org.sightline.ui.internal.analysis;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;
import org.sightline.ui.internal.Ui;

/** The Run Analysis command. */
public final class RunHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        Ui.view(HandlerUtil.getActiveWorkbenchWindow(event).getActivePage(), AnalysisView.ID, AnalysisView.class)
                .run();
        return null;
    }
}
