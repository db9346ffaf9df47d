package org.sightline.ui.internal.editor;

import java.util.Optional;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;

/** An editor's selection, which stays the same provider when a reload replaces the viewer behind it. */
final class SelectionRelay implements ISelectionProvider {
    private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
    private Optional<ISelectionProvider> source = Optional.empty();
    private ISelection selection = StructuredSelection.EMPTY;

    void follow(ISelectionProvider next) {
        source = Optional.of(next);
        next.addSelectionChangedListener(event -> announce(event.getSelection()));
    }

    void clear() {
        source = Optional.empty();
        announce(StructuredSelection.EMPTY);
    }

    private void announce(ISelection next) {
        selection = next;
        listeners.forEach(listener -> listener.selectionChanged(new SelectionChangedEvent(this, next)));
    }

    @Override
    public ISelection getSelection() {
        return selection;
    }

    @Override
    public void setSelection(ISelection next) {
        source.ifPresent(each -> each.setSelection(next));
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
