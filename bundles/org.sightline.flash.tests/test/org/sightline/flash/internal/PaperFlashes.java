package org.sightline.flash.internal;

import org.sightline.geometry.Point;
import org.sightline.model.Flash;
import org.sightline.model.Led;
import org.sightline.model.LedType;
import org.sightline.model.ModelFactory;
import org.sightline.model.document.DocumentKind;

/** The two flashes of paper A. */
final class PaperFlashes {
    private PaperFlashes() {}

    static Flash ring() {
        Flash flash = (Flash) DocumentKind.FLASH.create("ring");
        add(flash, type(flash, "HIR204/HO", 51, 380), 16, 18, 0);
        return flash;
    }

    /** Table 1.1. */
    static Flash improved() {
        Flash flash = (Flash) DocumentKind.FLASH.create("improved");
        LedType near = type(flash, "IR11-21C", 80, 85);
        LedType middle = type(flash, "HIR204/HO", 51, 380);
        LedType far = type(flash, "HIR204", 25, 900);
        add(flash, near, 2, 8, 0);
        add(flash, near, 4, 9.7, 0);
        add(flash, near, 4, 10.2, 0);
        add(flash, middle, 2, 22, 0);
        for (int tilt : new int[] {20, -20}) {
            add(flash, middle, 2, 22, tilt);
            add(flash, far, 2, 36, tilt);
            add(flash, far, 2, 37, tilt);
            add(flash, far, 2, 39, tilt);
        }
        return flash;
    }

    private static LedType type(Flash flash, String name, double degrees, double milliwatts) {
        LedType type = ModelFactory.eINSTANCE.createLedType();
        type.setName(name);
        type.setGaussianAngle(Math.toRadians(degrees));
        type.setIntensity(milliwatts / 1000);
        flash.getLedTypes().add(type);
        return type;
    }

    private static void add(Flash flash, LedType type, int count, double millimetres, double degrees) {
        for (int i = 0; i < count; i++) {
            Point place = Point.polar(millimetres / 1000, Math.TAU * i / count);
            Led led = ModelFactory.eINSTANCE.createLed();
            led.setType(type);
            led.setX(place.x());
            led.setY(place.y());
            led.setTilt(Math.toRadians(degrees));
            flash.getLeds().add(led);
        }
    }
}
