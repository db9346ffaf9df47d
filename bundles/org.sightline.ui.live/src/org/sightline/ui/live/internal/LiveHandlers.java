package org.sightline.ui.live.internal;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.sightline.model.document.DocumentKind;
import org.sightline.ui.internal.Ui;
import org.sightline.ui.internal.analysis.Choices;
import org.sightline.ui.internal.results.ResultInput;

/** The commands on the main tool bar. */
public final class LiveHandlers {
    private LiveHandlers() {}

    /** Stops every vehicle. */
    public static final class Stop extends AbstractHandler {
        @Override
        public @Nullable Object execute(ExecutionEvent event) {
            Fleet.stop("Stop was pressed");
            return null;
        }
    }

    /** Simulates in the site that is selected or edited, or else in the example basement. */
    public static final class Simulate extends AbstractHandler {
        @Override
        public @Nullable Object execute(ExecutionEvent event) {
            IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
            Stream.of(
                            Ui.adapt(
                                    HandlerUtil.getCurrentStructuredSelection(event)
                                            .getFirstElement(),
                                    IFile.class),
                            Ui.adapt(HandlerUtil.getActiveEditorInput(event), IFile.class),
                            Ui.adapt(HandlerUtil.getActiveEditorInput(event), ResultInput.class)
                                    .map(ResultInput::file),
                            Optional.of(ResourcesPlugin.getWorkspace()
                                    .getRoot()
                                    .getFile(IPath.fromPortableString("/Examples/basement.site"))))
                    .flatMap(Optional::stream)
                    .filter(file ->
                            file.exists() && DocumentKind.ofFile(file.getName()).equals(Optional.of(DocumentKind.SITE)))
                    .findFirst()
                    .ifPresentOrElse(
                            site -> simulate(page, site),
                            () -> Ui.tell(
                                    page.getWorkbenchWindow().getShell(),
                                    "Nothing to Simulate",
                                    "Select a .site file first."));
            return null;
        }
    }

    /** With the settings that the site last had, and its files as they are on disk. */
    public static void simulate(IWorkbenchPage page, IFile site) {
        if (IDE.saveAllEditors(new IResource[] {site.getProject()}, true)) {
            new LiveInput(site, "", Choices.arguments(site, VehiclesView.SIMULATION, VehiclesView.SETTINGS)).open(page);
        }
    }
}
