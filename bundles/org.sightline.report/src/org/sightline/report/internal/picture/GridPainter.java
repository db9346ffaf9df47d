package org.sightline.report.internal.picture;

import java.awt.image.BufferedImage;
import java.util.function.IntUnaryOperator;
import org.sightline.geometry.Grid;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Box;

/**
 * Draws a grid, turned or not, by looking up the cells under each pixel. The cost follows the pixels, not the cells.
 */
record GridPainter(Axes axes, Surface surface) {
    private static final int MAX_SAMPLES = 3;

    /** A cell's colour is 0xAARRGGBB. Of the cells under a pixel the most opaque wins, so that thin walls survive. */
    void draw(Grid grid, IntUnaryOperator colourOfCell) {
        Box whole = Box.around(grid.outline().stream().map(axes::toPixel).toList());
        Box area = axes.area();
        int left = (int) Math.max(whole.minX(), area.minX());
        int top = (int) Math.max(whole.minY(), area.minY());
        int width = (int) Math.ceil(Math.min(whole.maxX(), area.maxX())) - left;
        int height = (int) Math.ceil(Math.min(whole.maxY(), area.maxY())) - top;
        if (width <= 0 || height <= 0) {
            return;
        }
        int samples = Math.clamp((long) Math.ceil(axes.pixelSize() / grid.cellSize()), 1, MAX_SAMPLES);
        Point start = inCells(grid, left + 0.5 / samples, top + 0.5 / samples);
        Point across = inCells(grid, left + 1.5 / samples, top + 0.5 / samples).minus(start);
        Point down = inCells(grid, left + 0.5 / samples, top + 1.5 / samples).minus(start);
        int[] pixels = new int[width * height];
        for (int y = 0; y < height * samples; y++) {
            int row = y / samples * width;
            for (int x = 0; x < width * samples; x++) {
                int cell = grid.index(
                        start.x() + x * across.x() + y * down.x(), start.y() + x * across.y() + y * down.y());
                int colour = cell < 0 ? 0 : colourOfCell.applyAsInt(cell);
                if (colour != 0 && colour >>> 24 > pixels[row + x / samples] >>> 24) {
                    pixels[row + x / samples] = colour;
                }
            }
        }
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        image.getRaster().setDataElements(0, 0, width, height, pixels);
        surface.image(image, new Box(left, top, left + width, top + height));
    }

    private Point inCells(Grid grid, double x, double y) {
        return grid.origin().toLocal(axes.toValue(new Point(x, y))).times(1 / grid.cellSize());
    }
}
