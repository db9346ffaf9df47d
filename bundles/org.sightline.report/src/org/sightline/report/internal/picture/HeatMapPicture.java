package org.sightline.report.internal.picture;

import java.awt.image.BufferedImage;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.sightline.core.result.HeatMap;
import org.sightline.geometry.internal.Box;

/** A heat map with its colour bar. */
final class HeatMapPicture extends Picture {

    private final HeatMap map;
    private final Axes axes;

    HeatMapPicture(HeatMap map, int width, int height) {
        super(map.title(), width, height);
        this.map = map;
        HeatMap.Axis x = map.x();
        HeatMap.Axis y = map.y();
        Box range = new Box(
                x.first() - x.step() / 2, y.first() - y.step() / 2, x.last() + x.step() / 2, y.last() + y.step() / 2);
        axes = new Axes(Axes.area(width, height, 84), range, x.quantity(), y.quantity());
    }

    @Override
    public Axes axes() {
        return axes;
    }

    @Override
    void draw(Surface surface) {
        int columns = map.x().count();
        int rows = map.y().count();
        DoubleSummaryStatistics values = IntStream.range(0, columns * rows)
                .mapToDouble(i -> map.value(i % columns, i / columns))
                .filter(Double::isFinite)
                .summaryStatistics();
        double low = Math.min(values.getMin(), 0);
        double high = values.getMax() > low
                ? values.getMax()
                : low + map.quantity().unit().toSi(1);
        BufferedImage cells = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_RGB);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                cells.setRGB(column, rows - 1 - row, Colours.heat((map.value(column, row) - low) / (high - low)));
            }
        }
        axes.draw(surface);
        surface.image(cells, axes.area());
        ColourBar.draw(surface, axes.area(), map.quantity(), low, high);
    }
}
