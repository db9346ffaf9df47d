package org.sightline.report.internal;

import java.util.Locale;
import java.util.Set;
import org.sightline.core.result.Figure;
import org.sightline.units.Decimals;
import org.sightline.units.Quantity;

/** The values of figures and tables as text, in their quantity's unit. */
public final class Cells {
    private static final Set<String> ON_THE_EARTH = Set.of("latitude_deg", "longitude_deg");

    private Cells() {}

    /** Rounded, without the unit, and a dash where it is missing. */
    public static String brief(Quantity quantity, Object value) {
        if (isMissing(value)) {
            return "–";
        }
        if (value instanceof Double && ON_THE_EARTH.contains(quantity.key())) {
            // To a centimetre, where four digits would be a kilometre.
            return String.format(Locale.ROOT, "%.7f", shown(quantity, value));
        }
        return isMeasure(quantity, value) ? Decimals.brief(shown(quantity, value)) : value.toString();
    }

    /** Rounded, with the unit. */
    public static String brief(Figure figure) {
        if (isMissing(figure.value())) {
            return "missing";
        }
        return isMeasure(figure.quantity(), figure.value())
                ? figure.quantity().unit().brief(((Number) figure.value()).doubleValue())
                : figure.value().toString();
    }

    /** For a file, and empty where it is missing. */
    static String full(Quantity quantity, Object value) {
        if (isMissing(value)) {
            return "";
        }
        return isMeasure(quantity, value) ? Decimals.full(shown(quantity, value)) : value.toString();
    }

    static boolean isMissing(Object value) {
        return value instanceof Number number && !Double.isFinite(number.doubleValue());
    }

    /** Whether it is a number other than a plain count. */
    private static boolean isMeasure(Quantity quantity, Object value) {
        return value instanceof Number
                && (value instanceof Double
                        || value instanceof Float
                        || quantity.unit().size() != 1
                        || !quantity.unit().symbol().isEmpty());
    }

    private static double shown(Quantity quantity, Object value) {
        return quantity.unit().fromSi(((Number) value).doubleValue());
    }
}
