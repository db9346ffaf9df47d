package org.sightline.ui.design.internal.canvas;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Box;
import org.sightline.report.internal.picture.Axes;
import org.sightline.report.internal.picture.SheetPicture;
import org.sightline.units.Decimals;

/** What part of a drawing a canvas shows, and the grid at that scale. */
final class Viewport {
    /** The grid's lines are at least this far apart. */
    private static final double GRID_PIXELS = 10;

    private final Drawing drawing;
    private Axes axes;

    /** Until the user zooms or pans, the view is fitted anew to each size. */
    private Optional<Box> fitted = Optional.empty();

    Viewport(Drawing drawing) {
        this.drawing = drawing;
        axes = Axes.toScale(SheetPicture.area(400, 400), Box.centred(Point.ORIGIN, 1, 1), drawing.x(), drawing.y());
    }

    Axes axes() {
        return axes;
    }

    /** 1, 2 or 5 times a power of ten. */
    double gridStep() {
        double least = GRID_PIXELS * axes.pixelSize();
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        return decade
                * DoubleStream.of(1, 2, 5, 10)
                        .filter(factor -> factor * decade >= least)
                        .findFirst()
                        .orElse(10);
    }

    /** A round part of the grid's step, some two to five pixels wide. */
    double snapStep() {
        return gridStep() / (Decimals.brief(gridStep()).contains("2") ? 4 : 5);
    }

    void fit(List<Point> points) {
        Box wanted = Axes.framing(points, 0);
        double least = drawing.leastExtent();
        fitted = Optional.of(
                Box.centred(wanted.middle(), Math.max(wanted.width(), least), Math.max(wanted.height(), least / 4)));
        show(axes.area(), fitted.get());
    }

    void resize(int width, int height) {
        Box area = SheetPicture.area(width, height);
        show(
                area,
                fitted.orElse(Box.centred(
                        axes.range().middle(), area.width() * axes.pixelSize(), area.height() * axes.pixelSize())));
    }

    void zoom(Point pixel, double factor) {
        double width = axes.range().width() * factor;
        if (factor < 1 ? width > drawing.leastExtent() / 50 : width < drawing.leastExtent() * 10_000) {
            fitted = Optional.empty();
            show(axes.area(), axes.zoomed(pixel, factor));
        }
    }

    /** Brings a place under a pixel. */
    void pan(Point place, Point pixel) {
        fitted = Optional.empty();
        show(axes.area(), axes.panned(place, pixel));
    }

    private void show(Box area, Box range) {
        axes = Axes.toScale(area, range, drawing.x(), drawing.y());
    }
}
