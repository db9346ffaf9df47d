package org.sightline.ui.internal.results;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.sightline.ui.internal.Ui;

/** What a result tab is about: one analysis of one file. Results are not kept from one start to the next. */
public record ResultInput(IFile file, String analysis) implements IEditorInput {
    @Override
    public String getName() {
        return analysis + ": " + file.getName();
    }

    @Override
    public String getToolTipText() {
        return analysis + " of " + file.getLocation();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Ui.icon("results");
    }

    @Override
    public boolean exists() {
        return false;
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
        return null;
    }

    /** Not to its file, or the workbench would take the tab for an editor of that. */
    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        return Platform.getAdapterManager().getAdapter(this, type);
    }
}
