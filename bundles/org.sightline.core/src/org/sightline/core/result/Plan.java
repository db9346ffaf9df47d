package org.sightline.core.result;

import java.util.List;
import org.sightline.geometry.Point;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;

/**
 * Layers to scale, drawn in their order.
 *
 * @param x what runs to the right, a length like y
 * @param focus what the first view must show; all layers where it is empty
 */
public record Plan(String name, String title, Quantity x, Quantity y, List<Layer> layers, List<Point> focus)
        implements Part {
    public Plan {
        layers = List.copyOf(layers);
        focus = List.copyOf(focus);
    }

    /** Seen from above, in metres. */
    public Plan(String name, String title, List<Layer> layers, List<Point> focus) {
        this(name, title, new Quantity("x", "x", Unit.METRE), new Quantity("y", "y", Unit.METRE), layers, focus);
    }
}
