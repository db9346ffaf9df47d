package org.sightline.ui.design.internal.canvas;

import org.eclipse.draw2d.Cursors;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Handle;
import org.eclipse.gef.tools.SimpleDragTracker;
import org.eclipse.swt.graphics.Color;
import org.sightline.geometry.Point;

/** The handle of one grip of a selected item. */
final class GripHandle extends Figure implements Handle {
    private static final int HALF_SIZE = 4;

    private final DrawingCanvas canvas;
    private final Drawing.Grip grip;

    GripHandle(DrawingCanvas canvas, Drawing.Grip grip) {
        this.canvas = canvas;
        this.grip = grip;
        org.eclipse.draw2d.geometry.Point middle = canvas.toScreen(grip.place());
        setBounds(new Rectangle(middle.x - HALF_SIZE, middle.y - HALF_SIZE, 2 * HALF_SIZE + 1, 2 * HALF_SIZE + 1));
        setCursor(Cursors.CROSS);
        setToolTip(new org.eclipse.draw2d.Label(" " + grip.label() + " "));
    }

    @Override
    public org.eclipse.draw2d.geometry.Point getAccessibleLocation() {
        return getBounds().getCenter();
    }

    @Override
    public DragTracker getDragTracker() {
        return new Tracker();
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        graphics.setBackgroundColor(new Color(255, 255, 255));
        graphics.setForegroundColor(new Color(0, 0, 0));
        graphics.fillRectangle(getBounds());
        graphics.drawRectangle(getBounds().getResized(-1, -1));
    }

    private final class Tracker extends SimpleDragTracker {
        @Override
        protected String getCommandName() {
            return grip.label();
        }

        @Override
        protected boolean handleDragInProgress() {
            if (isInState(STATE_DRAG_IN_PROGRESS)) {
                Point place = canvas.snap(
                        canvas.toWorld(getLocation()), getCurrentInput().isAltKeyDown() || !grip.isSnapped());
                canvas.edits().step(() -> grip.drag().accept(place));
            }
            return true;
        }

        @Override
        protected void performDrag() {
            canvas.edits().commit(grip.label());
        }

        @Override
        public void deactivate() {
            canvas.edits().cancel();
            super.deactivate();
        }
    }
}
