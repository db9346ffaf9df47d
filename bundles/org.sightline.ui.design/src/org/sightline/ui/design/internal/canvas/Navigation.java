package org.sightline.ui.design.internal.canvas;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.gef.KeyHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.sightline.geometry.Point;
import org.sightline.ui.internal.Ui;

/**
 * The wheel zooms, a drag with the middle or right button pans, and the arrow keys nudge the selection. Since the right
 * button pans, the context menu opens when it is let go where it was pressed.
 */
final class Navigation extends KeyHandler {

    /** In pixels. A hand that clicks moves a little. */
    private static final int CLICK = 4;

    private static final int RIGHT_BUTTON = 3;

    private final DrawingCanvas canvas;
    private Point pressed = Point.ORIGIN;
    private Optional<Point> held = Optional.empty();

    Navigation(DrawingCanvas canvas, Control control, Viewport viewport, Consumer<String> readout, Menu menu) {
        this.canvas = canvas;
        control.addListener(SWT.MouseWheel, event -> {
            canvas.navigate(() ->
                    viewport.zoom(new Point(event.x, event.y), event.count > 0 ? 1 / Ui.ZOOM_STEP : Ui.ZOOM_STEP));
            event.doit = false;
        });
        control.addListener(
                SWT.MouseDown,
                event -> held = event.button == 1
                        ? Optional.empty()
                        : Optional.of(viewport.axes().toValue(new Point(event.x, event.y))));
        control.addListener(SWT.MouseDown, event -> pressed = new Point(event.x, event.y));
        control.addListener(SWT.MouseUp, event -> {
            held = Optional.empty();
            if (event.button == RIGHT_BUTTON && pressed.distance(new Point(event.x, event.y)) <= CLICK) {
                menu.setVisible(true);
            }
        });
        control.addListener(SWT.MenuDetect, event -> {
            if (event.detail == SWT.MENU_KEYBOARD) {
                menu.setVisible(true);
            }
        });
        control.addListener(SWT.MouseMove, event -> {
            Point pixel = new Point(event.x, event.y);
            held.ifPresent(place -> canvas.navigate(() -> viewport.pan(place, pixel)));
            readout.accept(viewport.axes().describe(pixel) + ",  snap "
                    + viewport.axes().x().unit().brief(viewport.snapStep()));
        });
    }

    @Override
    public boolean keyPressed(KeyEvent event) {
        Point direction = switch (event.keyCode) {
            case SWT.ARROW_LEFT -> new Point(-1, 0);
            case SWT.ARROW_RIGHT -> new Point(1, 0);
            case SWT.ARROW_UP -> new Point(0, 1);
            case SWT.ARROW_DOWN -> new Point(0, -1);
            default -> Point.ORIGIN;
        };
        double steps = (event.stateMask & SWT.SHIFT) != 0 ? 10 : (event.stateMask & SWT.MOD1) != 0 ? 0.1 : 1;
        if (!direction.equals(Point.ORIGIN)) {
            canvas.edits().perform("Nudge", () -> canvas.moveSelection(direction.times(steps * canvas.snapStep())));
        }
        return !direction.equals(Point.ORIGIN);
    }
}
