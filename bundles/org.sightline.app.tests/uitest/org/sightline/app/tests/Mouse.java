package org.sightline.app.tests;

import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.sightline.geometry.Point;
import org.sightline.ui.design.internal.canvas.DrawingCanvas;
import org.sightline.ui.design.internal.canvas.GraphicalEditor;

/** Works a canvas with mouse and key events, at places given in the drawing's own metres. */
record Mouse(DrawingCanvas canvas) {
    /** Waits until the canvas has been drawn at its size. */
    static Mouse on(GraphicalEditor editor, int index) {
        DrawingCanvas canvas = Robot.get(() -> editor.canvases().get(index));
        Robot.until(
                "the drawing",
                () -> canvas.image()
                        .filter(image ->
                                image.getBounds().width >= canvas.control().getSize().x - 4)
                        .isPresent());
        return new Mouse(canvas);
    }

    void click(Point place) {
        press(place);
        release(place);
    }

    void doubleClick(Point place) {
        click(place);
        press(place);
        send(SWT.MouseDoubleClick, place, 1, 0);
        release(place);
    }

    void drag(Point from, Point to) {
        press(from);
        pull(from, to);
        release(to);
    }

    void press(Point place) {
        send(SWT.MouseMove, place, 0, 0);
        send(SWT.MouseDown, place, 1, 0);
    }

    /** Moves with the button held. */
    void pull(Point from, Point to) {
        IntStream.rangeClosed(1, 6).forEach(step -> send(SWT.MouseMove, from.towards(to, step / 6.0), 0, SWT.BUTTON1));
    }

    void release(Point place) {
        send(SWT.MouseUp, place, 1, SWT.BUTTON1);
    }

    void key(int code) {
        Robot.run(() -> {
            Event event = new Event();
            event.keyCode = code;
            event.character = code < 128 ? (char) code : 0;
            canvas.control().notifyListeners(SWT.KeyDown, event);
        });
    }

    private void send(int type, Point place, int button, int held) {
        Robot.run(() -> {
            Point pixel = canvas.axes().toPixel(place);
            Event event = new Event();
            event.x = (int) Math.round(pixel.x());
            event.y = (int) Math.round(pixel.y());
            event.button = button;
            event.stateMask = held;
            canvas.control().notifyListeners(type, event);
        });
    }
}
