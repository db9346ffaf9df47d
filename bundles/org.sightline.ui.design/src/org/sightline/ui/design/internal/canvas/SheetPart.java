package org.sightline.ui.design.internal.canvas;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;

/** The edit part that holds all items, and whose figure paints the sheet. */
final class SheetPart extends AbstractGraphicalEditPart {
    private final DrawingCanvas canvas;
    private List<EObject> items = List.of();

    SheetPart(DrawingCanvas canvas) {
        this.canvas = canvas;
        setModel(canvas.drawing());
    }

    List<ItemPart> parts() {
        List<?> parts = getChildren();
        return parts.stream().map(ItemPart.class::cast).toList();
    }

    /** Follows the model. */
    void update() {
        items = canvas.drawing().items();
        // GEF would shift every later part, one by one, past each that is gone.
        Set<EObject> kept = new HashSet<>(items);
        parts().reversed().stream().filter(part -> !kept.contains(part.item())).forEach(this::removeChild);
        refreshChildren();
        parts().forEach(ItemPart::refreshVisuals);
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new MarqueeTracker(canvas);
    }

    @Override
    protected List<EObject> getModelChildren() {
        return items;
    }

    @Override
    protected EditPart createChild(Object model) {
        return new ItemPart(canvas, (EObject) model);
    }

    @Override
    protected void createEditPolicies() {
        // As for the items.
    }

    @Override
    protected IFigure createFigure() {
        Figure sheet = new Figure() {
            @Override
            public void paint(Graphics graphics) {
                canvas.paint(graphics);
            }
        };
        // It always fills the canvas, and nothing scrolls: panning changes the view instead.
        sheet.setPreferredSize(new Dimension(1, 1));
        sheet.setMinimumSize(new Dimension(1, 1));
        return sheet;
    }
}
