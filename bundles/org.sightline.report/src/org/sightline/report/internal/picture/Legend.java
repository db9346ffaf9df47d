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

    void draw(Surface surface, Box area) {
        Point place = new Point(area.maxX() + 21, area.minY() + 8);
        for (Map.Entry<String, BiConsumer<Surface, Point>> entry : entries) {
            entry.getValue().accept(surface, place);
            surface.text(entry.getKey(), place.plus(new Point(15, 0)), Surface.Anchor.START, Colours.TEXT);
            place = place.plus(new Point(0, ROW_HEIGHT));
        }
    }
}
