package org.sightline.ui.internal.results;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.sightline.core.result.HeatMap;
import org.sightline.core.result.Part;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Box;
import org.sightline.report.internal.Exports;
import org.sightline.report.internal.picture.Axes;
import org.sightline.report.internal.picture.Picture;
import org.sightline.ui.internal.PictureImage;
import org.sightline.ui.internal.Ui;

/** A part as a picture, drawn off the UI thread. A plan zooms with the wheel and pans with a drag. */
public final class PicturePanel implements PartPanel {
    private static final int MIN_SIZE = 100;

    private final Composite body;
    private final Canvas canvas;
    private final Label readout;
    private final PictureImage image;
    private final boolean isZoomable;

    private Optional<Part> part = Optional.empty();
    private Optional<Box> view = Optional.empty();
    private Optional<Axes> axes = Optional.empty();

    private Optional<Point> grip = Optional.empty();
    private Point pressed = Point.ORIGIN;

    public PicturePanel(Composite parent, boolean isZoomable) {
        this.isZoomable = isZoomable;
        body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 0).applyTo(body);
        canvas = new Canvas(body, SWT.DOUBLE_BUFFERED);
        canvas.setData(this);
        GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(canvas);
        ToolBarManager tools = new ToolBarManager(SWT.FLAT);
        if (isZoomable) {
            tools.add(Ui.action(
                    "Zoom In",
                    Ui.icon("zoom-in"),
                    () -> axes.ifPresent(each -> zoom(each.area().middle(), 1 / Ui.ZOOM_STEP))));
            tools.add(Ui.action(
                    "Zoom Out",
                    Ui.icon("zoom-out"),
                    () -> axes.ifPresent(each -> zoom(each.area().middle(), Ui.ZOOM_STEP))));
            tools.add(Ui.action("Fit", Ui.icon("fit"), this::fit));
        }
        GridDataFactory.swtDefaults()
                .hint(isZoomable ? SWT.DEFAULT : 0, isZoomable ? SWT.DEFAULT : 0)
                .applyTo(tools.createControl(body));
        readout = new Label(body, SWT.NONE);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(readout);
        image = new PictureImage(canvas, canvas::redraw);

        canvas.addListener(SWT.Paint, event -> image.current().ifPresent(each -> event.gc.drawImage(each, 0, 0)));
        canvas.addListener(SWT.Resize, _ -> render());
        canvas.addListener(SWT.Dispose, _ -> tools.dispose());
        canvas.addListener(
                SWT.MouseWheel,
                event -> zoom(new Point(event.x, event.y), event.count > 0 ? 1 / Ui.ZOOM_STEP : Ui.ZOOM_STEP));
        canvas.addListener(SWT.MouseDown, event -> {
            pressed = new Point(event.x, event.y);
            grip = axes.map(each -> each.toValue(pressed));
        });
        canvas.addListener(SWT.MouseUp, _ -> grip = Optional.empty());
        canvas.addListener(SWT.MouseDoubleClick, _ -> fit());
        canvas.addListener(SWT.MouseMove, event -> axes.ifPresent(each -> move(each, new Point(event.x, event.y))));
    }

    @Override
    public Control control() {
        return body;
    }

    @Override
    public void show(Part next) {
        part = Optional.of(next);
        render();
    }

    @Override
    public Optional<Picture> picture(Part shown) {
        return Exports.picture(shown, view);
    }

    /** Where the picture is drawn. It takes the focus at a click, if it has a key listener. */
    public Canvas canvas() {
        return canvas;
    }

    /** What the user has zoomed to. */
    public Optional<Box> view() {
        return view;
    }

    /** Keeps the zoom, if the user has chosen one, and moves its middle for the next part. */
    public void centre(Point place) {
        view = view.map(box -> Box.centred(place, box.width(), box.height()));
    }

    public void fit() {
        look(Optional.empty());
    }

    /** Hears the values under a click that was no drag. */
    public void onClick(Consumer<Point> listener) {
        canvas.addListener(
                SWT.MouseUp,
                event -> axes.filter(_ -> event.button == 1 && pressed.distance(new Point(event.x, event.y)) < 4)
                        .filter(each -> each.area().contains(pressed))
                        .ifPresent(each -> listener.accept(each.toValue(pressed))));
    }

    /** The image on the screen, once there is one. */
    public Optional<Image> image() {
        return image.current();
    }

    private void zoom(Point pixel, double factor) {
        axes.map(each -> each.zoomed(pixel, factor))
                .filter(range -> range.width() > 0.005 && range.width() < 1e7)
                .ifPresent(range -> look(Optional.of(range)));
    }

    private void move(Axes shown, Point pixel) {
        Point value = shown.toValue(pixel);
        grip.ifPresent(held -> look(Optional.of(shown.panned(held, pixel))));
        String text = shown.describe(pixel);
        if (part.isPresent() && part.get() instanceof HeatMap map) {
            int column = Math.clamp(
                    Math.round((value.x() - map.x().first()) / map.x().step()),
                    0,
                    map.x().count() - 1);
            int row = Math.clamp(
                    Math.round((value.y() - map.y().first()) / map.y().step()),
                    0,
                    map.y().count() - 1);
            text += ":  " + map.quantity().unit().brief(map.value(column, row));
        }
        readout.setText(shown.area().contains(pixel) ? Ui.literal(text) : "");
    }

    private void look(Optional<Box> next) {
        if (isZoomable) {
            view = next;
            render();
        }
    }

    private void render() {
        org.eclipse.swt.graphics.Point size = canvas.getSize();
        if (part.isEmpty() || size.x < MIN_SIZE || size.y < MIN_SIZE) {
            return;
        }
        Picture picture = Picture.of(part.get(), size.x, size.y, view).orElseThrow();
        axes = Optional.of(picture.axes());
        image.show(() -> picture);
    }
}
