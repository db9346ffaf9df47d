package org.sightline.ui.internal.editor;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.actions.ActionFactory;
import org.sightline.ui.internal.Ui;

/** Edits any document as a tree, with the Properties view for its values. */
public final class TreeEditor extends DocumentEditor {
    @Override
    protected void createContent(Composite parent) {
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
        DocumentTree tree = new DocumentTree(parent, this);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tree.control());
        ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.VERTICAL);
        tools.add(Ui.action("Add…", Ui.icon("add"), () -> Ui.popUp(parent, tree::fillAddMenu)));
        tools.add(globalActions().get(ActionFactory.DELETE.getId()));
        GridDataFactory.fillDefaults().applyTo(tools.createControl(parent));
        parent.addListener(SWT.Dispose, _ -> tools.dispose());
    }

    @Override
    protected List<EObject> everything() {
        return edits().orElseThrow().document().eContents();
    }

    @Override
    protected void settle(List<EObject> pasted) {
        // In a tree, a copy does not hide its original.
    }
}
