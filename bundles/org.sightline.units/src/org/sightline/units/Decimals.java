package org.sightline.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, the same in every locale. */
public final class Decimals {
    /** One digit short of what a double always holds, which hides the rounding of a change of unit. */
    private static final MathContext FULL = new MathContext(14);

    private static final MathContext BRIEF = new MathContext(4);

    private Decimals() {}

    /** Whether the text is a finite decimal number. Java's own forms, such as {@code 1d} and {@code NaN}, are not. */
    public static boolean isNumber(String text) {
        return Double.isFinite(parseOrNan(text));
    }

    /**
     * Reads a finite decimal number with a point.
     *
     * @throws NumberFormatException with a message for the user
     */
    public static double parse(String text) {
        double value = parseOrNan(text);
        if (!Double.isFinite(value)) {
            throw new NumberFormatException("\"" + text + "\" is not a number");
        }
        return value;
    }

    /** For files: fourteen significant digits, without trailing zeros. */
    public static String full(double value) {
        return Double.isFinite(value) ? text(new BigDecimal(value, FULL)) : String.valueOf(value);
    }

    /** For people: four significant digits, or two decimals where that is more. */
    public static String brief(double value) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal exact = new BigDecimal(value);
        return text(Math.abs(value) >= 100 ? exact.setScale(2, RoundingMode.HALF_EVEN) : exact.round(BRIEF));
    }

    /** To nine decimals, which takes the dust of trigonometry off a coordinate: 0 in place of 1.1e-18. */
    public static double tidy(double value) {
        return Math.rint(value * 1e9) / 1e9 + 0.0;
    }

    private static double parseOrNan(String text) {
        String number = text.strip().replace('−', '-');
        for (int i = 0; i < number.length(); i++) {
            if ("0123456789.-+eE".indexOf(number.charAt(i)) < 0) {
                return Double.NaN;
            }
        }
        try {
            return Double.parseDouble(number);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static String text(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        int exponent = stripped.precision() - stripped.scale();
        return exponent < -6 || exponent > 15 ? stripped.toString() : stripped.toPlainString();
    }
}
