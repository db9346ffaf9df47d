package org.sightline.report.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.sightline.core.result.Attachment;
import org.sightline.core.result.Chart;
import org.sightline.core.result.Cloud;
import org.sightline.core.result.Figure;
import org.sightline.core.result.FileSet;
import org.sightline.core.result.HeatMap;
import org.sightline.core.result.Layer;
import org.sightline.core.result.Part;
import org.sightline.core.result.Plan;
import org.sightline.core.result.Result;
import org.sightline.core.result.Table;
import org.sightline.geometry.Point;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;

/** A table, or the numbers behind a picture, as UTF-8 CSV with a decimal point, headed by its keys. */
public final class Csv {
    private static final int MAX_CELLS = 200_000;

    private Csv() {}

    public static String of(Part part) {
        Table table = switch (part) {
            case Table itself -> itself;
            case Chart chart -> table(chart);
            case HeatMap map -> table(map);
            case Plan plan -> table(plan);
            case Attachment _, FileSet _, Cloud _ ->
                throw new IllegalArgumentException(part.name() + " has a format of its own");
        };
        CSVFormat format = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
        StringBuilder text = new StringBuilder();
        try {
            format.printRecord(
                    text,
                    table.columns().stream().map(column -> inert(column.key())).toArray());
            for (List<Object> row : table.rows()) {
                format.printRecord(
                        text,
                        IntStream.range(0, row.size())
                                .mapToObj(i -> cell(table.columns().get(i), row.get(i)))
                                .toArray());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** The summary as a table of one row. */
    public static Table summary(Result result) {
        return new Table(
                "summary",
                "Summary",
                result.summary().stream().map(Figure::quantity).toList(),
                List.of(result.summary().stream().map(Figure::value).toList()));
    }

    private static String cell(Quantity column, Object value) {
        return value instanceof Number ? Cells.full(column, value) : inert(value.toString());
    }

    /** A spreadsheet would run a text that starts like a formula. An apostrophe before it keeps it text. */
    private static String inert(String text) {
        return text.matches("(?s)'*\\s*[=+\\-@].*") ? "'" + text : text;
    }

    private static Table table(Chart chart) {
        List<List<Object>> rows = new ArrayList<>();
        chart.curves()
                .forEach(curve ->
                        curve.points().forEach(point -> rows.add(List.of(curve.label(), point.x(), point.y()))));
        return new Table(
                chart.name(), chart.title(), List.of(new Quantity("curve", "Curve"), chart.x(), chart.y()), rows);
    }

    private static Table table(HeatMap map) {
        List<List<Object>> rows = new ArrayList<>();
        for (int row = 0; row < map.y().count(); row++) {
            for (int column = 0; column < map.x().count(); column++) {
                rows.add(List.of(map.x().at(column), map.y().at(row), map.value(column, row)));
            }
        }
        return new Table(
                map.name(), map.title(), List.of(map.x().quantity(), map.y().quantity(), map.quantity()), rows);
    }

    private static Table table(Plan plan, Layer.Field field) {
        List<List<Object>> rows = new ArrayList<>();
        for (int cell = 0; cell < field.grid().size(); cell++) {
            Point middle = field.grid().middle(cell);
            rows.add(List.of(middle.x(), middle.y(), field.values()[cell]));
        }
        return new Table(plan.name(), plan.title(), List.of(plan.x(), plan.y(), field.quantity()), rows);
    }

    /** The cells of its field if it has one, and otherwise its shapes. */
    private static Table table(Plan plan) {
        List<List<Object>> rows = new ArrayList<>();
        for (Layer layer : plan.layers()) {
            if (layer instanceof Layer.Field field) {
                return table(plan, field);
            }
            List<List<Point>> shapes = shapes(layer);
            for (int shape = 0; shape < shapes.size(); shape++) {
                double radius = layer instanceof Layer.Circles discs
                        ? discs.circles().get(shape).radius()
                        : Double.NaN;
                double heading = layer instanceof Layer.Poses poses
                        ? poses.poses().get(shape).heading()
                        : Double.NaN;
                String text = layer instanceof Layer.Labels labels
                        ? labels.texts().get(shape).text()
                        : "";
                for (Point point : shapes.get(shape)) {
                    rows.add(List.of(layer.label(), shape, point.x(), point.y(), radius, heading, text));
                }
            }
        }
        List<Quantity> columns = List.of(
                new Quantity("layer", "Layer"),
                new Quantity("shape", "Shape"),
                plan.x(),
                plan.y(),
                new Quantity("radius", "Radius", plan.x().unit()),
                new Quantity("heading", "Heading", Unit.DEGREE),
                new Quantity("text", "Text"));
        return new Table(plan.name(), plan.title(), columns, rows);
    }

    /** A circle and a cell are each given by their middle, and very many cells by the outline of their grid. */
    private static List<List<Point>> shapes(Layer layer) {
        return switch (layer) {
            case Layer.Circles discs ->
                discs.circles().stream().map(circle -> List.of(circle.centre())).toList();
            case Layer.Cells some
            when some.cells().cardinality() <= MAX_CELLS ->
                some.cells().stream()
                        .mapToObj(cell -> List.of(some.grid().middle(cell)))
                        .toList();
            default -> layer.shapes();
        };
    }
}
