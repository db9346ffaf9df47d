package org.sightline.flash.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sightline.core.result.Ink;
import org.sightline.flash.internal.optics.Beam;
import org.sightline.geometry.Point;
import org.sightline.model.Flash;
import org.sightline.model.Led;
import org.sightline.model.LedType;
import org.sightline.model.ModelFactory;
import org.sightline.model.internal.flash.BeamPattern;
import org.sightline.units.Decimals;
import org.sightline.units.Unit;

/** Makes LED types, and brings them into flashes. */
public final class LedTypes {
    private LedTypes() {}

    /** The three of paper A. It gives their angles and intensities; their sizes and power are assumed. */
    public static List<LedType> ofThePaper() {
        return List.of(
                ofThePaper("IR11-21C", 80, 85, 3.4),
                ofThePaper("HIR204/HO", 51, 380, 3.8),
                ofThePaper("HIR204", 25, 900, 3.8));
    }

    /** From the angle off axis at which a datasheet has half of the intensity. */
    public static LedType fromDatasheet(String name, double halfIntensityAngle) {
        LedType type = ModelFactory.eINSTANCE.createLedType();
        type.setName(name);
        type.setGaussianAngle(Math.min(halfIntensityAngle / Beam.HALF_INTENSITY_SHARE, Math.PI));
        return type;
    }

    /** Named after its file, with the angles of the Gaussian beam that is as wide. */
    public static LedType measured(Path file, BeamPattern pattern) {
        LedType type = fromDatasheet(stem(file), Math.max(pattern.halfIntensityAngle(), 1e-4));
        type.setPattern(pattern.text());
        return type;
    }

    /** A flash's own type that equals one from elsewhere. If it has none, a copy is added. */
    public static LedType adopt(Flash flash, LedType type) {
        return find(flash, type).orElseGet(() -> {
            LedType copy = EcoreUtil.copy(type);
            flash.getLedTypes().add(copy);
            return copy;
        });
    }

    /** Equal as a file would hold them, since a trip through text changes the last bit of a number. */
    public static Optional<LedType> find(Flash flash, LedType type) {
        if (flash.getLedTypes().contains(type)) {
            return Optional.of(type);
        }
        return flash.getLedTypes().stream()
                .filter(own -> text(own).equals(text(type)))
                .findFirst();
    }

    /** Adds an LED, and its type if need be. */
    public static Led place(Flash flash, LedType type, Point place, double tilt) {
        Led led = ModelFactory.eINSTANCE.createLed();
        led.setType(adopt(flash, type));
        led.setX(Decimals.tidy(place.x()));
        led.setY(Decimals.tidy(place.y()));
        led.setTilt(tilt);
        flash.getLeds().add(led);
        return led;
    }

    public static String name(LedType type) {
        return type.getName() == null || type.getName().isBlank() ? "LED" : type.getName();
    }

    /** Its colour on the board and in plots. */
    public static Ink ink(LedType type) {
        return Ink.nth(
                type.eContainer() instanceof Flash flash ? flash.getLedTypes().indexOf(type) : 0);
    }

    /** A file's name without its extension. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "");
    }

    private static List<String> text(LedType type) {
        return type.eClass().getEAllAttributes().stream()
                .map(attribute -> Objects.toString(
                        EcoreUtil.convertToString(attribute.getEAttributeType(), type.eGet(attribute)), ""))
                .toList();
    }

    private static LedType ofThePaper(String name, double degrees, double milliwattsPerSteradian, double millimetres) {
        LedType type = ModelFactory.eINSTANCE.createLedType();
        type.setName(name);
        type.setGaussianAngle(Unit.DEGREE.toSi(degrees));
        type.setIntensity(Unit.MILLIWATT_PER_STERADIAN.toSi(milliwattsPerSteradian));
        type.setDiameter(Unit.MILLIMETRE.toSi(millimetres));
        return type;
    }
}
