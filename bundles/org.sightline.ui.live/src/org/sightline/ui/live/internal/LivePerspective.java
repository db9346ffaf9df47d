package org.sightline.ui.live.internal;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.sightline.ui.internal.analysis.AnalysisView;

/** The vehicles and the files on the left, and the rest for what a vehicle sees. */
public final class LivePerspective implements IPerspectiveFactory {
    static final String ID = "org.sightline.ui.live.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.createFolder("vehicles", IPageLayout.LEFT, 0.2f, layout.getEditorArea())
                .addView(VehiclesView.ID);
        IFolderLayout files = layout.createFolder("files", IPageLayout.BOTTOM, 0.45f, "vehicles");
        files.addView(IPageLayout.ID_PROJECT_EXPLORER);
        List.of(AnalysisView.ID, IPageLayout.ID_PROP_SHEET, IPageLayout.ID_OUTLINE, IPageLayout.ID_PROGRESS_VIEW)
                .forEach(files::addPlaceholder);
        List.of(VehiclesView.ID, IPageLayout.ID_PROJECT_EXPLORER, AnalysisView.ID, IPageLayout.ID_PROP_SHEET)
                .forEach(layout::addShowViewShortcut);
    }
}
