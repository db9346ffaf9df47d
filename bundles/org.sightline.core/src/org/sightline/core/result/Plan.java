package org.sightline.core.result;

import java.util.List;
import org.sightline.geometry.Point;

/**
 * Layers seen from above, in metres and to scale, drawn in their order.
 *
 * @param focus what the first view must show; all layers where it is empty
 */
public record Plan(String name, String title, List<Layer> layers, List<Point> focus) implements Part {
    public Plan {
        layers = List.copyOf(layers);
        focus = List.copyOf(focus);
    }
}
