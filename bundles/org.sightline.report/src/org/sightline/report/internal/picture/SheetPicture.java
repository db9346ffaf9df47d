package org.sightline.report.internal.picture;

import java.util.ArrayList;
import java.util.List;
import org.sightline.core.result.Layer;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Box;

/** An editor's drawing: layers between rulers, on a grid. Only the overlay has a legend, in a corner of the sheet. */
public final class SheetPicture extends Picture {
    private static final int RULER_LEFT = 52;
    private static final int RULER_BELOW = 38;

    private final Axes axes;
    private final double gridStep;
    private final List<Layer> overlay;
    private final List<Layer> layers;

    /** The overlay lies under the layers, so that it hides nothing that can be edited. */
    public SheetPicture(Axes axes, double gridStep, List<Layer> overlay, List<Layer> layers) {
        super("", (int) axes.area().maxX() + 1, (int) axes.area().maxY() + RULER_BELOW);
        this.axes = axes;
        this.gridStep = gridStep;
        this.overlay = overlay;
        this.layers = layers;
    }

    /** The part of a canvas that is inside the rulers. */
    public static Box area(int width, int height) {
        return new Box(RULER_LEFT, 0, Math.max(width - 1, RULER_LEFT + 10), Math.max(height - RULER_BELOW, 10));
    }

    @Override
    public Axes axes() {
        return axes;
    }

    @Override
    void draw(Surface surface) {
        Box range = axes.range();
        List<List<Point>> grid = new ArrayList<>();
        for (long i = (long) Math.ceil(range.minX() / gridStep); i * gridStep < range.maxX(); i++) {
            grid.add(List.of(
                    axes.toPixel(new Point(i * gridStep, range.minY())),
                    axes.toPixel(new Point(i * gridStep, range.maxY()))));
        }
        for (long i = (long) Math.ceil(range.minY() / gridStep); i * gridStep < range.maxY(); i++) {
            grid.add(List.of(
                    axes.toPixel(new Point(range.minX(), i * gridStep)),
                    axes.toPixel(new Point(range.maxX(), i * gridStep))));
        }
        surface.hairlines(grid, Colours.pale(Colours.GRID, 0.5));
        axes.draw(surface);
        Legend legend = new Legend();
        surface.clipped(axes.area(), () -> {
            overlay.stream()
                    .filter(layer -> !layer.shapes().isEmpty())
                    .forEach(new LayerPainter(axes, surface, legend)::draw);
            layers.forEach(new LayerPainter(axes, surface, new Legend())::draw);
        });
        legend.drawInCorner(surface, axes.area());
    }
}
