package org.sightline.ui.internal.editor;

import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;

/** Hands the workbench's Undo, Delete and the like to whichever document editor is active. */
public final class EditorActions extends EditorActionBarContributor {
    @Override
    public void setActiveEditor(IEditorPart editor) {
        if (editor instanceof DocumentEditor active) {
            active.bindActions();
        }
    }
}
