package org.sightline.ui.design.internal.canvas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sightline.core.result.Layer;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Box;
import org.sightline.geometry.internal.Polylines;

/** An item's layers, with what it takes to find it under the pointer. */
record Look(List<Layer> layers, List<List<Point>> shapes, Box bounds) {
    static Look of(List<Layer> layers) {
        List<List<Point>> shapes = new ArrayList<>();
        List<Point> points = new ArrayList<>();
        for (Layer layer : layers) {
            if (!(layer instanceof Layer.Labels)) {
                for (List<Point> shape : layer.shapes()) {
                    shapes.add(shape);
                    points.addAll(shape);
                }
            }
        }
        return new Look(layers, shapes, Box.aroundOrOrigin(points));
    }

    /** Whether a place is near its lines, or within an area that is solid enough to look like a thing. */
    boolean isAt(Point place, double tolerance) {
        if (bounds.nearest(place).distance(place) > tolerance) {
            return false;
        }
        for (List<Point> shape : shapes) {
            for (int i = 0; i < shape.size(); i++) {
                if (Polylines.distance(place, shape.get(Math.max(i - 1, 0)), shape.get(i)) <= tolerance) {
                    return true;
                }
            }
        }
        return layers.stream()
                .anyMatch(layer -> layer instanceof Layer.Areas areas
                        && areas.opacity() >= 0.2
                        && areas.outlines().stream()
                                .anyMatch(outline -> outline.size() > 2 && Polylines.encloses(outline, place)));
    }

    /** All items' layers, joined by kind so that thousands of them are drawn in a few strokes. */
    static List<Layer> merge(List<Look> looks) {
        Map<List<Object>, List<Layer>> byKind = new LinkedHashMap<>();
        for (Look look : looks) {
            for (Layer layer : look.layers) {
                byKind.computeIfAbsent(List.of(layer.getClass(), layer.label(), layer.ink()), _ -> new ArrayList<>())
                        .add(layer);
            }
        }
        List<Layer> merged = new ArrayList<>();
        byKind.values().forEach(like -> merged.addAll(join(like)));
        merged.sort(Comparator.comparing(layer -> layer instanceof Layer.Labels));
        return merged;
    }

    private static List<Layer> join(List<Layer> like) {
        List<List<Point>> shapes =
                like.stream().flatMap(layer -> layer.shapes().stream()).toList();
        return switch (like.getFirst()) {
            case Layer.Lines first -> List.of(new Layer.Lines(first.label(), first.ink(), first.pen(), shapes));
            case Layer.Areas first -> List.of(new Layer.Areas(first.label(), first.ink(), first.opacity(), shapes));
            case Layer.Marks first ->
                List.of(new Layer.Marks(
                        first.label(),
                        first.ink(),
                        shapes.stream().map(List::getFirst).toList()));
            case Layer.Labels first ->
                List.of(new Layer.Labels(
                        first.label(),
                        first.ink(),
                        like.stream()
                                .flatMap(layer -> ((Layer.Labels) layer).texts().stream())
                                .toList()));
            default -> like;
        };
    }
}
