package org.sightline.ui.design.internal.flash;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sightline.flash.internal.LedTypes;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.model.Flash;
import org.sightline.model.Led;
import org.sightline.model.LedType;
import org.sightline.ui.internal.editor.Places;

/** Rings, rows and mirror images of LEDs. */
public final class Arrangements {
    private Arrangements() {}

    /** Around the optical axis, starting at a place. */
    public static List<Led> ring(Flash flash, LedType type, int count, Point first) {
        return IntStream.range(0, count)
                .mapToObj(i -> LedTypes.place(flash, type, new Pose(0, 0, Math.TAU * i / count).toWorld(first), 0))
                .toList();
    }

    /** Evenly from one place to another; none where they are the same. */
    public static List<Led> row(Flash flash, LedType type, int count, Point from, Point to) {
        return IntStream.range(0, from.equals(to) ? 0 : count)
                .mapToObj(i -> LedTypes.place(flash, type, from.towards(to, i / (count - 1.0)), 0))
                .toList();
    }

    /** Adds each LED's image across the vertical or the horizontal axis, unless an LED is there already. */
    public static List<Led> mirror(Flash flash, List<Led> leds, boolean isLeftRight) {
        List<Led> images = new ArrayList<>();
        for (Led led : leds) {
            Led image = EcoreUtil.copy(led);
            if (isLeftRight) {
                image.setX(0 - led.getX());
                image.setTilt(0 - led.getTilt());
            } else {
                image.setY(0 - led.getY());
                image.setVerticalTilt(0 - led.getVerticalTilt());
            }
            if (flash.getLeds().stream().noneMatch(other -> Places.of(other).distance(Places.of(image)) < 1e-6)) {
                flash.getLeds().add(image);
                images.add(image);
            }
        }
        return images;
    }
}
