package org.sightline.ui.internal.editor;

import java.util.Optional;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.sightline.ui.internal.Ui;

/** The Outline view's page: the whole document as a tree, with what its drawing does not show. */
final class OutlinePage extends Page implements IContentOutlinePage {
    private final DocumentEditor editor;
    private Optional<DocumentTree> tree = Optional.empty();

    OutlinePage(DocumentEditor editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        DocumentTree created = new DocumentTree(parent, editor);
        tree = Optional.of(created);
        IActionBars bars = getSite().getActionBars();
        bars.getToolBarManager().add(Ui.action("Add…", Ui.icon("add"), () -> Ui.popUp(parent, created::fillAddMenu)));
        editor.globalActions().forEach(bars::setGlobalActionHandler);
    }

    @Override
    public Control getControl() {
        return tree.orElseThrow().control();
    }

    @Override
    public void setFocus() {
        getControl().setFocus();
    }

    @Override
    public ISelection getSelection() {
        return editor.selection().getSelection();
    }

    @Override
    public void setSelection(ISelection next) {
        editor.selection().setSelection(next);
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        editor.selection().addSelectionChangedListener(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        editor.selection().removeSelectionChangedListener(listener);
    }
}
