package org.sightline.ui.internal.analysis;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.sightline.core.analysis.Analysis;
import org.sightline.ui.internal.Ui;
import org.sightline.ui.internal.files.RecentFiles;
import org.sightline.ui.internal.files.WorkspaceFiles;
import org.sightline.ui.internal.results.ResultInput;

/** Follows the selected file or the active editor, and offers its analyses. */
public final class AnalysisView extends ViewPart {
    public static final String ID = "org.sightline.ui.analysis";

    private Optional<AnalysisPanel> panel = Optional.empty();

    /** Runs a file's analysis at once, and shows its form. */
    public static void open(IWorkbenchPage page, IFile file) {
        RecentFiles.note(WorkspaceFiles.path(file));
        Ui.view(page, ID, AnalysisView.class).panel.orElseThrow().open(file);
    }

    /** Shows the form of one analysis of a file. */
    public static void offer(IWorkbenchPage page, IFile file, Analysis analysis) {
        Ui.view(page, ID, AnalysisView.class).panel.orElseThrow().offer(file, analysis);
    }

    @Override
    public void createPartControl(Composite parent) {
        IWorkbenchPage page = getSite().getPage();
        AnalysisPanel created = new AnalysisPanel(parent, page);
        panel = Optional.of(created);
        ISelectionListener follower =
                (part, selection) -> fileOf(part, selection).ifPresent(created::select);
        // A result tab has no selection, so its activation is followed too.
        IPartListener2 activation = new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference reference) {
                follower.selectionChanged(reference.getPart(false), StructuredSelection.EMPTY);
            }
        };
        page.addSelectionListener(follower);
        page.addPartListener(activation);
        parent.addListener(SWT.Dispose, _ -> {
            page.removeSelectionListener(follower);
            page.removePartListener(activation);
        });
        follower.selectionChanged(page.getActivePart(), page.getSelection());
    }

    @Override
    public void setFocus() {
        panel.ifPresent(AnalysisPanel::setFocus);
    }

    /** The id of the analysis whose form is shown. */
    public Optional<String> analysis() {
        return panel.flatMap(AnalysisPanel::chosen).map(Analysis::id);
    }

    void run() {
        panel.ifPresent(AnalysisPanel::run);
    }

    private static Optional<IFile> fileOf(IWorkbenchPart part, ISelection selection) {
        if (part instanceof IEditorPart editor && editor.getEditorInput() instanceof ResultInput result) {
            return Optional.of(result.file()).filter(IFile::exists);
        }
        Object candidate = part instanceof IEditorPart editor
                ? editor.getEditorInput()
                : selection instanceof IStructuredSelection items ? items.getFirstElement() : null;
        return Ui.adapt(candidate, IFile.class).filter(file -> file.getLocation() != null);
    }
}
