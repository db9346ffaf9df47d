package org.sightline.core.internal;

import java.util.List;
import org.sightline.core.result.Layer;
import org.sightline.geometry.Point;

/** What holds for several layers together. */
public final class Layers {
    private Layers() {}

    /** Every point of their shapes. */
    public static List<Point> extent(List<Layer> layers) {
        return layers.stream()
                .flatMap(layer -> layer.shapes().stream())
                .flatMap(List::stream)
                .toList();
    }
}
