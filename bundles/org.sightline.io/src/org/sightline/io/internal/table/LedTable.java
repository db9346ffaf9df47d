package org.sightline.io.internal.table;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.geometry.Point;
import org.sightline.model.Flash;
import org.sightline.model.Led;
import org.sightline.model.LedType;
import org.sightline.model.ModelFactory;
import org.sightline.model.ModelPackage.Literals;
import org.sightline.model.document.DocumentKind;
import org.sightline.model.document.Features;
import org.sightline.units.Unit;

/**
 * A flash as rows of like LEDs, as the paper's Table 1.1 has it. The table gives radii alone, so each row's LEDs
 * are spaced evenly around their circle. Camera and beacon material take their defaults.
 */
public final class LedTable extends TableFormat {
    private static final int MAX_LEDS = 10_000;

    public LedTable() {
        super("led-table", "LED table", "count", "type", "half_angle_deg", "intensity_mw_sr", "radius_mm", "tilt_deg");
    }

    @Override
    public Set<Class<?>> holds() {
        return Set.of(Flash.class);
    }

    @Override
    boolean isMeant(Header header) {
        return header.has("half_angle_deg")
                || header.has("intensity_mw_sr")
                || header.has("radius_mm") && header.has("count");
    }

    @Override
    Object read(Path file, Header header, Monitor monitor) throws InputException {
        Flash flash = (Flash)
                DocumentKind.FLASH.create(String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", ""));
        try (TableReader table = new TableReader(file, header, monitor)) {
            while (table.next()) {
                addRow(flash, table);
            }
        }
        return flash;
    }

    private static void addRow(Flash flash, TableReader table) throws InputException {
        long count = table.wholeNumber("count", 0, MAX_LEDS);
        if (flash.getLeds().size() + count > MAX_LEDS) {
            throw table.fault("the table has more than " + MAX_LEDS + " LEDs");
        }
        LedType type = type(flash, table);
        double radius = Unit.MILLIMETRE.toSi(table.number("radius_mm"));
        if (radius < 0) {
            throw table.fault("radius_mm", "a distance from the axis cannot be negative");
        }
        double tilt = table.text("tilt_deg").isEmpty() ? 0 : value(table, "tilt_deg", Literals.LED__TILT);
        for (int i = 0; i < count; i++) {
            Point place = Point.polar(radius, Math.TAU * i / count);
            Led led = ModelFactory.eINSTANCE.createLed();
            led.setType(type);
            led.setX(place.x());
            led.setY(place.y());
            led.setTilt(tilt);
            flash.getLeds().add(led);
        }
    }

    /** Rows share a type where its name and figures agree. */
    private static LedType type(Flash flash, TableReader table) throws InputException {
        LedType type = ModelFactory.eINSTANCE.createLedType();
        type.setName(table.text("type").isEmpty() ? "LED" : table.text("type"));
        type.setGaussianAngle(value(table, "half_angle_deg", Literals.LED_TYPE__GAUSSIAN_ANGLE));
        type.setIntensity(value(table, "intensity_mw_sr", Literals.LED_TYPE__INTENSITY));
        for (LedType known : flash.getLedTypes()) {
            if (EcoreUtil.equals(known, type)) {
                return known;
            }
        }
        flash.getLedTypes().add(type);
        return type;
    }

    private static double value(TableReader table, String column, EAttribute attribute) throws InputException {
        double value = Features.unit(attribute).toSi(table.number(column));
        Optional<String> fault = Features.fault(attribute, value);
        if (fault.isPresent()) {
            throw table.fault(column, table.text(column) + " " + fault.get());
        }
        return value;
    }
}
