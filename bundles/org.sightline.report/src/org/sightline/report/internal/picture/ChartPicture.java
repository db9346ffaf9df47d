package org.sightline.report.internal.picture;

import java.util.List;
import org.sightline.core.result.Chart;
import org.sightline.core.result.Pen;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Box;

/** Curves, for export. The workbench shows them with SWTChart. */
final class ChartPicture extends Picture {
    private final Chart chart;
    private final Axes axes;

    /** Whether the legend goes above the plot, for lack of room beside it. */
    private final boolean isNarrow;

    ChartPicture(Chart chart, int width, int height) {
        super(chart.title(), width, height);
        this.chart = chart;
        List<Point> points = chart.curves().stream()
                .flatMap(curve -> curve.pieces().stream())
                .flatMap(List::stream)
                .toList();
        Box data = Box.aroundOrOrigin(points);
        double across = data.width() > 0 ? 0 : chart.x().unit().toSi(1);
        double up = data.height() > 0 ? 0.04 * data.height() : chart.y().unit().toSi(1);
        Box range = new Box(data.minX() - across, data.minY() - up, data.maxX() + across, data.maxY() + up);
        double legendWidth = Legend.width(chart.curves().stream().map(Chart.Curve::label));
        isNarrow = legendWidth > width / 4.0;
        Box area = Axes.area(width, height, isNarrow ? 0 : legendWidth);
        double legendHeight = isNarrow
                ? Legend.flow(chart.curves().stream().map(Chart.Curve::label).toList(), area.maxX()).stream()
                                .mapToDouble(Point::y)
                                .max()
                                .orElse(0)
                        + Legend.FLOW_HEIGHT
                        - 6
                : 0;
        axes = new Axes(
                new Box(area.minX(), Math.min(area.minY() + legendHeight, area.maxY() - 10), area.maxX(), area.maxY()),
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
            int colour = curve.ink().rgb();
            double diameter = curve.pen() == Pen.THIN ? 4 : 7;
            surface.lines(
                    pieces.stream().filter(piece -> !curve.isDotted(piece)).toList(), colour, curve.pen());
            surface.dots(
                    pieces.stream()
                            .filter(curve::isDotted)
                            .flatMap(List::stream)
                            .toList(),
                    diameter,
                    colour);
            if (!pieces.isEmpty() && pieces.stream().allMatch(curve::isDotted)) {
                legend.add(curve.label(), (on, place) -> on.dots(List.of(place), diameter, colour));
            } else {
                legend.addLine(curve.label(), curve.ink(), curve.pen());
            }
        }
        if (isNarrow) {
            legend.drawAbove(surface, axes.area().maxX());
        } else {
            legend.draw(surface, new Point(axes.area().maxX(), axes.area().minY()));
        }
    }
}
