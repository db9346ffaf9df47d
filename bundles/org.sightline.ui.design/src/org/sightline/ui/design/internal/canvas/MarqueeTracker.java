package org.sightline.ui.design.internal.canvas;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.tools.SimpleDragTracker;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Layer;
import org.sightline.geometry.internal.Box;
import org.sightline.model.Document;

/** A drag over the empty sheet selects what lies wholly within it. With Shift or Ctrl, that adds to the selection. */
final class MarqueeTracker extends SimpleDragTracker {
    private final DrawingCanvas canvas;
    private final List<EObject> before;

    MarqueeTracker(DrawingCanvas canvas) {
        this.canvas = canvas;
        before = canvas.selection().objects();
    }

    @Override
    protected String getCommandName() {
        return REQ_SELECTION;
    }

    @Override
    protected boolean handleButtonDown(int button) {
        if (!isAdding()) {
            canvas.selection().select(List.of(canvas.edits().document()));
        }
        return super.handleButtonDown(button);
    }

    @Override
    protected boolean handleDragInProgress() {
        if (isInState(STATE_DRAG_IN_PROGRESS)) {
            canvas.showFeedback(List.of(new Layer.Areas("Marquee", Ink.BLUE, 0.1, List.of(box().outline()))));
        }
        return true;
    }

    @Override
    protected void performDrag() {
        Stream<EObject> kept =
                isAdding() ? before.stream().filter(object -> !(object instanceof Document)) : Stream.empty();
        List<EObject> chosen = Stream.concat(kept, canvas.itemsWithin(box()).stream())
                .distinct()
                .toList();
        if (!chosen.isEmpty()) {
            canvas.selection().select(chosen);
        }
    }

    @Override
    public void deactivate() {
        canvas.showFeedback(List.of());
        super.deactivate();
    }

    private boolean isAdding() {
        return getCurrentInput().isShiftKeyDown() || getCurrentInput().isControlKeyDown();
    }

    private Box box() {
        return Box.around(List.of(canvas.toWorld(getStartLocation()), canvas.toWorld(getLocation())));
    }
}
