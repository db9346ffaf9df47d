package org.sightline.ui.design.internal.canvas;

import org.eclipse.draw2d.IFigure;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;

/** The edit part of any item of a drawing. */
final class ItemPart extends AbstractGraphicalEditPart {
    private final DrawingCanvas canvas;
    private final EObject item;

    ItemPart(DrawingCanvas canvas, EObject item) {
        this.canvas = canvas;
        this.item = item;
        setModel(item);
    }

    EObject item() {
        return item;
    }

    ItemFigure figure() {
        return (ItemFigure) getFigure();
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new MoveTracker(canvas, this);
    }

    @Override
    protected IFigure createFigure() {
        return new ItemFigure(canvas);
    }

    @Override
    protected void createEditPolicies() {
        // Trackers change the model directly, within a gesture, so there are no requests to answer.
    }

    @Override
    protected void refreshVisuals() {
        figure().setLook(Look.of(canvas.drawing().look(item)));
    }
}
