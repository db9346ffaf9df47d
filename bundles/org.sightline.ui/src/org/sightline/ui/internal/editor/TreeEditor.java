package org.sightline.ui.internal.editor;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.actions.ActionFactory;
import org.sightline.ui.internal.Ui;

/** Edits any document as a tree, with the Properties view for its values. */
public final class TreeEditor extends DocumentEditor {
    private Optional<DocumentTree> tree = Optional.empty();

    @Override
    protected ISelectionProvider createContent(Composite parent, Edits loaded) {
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
        DocumentTree created = new DocumentTree(parent, loaded);
        tree = Optional.of(created);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(created.viewer().getTree());
        ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.VERTICAL);
        tools.add(Ui.action("Add…", Ui.icon("add"), () -> Ui.popUp(parent, created::fillAddMenu)));
        tools.add(created.deleteAction());
        GridDataFactory.fillDefaults().applyTo(tools.createControl(parent));
        parent.addListener(SWT.Dispose, _ -> tools.dispose());
        setGlobalAction(ActionFactory.DELETE, created.deleteAction());
        return created.viewer();
    }

    @Override
    public void reveal(EObject object) {
        tree.ifPresent(each -> each.viewer().setSelection(new StructuredSelection(object), true));
    }
}
