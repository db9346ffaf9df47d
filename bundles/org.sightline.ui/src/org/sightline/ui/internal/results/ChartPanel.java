package org.sightline.ui.internal.results;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries.SeriesType;
import org.eclipse.swtchart.ISeriesSet;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.sightline.core.result.Chart;
import org.sightline.core.result.Part;
import org.sightline.core.result.Pen;
import org.sightline.geometry.Point;

/** A chart in SWTChart. The wheel zooms along x, and a double click shows all of it again. */
final class ChartPanel implements PartPanel {
    private static final Color TEXT = new Color(0x33, 0x33, 0x33);
    private static final Color WHITE = new Color(0xFF, 0xFF, 0xFF);

    private final org.eclipse.swtchart.Chart plot;

    ChartPanel(Composite parent) {
        plot = new org.eclipse.swtchart.Chart(parent, SWT.NONE);
        plot.setBackground(WHITE);
        plot.getTitle().setVisible(false);
        plot.getLegend().setBackground(WHITE);
        plot.getLegend().setForeground(TEXT);
        plot.getLegend().setFont(JFaceResources.getDialogFont());
        for (IAxis axis : plot.getAxisSet().getAxes()) {
            axis.getTitle().setForeground(TEXT);
            axis.getTitle().setFont(JFaceResources.getDialogFont());
            axis.getTick().setForeground(TEXT);
            axis.getTick()
                    .setFormat(new java.text.DecimalFormat(
                            "0.#########", java.text.DecimalFormatSymbols.getInstance(Locale.ROOT)));
            axis.getGrid().setForeground(new Color(0xEA, 0xEA, 0xEA));
            axis.getGrid().setStyle(LineStyle.SOLID);
        }
        Control area = plot.getPlotArea().getControl();
        area.addListener(SWT.MouseWheel, event -> {
            IAxis x = plot.getAxisSet().getXAxis(0);
            if (event.count > 0) {
                x.zoomIn(x.getDataCoordinate(event.x));
            } else {
                x.zoomOut(x.getDataCoordinate(event.x));
            }
            plot.redraw();
        });
        area.addListener(SWT.MouseDoubleClick, _ -> fit());
    }

    @Override
    public Control control() {
        return plot;
    }

    @Override
    public void show(Part part) {
        Chart chart = (Chart) part;
        plot.suspendUpdate(true);
        ISeriesSet set = plot.getSeriesSet();
        Stream.of(set.getSeries()).forEach(series -> set.deleteSeries(series.getId()));
        plot.getAxisSet().getXAxis(0).getTitle().setText(chart.x().title());
        plot.getAxisSet().getYAxis(0).getTitle().setText(chart.y().title());
        int count = 0;
        for (Chart.Curve curve : chart.curves()) {
            boolean isFirst = true;
            // SWTChart has no gaps, so each piece is a series of its own.
            for (List<Point> piece : curve.pieces()) {
                ILineSeries<?> series = (ILineSeries<?>) set.createSeries(SeriesType.LINE, String.valueOf(count++));
                series.setXSeries(piece.stream()
                        .mapToDouble(point -> chart.x().unit().fromSi(point.x()))
                        .toArray());
                series.setYSeries(piece.stream()
                        .mapToDouble(point -> chart.y().unit().fromSi(point.y()))
                        .toArray());
                series.setDescription(curve.label());
                series.setVisibleInLegend(isFirst);
                style(series, curve, curve.isDotted(piece));
                isFirst = false;
            }
        }
        plot.suspendUpdate(false);
        fit();
    }

    private void fit() {
        plot.getAxisSet().adjustRange();
        // Room for a dot that lies at the very end.
        for (IAxis axis : plot.getAxisSet().getAxes()) {
            Range range = axis.getRange();
            double border = 0.015 * (range.upper - range.lower);
            axis.setRange(new Range(range.lower - border, range.upper + border));
        }
        plot.redraw();
    }

    private static void style(ILineSeries<?> series, Chart.Curve curve, boolean isDotted) {
        int rgb = curve.ink().rgb();
        Color colour = new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
        series.setAntialias(SWT.ON);
        series.setLineColor(colour);
        series.setLineWidth(curve.pen() == Pen.BOLD ? 3 : 2);
        series.setLineStyle(isDotted ? LineStyle.NONE : curve.pen() == Pen.DASHED ? LineStyle.DASH : LineStyle.SOLID);
        series.setSymbolType(isDotted ? ILineSeries.PlotSymbolType.CIRCLE : ILineSeries.PlotSymbolType.NONE);
        series.setSymbolColor(colour);
        series.setSymbolSize(curve.pen() == Pen.THIN ? 2 : 4);
    }
}
