package org.sightline.ui.internal;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.sightline.model.document.DocumentKind;
import org.sightline.ui.internal.analysis.AnalysisView;

/** Files and the analysis form on the left, editors and results in the middle, properties on the right. */
public final class Perspective implements IPerspectiveFactory {
    public static final String ID = "org.sightline.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("files", IPageLayout.LEFT, 0.215f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("analysis", IPageLayout.BOTTOM, 0.41f, "files").addView(AnalysisView.ID);
        IFolderLayout details = layout.createFolder("details", IPageLayout.RIGHT, 0.77f, editors);
        IFolderLayout problems = layout.createFolder("problems", IPageLayout.BOTTOM, 0.82f, editors);
        problems.addView(IPageLayout.ID_PROBLEM_VIEW);
        problems.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        details.addView(IPageLayout.ID_PROP_SHEET);

        layout.createFolder("outline", IPageLayout.BOTTOM, 0.55f, "details").addView(IPageLayout.ID_OUTLINE);

        List.of(
                        IPageLayout.ID_PROJECT_EXPLORER,
                        AnalysisView.ID,
                        IPageLayout.ID_PROP_SHEET,
                        IPageLayout.ID_OUTLINE,
                        IPageLayout.ID_PROBLEM_VIEW,
                        IPageLayout.ID_PROGRESS_VIEW)
                .forEach(layout::addShowViewShortcut);
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.project");
        for (DocumentKind kind : DocumentKind.values()) {
            layout.addNewWizardShortcut("org.sightline.ui.new." + kind.extension());
        }
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    }
}
