package org.sightline.report.internal.picture;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Box;
import org.sightline.report.internal.picture.Surface.Anchor;
import org.sightline.units.Decimals;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;

/**
 * The mapping between a picture's pixels and the values that it shows, with y upwards.
 *
 * @param area in pixels
 * @param range in SI units
 */
public record Axes(Box area, Box range, Quantity x, Quantity y) {
    /** The area inside the labels, with room on the right for a legend. */
    static Box area(int width, int height, double legendWidth) {
        return new Box(66, 12, Math.max(width - legendWidth - 14, 90), Math.max(height - 42, 36));
    }

    /** With the same scale on both axes, and at least a wanted range in view. */
    public static Axes toScale(Box area, Box wanted, Quantity x, Quantity y) {
        double pixelSize = Math.max(wanted.width() / area.width(), wanted.height() / area.height());
        return new Axes(area, Box.centred(wanted.middle(), area.width() * pixelSize, area.height() * pixelSize), x, y);
    }

    /** The box around some points, with a narrow border that is at least so wide. */
    public static Box framing(List<Point> points, double leastBorder) {
        Box box = Box.aroundOrOrigin(points);
        double border = Math.max(0.02 * Math.max(box.width(), box.height()), leastBorder);
        return Box.centred(box.middle(), box.width() + 2 * border, box.height() + 2 * border);
    }

    /** The width of a pixel, as a value. */
    public double pixelSize() {
        return range.width() / area.width();
    }

    /** The range, scaled by a factor about the value under a pixel. */
    public Box zoomed(Point pixel, double factor) {
        Point fixed = toValue(pixel);
        return Box.around(range.outline().stream()
                .map(corner -> fixed.towards(corner, factor))
                .toList());
    }

    /** The range, shifted so that a value lies under a pixel. */
    public Box panned(Point value, Point pixel) {
        return Box.centred(range.middle().plus(value.minus(toValue(pixel))), range.width(), range.height());
    }

    /** The values under a pixel, in words. */
    public String describe(Point pixel) {
        Point value = toValue(pixel);
        return x.label() + " " + x.unit().brief(value.x()) + ",  " + y.label() + " "
                + y.unit().brief(value.y());
    }

    public Point toPixel(Point value) {
        return new Point(
                area.minX() + (value.x() - range.minX()) / range.width() * area.width(),
                area.maxY() - (value.y() - range.minY()) / range.height() * area.height());
    }

    public Point toValue(Point pixel) {
        return new Point(
                range.minX() + (pixel.x() - area.minX()) / area.width() * range.width(),
                range.minY() + (area.maxY() - pixel.y()) / area.height() * range.height());
    }

    /** The grid, the frame, the numbers and the titles. */
    void draw(Surface surface) {
        List<List<Point>> grid = new ArrayList<>();
        ticks(range.minX(), range.maxX(), x.unit(), area.width() / 90).forEach((value, label) -> {
            double across = toPixel(new Point(value, 0)).x();
            grid.add(List.of(new Point(across, area.minY()), new Point(across, area.maxY() + 4)));
            surface.text(label, new Point(across, area.maxY() + 13), Anchor.MIDDLE, Colours.TEXT);
        });
        Map<Double, String> rows = ticks(range.minY(), range.maxY(), y.unit(), area.height() / 50);
        rows.forEach((value, label) -> {
            double down = toPixel(new Point(0, value)).y();
            grid.add(List.of(new Point(area.minX() - 4, down), new Point(area.maxX(), down)));
            surface.text(label, new Point(area.minX() - 7, down), Anchor.END, Colours.TEXT);
        });
        surface.hairlines(grid, Colours.GRID);
        surface.hairlines(List.of(area.outline()), Colours.FRAME);
        surface.text(x.title(), new Point(area.middle().x(), area.maxY() + 31), Anchor.MIDDLE, Colours.TEXT);
        // Long numbers, such as UTM coordinates, leave no room beside them.
        if (rows.values().stream().anyMatch(label -> label.length() > 5)) {
            surface.text("↑ " + y.title(), new Point(4, area.maxY() + 31), Anchor.START, Colours.TEXT);
        } else {
            surface.text(y.title(), new Point(11, area.middle().y()), Anchor.UPWARDS, Colours.TEXT);
        }
    }

    /** About so many round numbers of a unit, as SI values with their labels. */
    static Map<Double, String> ticks(double from, double to, Unit unit, double count) {
        double rough = unit.fromSi(to - from) / Math.max(count, 2);
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = decade * (rough < 1.5 * decade ? 1 : rough < 3.5 * decade ? 2 : rough < 7.5 * decade ? 5 : 10);
        Map<Double, String> ticks = new LinkedHashMap<>();
        double first = Math.ceil(unit.fromSi(from) / step - 1e-9);
        for (int i = 0; i < 100 && (first + i) * step <= unit.fromSi(to) + 1e-9 * step; i++) {
            ticks.put(unit.toSi((first + i) * step), Decimals.full((first + i) * step));
        }
        return ticks;
    }
}
