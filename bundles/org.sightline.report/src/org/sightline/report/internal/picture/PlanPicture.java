package org.sightline.report.internal.picture;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sightline.core.result.Layer;
import org.sightline.core.result.Plan;
import org.sightline.geometry.Circle;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Box;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;

/** A plan, with the same scale on both axes. */
final class PlanPicture extends Picture {
    /** Circles that differ by fewer pixels than this would only blur into each other. */
    private static final double CIRCLE_GRID = 7;

    private final Plan plan;
    private final Axes axes;

    PlanPicture(Plan plan, int width, int height, Optional<Box> view) {
        super(plan, width, height);
        this.plan = plan;
        // Empty layers count too, so that the picture keeps its place from one frame to the next.
        Box area = Axes.area(width, height, Legend.width(plan.layers().stream().map(Layer::label)));
        Box wanted = view.orElseGet(() -> focus(plan));
        double metresPerPixel = Math.max(wanted.width() / area.width(), wanted.height() / area.height());
        Point half = new Point(area.width(), area.height()).times(metresPerPixel / 2);
        Box range =
                Box.around(List.of(wanted.middle().minus(half), wanted.middle().plus(half)));
        axes = new Axes(area, range, new Quantity("x", "x", Unit.METRE), new Quantity("y", "y", Unit.METRE));
    }

    @Override
    public Axes axes() {
        return axes;
    }

    @Override
    void draw(Surface surface) {
        axes.draw(surface);
        Legend legend = new Legend();
        surface.clipped(axes.area(), () -> {
            for (Layer layer : plan.layers()) {
                if (points(layer).findAny().isPresent()) {
                    draw(surface, layer, legend);
                }
            }
        });
        legend.draw(surface, axes.area());
    }

    private void draw(Surface surface, Layer layer, Legend legend) {
        int colour = layer.ink().rgb();
        switch (layer) {
            case Layer.Dots dots -> {
                surface.dots(visible(dots.points()), dots.points().size() > 5000 ? 1.6 : 3, colour);
                legend.add(layer.label(), (on, place) -> on.dots(List.of(place), 3, colour));
            }
            case Layer.Marks marks -> {
                surface.dots(visible(marks.points()), 9, colour);
                legend.add(layer.label(), (on, place) -> on.dots(List.of(place), 9, colour));
            }
            case Layer.Poses poses -> {
                poses.poses()
                        .forEach(pose ->
                                arrowhead(surface, new Pose(axes.toPixel(pose.position()), -pose.heading()), colour));
                legend.add(layer.label(), (on, place) -> arrowhead(on, new Pose(place, 0), colour));
            }
            case Layer.Lines lines -> {
                surface.lines(
                        lines.lines().stream()
                                .map(line -> line.stream().map(axes::toPixel).toList())
                                .toList(),
                        colour,
                        lines.pen());
                legend.addLine(layer.label(), layer.ink(), lines.pen());
            }
            case Layer.Circles circles -> {
                surface.discs(distinct(circles.circles()), colour);
                legend.add(layer.label(), (on, place) -> on.discs(List.of(new Circle(place, 7)), colour));
            }
        }
    }

    /** In pixels, with one point for each pixel. */
    private Collection<Point> visible(List<Point> points) {
        Map<Point, Point> byPixel = new LinkedHashMap<>();
        points.stream()
                .map(axes::toPixel)
                .filter(axes.area()::contains)
                .forEach(pixel -> byPixel.putIfAbsent(cell(pixel, 1), pixel));
        return byPixel.values();
    }

    private List<Circle> distinct(List<Circle> circles) {
        double pixelsPerMetre = axes.area().width() / axes.range().width();
        Map<Circle, Circle> byCell = new LinkedHashMap<>();
        for (Circle circle : circles) {
            Circle drawn = new Circle(axes.toPixel(circle.centre()), circle.radius() * pixelsPerMetre);
            if (drawn.contains(axes.area().nearest(drawn.centre()))) {
                byCell.putIfAbsent(
                        new Circle(cell(drawn.centre(), CIRCLE_GRID), Math.floor(drawn.radius() / CIRCLE_GRID)), drawn);
            }
        }
        return List.copyOf(byCell.values());
    }

    private static Point cell(Point pixel, double size) {
        return new Point(Math.floor(pixel.x() / size), Math.floor(pixel.y() / size));
    }

    private static void arrowhead(Surface surface, Pose pose, int colour) {
        surface.polygon(
                Stream.of(new Point(9, 0), new Point(-6, 6), new Point(-3, 0), new Point(-6, -6))
                        .map(pose::toWorld)
                        .toList(),
                colour);
    }

    private static Box focus(Plan plan) {
        List<Point> points = plan.focus().isEmpty()
                ? plan.layers().stream().flatMap(PlanPicture::points).toList()
                : plan.focus();
        Box box = Box.around(points.isEmpty() ? List.of(Point.ORIGIN) : points);
        double border = Math.max(0.02 * Math.max(box.width(), box.height()), 0.1);
        return new Box(box.minX() - border, box.minY() - border, box.maxX() + border, box.maxY() + border);
    }

    /** Points whose box holds the layer. */
    private static Stream<Point> points(Layer layer) {
        return switch (layer) {
            case Layer.Dots dots -> dots.points().stream();
            case Layer.Marks marks -> marks.points().stream();
            case Layer.Poses poses -> poses.poses().stream().map(Pose::position);
            case Layer.Lines lines -> lines.lines().stream().flatMap(List::stream);
            case Layer.Circles circles ->
                circles.circles().stream().flatMap(circle -> {
                    Point corner = new Point(circle.radius(), circle.radius());
                    return Stream.of(
                            circle.centre().minus(corner), circle.centre().plus(corner));
                });
        };
    }
}
