package org.sightline.report.internal.picture;

import java.util.Optional;
import org.sightline.core.internal.Layers;
import org.sightline.core.result.Layer;
import org.sightline.core.result.Plan;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Box;

/** A plan, with the same scale on both axes. */
final class PlanPicture extends Picture {
    private final Plan plan;
    private final Axes axes;

    PlanPicture(Plan plan, int width, int height, Optional<Box> view) {
        super(plan.title(), width, height);
        this.plan = plan;
        // Empty layers count too, so that the picture keeps its place from one frame to the next.
        Box area = Axes.area(width, height, Legend.width(plan.layers().stream().map(Layer::label)));
        axes = Axes.toScale(
                area,
                view.orElseGet(
                        () -> Axes.framing(plan.focus().isEmpty() ? Layers.extent(plan.layers()) : plan.focus(), 0.1)),
                plan.x(),
                plan.y());
    }

    @Override
    public Axes axes() {
        return axes;
    }

    @Override
    void draw(Surface surface) {
        axes.draw(surface);
        Legend legend = new Legend();
        LayerPainter painter = new LayerPainter(axes, surface, legend);
        surface.clipped(
                axes.area(),
                () -> plan.layers().stream()
                        .filter(layer -> !layer.shapes().isEmpty())
                        .forEach(painter::draw));
        legend.draw(surface, new Point(axes.area().maxX(), axes.area().minY()));
    }
}
