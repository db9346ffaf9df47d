package org.sightline.report.internal.picture;

import java.awt.image.BufferedImage;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Box;
import org.sightline.units.Quantity;

/** The key to a picture's colours, to the right of its area. */
final class ColourBar {
    private static final int STEPS = 128;

    private ColourBar() {}

    static void draw(Surface surface, Box area, Quantity quantity, double low, double high) {
        BufferedImage shades = new BufferedImage(1, STEPS, BufferedImage.TYPE_INT_RGB);
        for (int step = 0; step < STEPS; step++) {
            shades.setRGB(0, step, Colours.heat(1 - (step + 0.5) / STEPS));
        }
        Box bar = new Box(area.maxX() + 14, area.minY(), area.maxX() + 28, area.maxY());
        surface.image(shades, bar);
        Axes.ticks(low, high, quantity.unit(), bar.height() / 50)
                .forEach((value, label) -> surface.text(
                        label,
                        new Point(bar.maxX() + 5, bar.maxY() - (value - low) / (high - low) * bar.height()),
                        Surface.Anchor.START,
                        Colours.TEXT));
        surface.text(
                quantity.title(), new Point(bar.maxX() + 58, bar.middle().y()), Surface.Anchor.UPWARDS, Colours.TEXT);
    }
}
