package org.sightline.report.internal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Pen;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Box;

/** A column of labelled samples, to the right of the axes. */
final class Legend {
    static final int FLOW_HEIGHT = 15;

    private static final int ROW_HEIGHT = 19;
    private static final int MAX_CHARACTERS = 28;

    private final List<Map.Entry<String, BiConsumer<Surface, Point>>> entries = new ArrayList<>();

    /** The sample is drawn around the place that it is given. */
    void add(String label, BiConsumer<Surface, Point> sample) {
        entries.add(Map.entry(
                label.length() > MAX_CHARACTERS ? label.substring(0, MAX_CHARACTERS - 1) + "…" : label, sample));
    }

    void addLine(String label, Ink ink, Pen pen) {
        Point half = new Point(9, 0);
        add(
                label,
                (surface, place) ->
                        surface.lines(List.of(List.of(place.minus(half), place.plus(half))), ink.rgb(), pen));
    }

    static double width(Stream<String> labels) {
        return 32
                + Surface.CHARACTER_WIDTH
                        * Math.min(labels.mapToInt(String::length).max().orElse(0), MAX_CHARACTERS);
    }

    /** On a pale card in the top right corner of an area. */
    void drawInCorner(Surface surface, Box area) {
        if (!entries.isEmpty()) {
            Point topLeft =
                    new Point(area.maxX() - width(entries.stream().map(Map.Entry::getKey)) - 8, area.minY() + 6);
            surface.polygon(
                    new Box(
                                    topLeft.x() + 6,
                                    area.minY() + 2,
                                    area.maxX() - 2,
                                    topLeft.y() + ROW_HEIGHT * entries.size())
                            .outline(),
                    0xFFFFFF,
                    0.8);
            draw(surface, topLeft);
        }
    }

    /** Where each of some labels goes when they flow in rows across a width, from the top left corner. */
    static List<Point> flow(List<String> labels, double width) {
        List<Point> places = new ArrayList<>();
        Point next = Point.ORIGIN;
        for (String label : labels) {
            double own = width(Stream.of(label));
            Point place = next.x() > 0 && next.x() + own > width ? new Point(0, next.y() + FLOW_HEIGHT) : next;
            places.add(place);
            next = place.plus(new Point(own, 0));
        }
        return places;
    }

    /** In rows along the top of a picture. */
    void drawAbove(Surface surface, double width) {
        List<Point> places = flow(entries.stream().map(Map.Entry::getKey).toList(), width);
        for (int i = 0; i < places.size(); i++) {
            draw(surface, entries.get(i), places.get(i).plus(new Point(16, 9)));
        }
    }

    private static void draw(Surface surface, Map.Entry<String, BiConsumer<Surface, Point>> entry, Point place) {
        entry.getValue().accept(surface, place);
        surface.text(entry.getKey(), place.plus(new Point(13, 0)), Surface.Anchor.START, Colours.TEXT);
    }

    void draw(Surface surface, Point topLeft) {
        Point place = topLeft.plus(new Point(21, 8));
        for (Map.Entry<String, BiConsumer<Surface, Point>> entry : entries) {
            draw(surface, entry, place);
            place = place.plus(new Point(0, ROW_HEIGHT));
        }
    }
}
