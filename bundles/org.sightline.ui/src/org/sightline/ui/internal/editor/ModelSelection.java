package org.sightline.ui.internal.editor;

import java.util.Collection;
import java.util.List;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.sightline.ui.internal.Ui;

/** The selected objects of a document, which its drawing, its tree and the Properties view all share. */
public final class ModelSelection implements ISelectionProvider {
    private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
    private List<EObject> objects = List.of();

    public List<EObject> objects() {
        return objects;
    }

    public void select(Collection<? extends EObject> next) {
        if (!objects.equals(List.copyOf(next))) {
            objects = List.copyOf(next);
            SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
            listeners.forEach(listener -> listener.selectionChanged(event));
        }
    }

    /** Hears each change for as long as a control lives. */
    public void listen(Control owner, Runnable listener) {
        ISelectionChangedListener adapter = _ -> listener.run();
        listeners.add(adapter);
        owner.addListener(SWT.Dispose, _ -> listeners.remove(adapter));
    }

    @Override
    public ISelection getSelection() {
        return new StructuredSelection(objects);
    }

    @Override
    public void setSelection(ISelection next) {
        select(((IStructuredSelection) next)
                .stream()
                        .flatMap(item -> Ui.adapt(item, EObject.class).stream())
                        .toList());
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.remove(listener);
    }
}
