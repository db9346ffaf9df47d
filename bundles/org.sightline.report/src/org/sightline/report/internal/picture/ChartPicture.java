package org.sightline.report.internal.picture;

import java.util.List;
import org.sightline.core.result.Chart;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Box;

/** Curves, for export. The workbench shows them with SWTChart. */
final class ChartPicture extends Picture {
    private final Chart chart;
    private final Axes axes;

    ChartPicture(Chart chart, int width, int height) {
        super(chart, width, height);
        this.chart = chart;
        List<Point> points = chart.curves().stream()
                .flatMap(curve -> curve.pieces().stream())
                .flatMap(List::stream)
                .toList();
        Box data = Box.around(points.isEmpty() ? List.of(Point.ORIGIN) : points);
        double across = data.width() > 0 ? 0 : chart.x().unit().toSi(1);
        double up = data.height() > 0 ? 0.04 * data.height() : chart.y().unit().toSi(1);
        Box range = new Box(data.minX() - across, data.minY() - up, data.maxX() + across, data.maxY() + up);
        axes = new Axes(
                Axes.area(width, height, Legend.width(chart.curves().stream().map(Chart.Curve::label))),
                range,
                chart.x(),
                chart.y());
    }

    @Override
    public Axes axes() {
        return axes;
    }

    @Override
    void draw(Surface surface) {
        axes.draw(surface);
        Legend legend = new Legend();
        for (Chart.Curve curve : chart.curves()) {
            List<List<Point>> pieces = curve.pieces().stream()
                    .map(piece -> piece.stream().map(axes::toPixel).toList())
                    .toList();
            surface.lines(pieces, curve.ink().rgb(), curve.pen());
            surface.dots(
                    pieces.stream()
                            .filter(piece -> piece.size() == 1)
                            .map(List::getFirst)
                            .toList(),
                    4,
                    curve.ink().rgb());
            legend.addLine(curve.label(), curve.ink(), curve.pen());
        }
        legend.draw(surface, axes.area());
    }
}
