package org.sightline.units;

/**
 * A unit in which people see a value.
 *
 * @param symbol as printed after a number; empty for a pure number
 * @param key as it ends a JSON key or a column name
 * @param size the size of this unit in SI units or radians
 */
public record Unit(String symbol, String key, double size) {
    public static final Unit NONE = new Unit("", "", 1);
    public static final Unit PERCENT = new Unit("%", "percent", 0.01);
    public static final Unit METRE = new Unit("m", "m", 1);
    public static final Unit MILLIMETRE = new Unit("mm", "mm", 1e-3);
    public static final Unit MICROMETRE = new Unit("µm", "um", 1e-6);
    public static final Unit DEGREE = new Unit("°", "deg", Math.PI / 180);
    public static final Unit SECOND = new Unit("s", "s", 1);
    public static final Unit MICROSECOND = new Unit("µs", "us", 1e-6);
    public static final Unit NANOMETRE = new Unit("nm", "nm", 1e-9);
    public static final Unit WATT = new Unit("W", "w", 1);
    public static final Unit MILLIWATT = new Unit("mW", "mw", 1e-3);
    public static final Unit WATT_PER_SQUARE_METRE = new Unit("W/m²", "w_m2", 1);
    public static final Unit HERTZ = new Unit("Hz", "hz", 1);
    public static final Unit METRE_PER_SECOND = new Unit("m/s", "m_s", 1);
    public static final Unit METRE_PER_SECOND_SQUARED = new Unit("m/s²", "m_s2", 1);
    public static final Unit DEGREE_PER_SECOND = new Unit("°/s", "deg_s", Math.PI / 180);
    public static final Unit NANOWATT = new Unit("nW", "nw", 1e-9);
    public static final Unit MILLIWATT_PER_STERADIAN = new Unit("mW/sr", "mw_sr", 1e-3);

    /** From this unit to SI. */
    public double toSi(double shown) {
        return shown * size;
    }

    /** From SI to this unit. */
    public double fromSi(double value) {
        return value / size;
    }

    /**
     * Reads a number in this unit, which its symbol or key may follow, and gives it in SI.
     *
     * @throws NumberFormatException with a message for the user
     */
    public double parse(String text) {
        String number = text.strip();
        if (number.endsWith(symbol)) {
            number = number.substring(0, number.length() - symbol.length());
        } else if (number.endsWith(key)) {
            number = number.substring(0, number.length() - key.length());
        }
        if (!Decimals.isNumber(number)) {
            throw new NumberFormatException(
                    "\"" + text + "\" is not a number" + (symbol.isEmpty() ? "" : " in " + symbol));
        }
        return toSi(Decimals.parse(number));
    }

    /** An SI value in this unit with its symbol, as {@link #parse} reads it back. */
    public String format(double value) {
        return withSymbol(Decimals.full(fromSi(value)));
    }

    /** An SI value in this unit with its symbol, rounded for reading. */
    public String brief(double value) {
        return withSymbol(Decimals.brief(fromSi(value)));
    }

    private String withSymbol(String number) {
        return symbol.isEmpty() || symbol.startsWith("°") ? number + symbol : number + " " + symbol;
    }
}
