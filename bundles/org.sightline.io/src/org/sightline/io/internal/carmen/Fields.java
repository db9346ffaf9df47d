package org.sightline.io.internal.carmen;

import java.util.StringTokenizer;
import org.sightline.core.internal.Limits;
import org.sightline.geometry.Pose;
import org.sightline.units.Decimals;

/** The words of one log line, taken in order. A fault is an {@link IllegalArgumentException} that names the field. */
final class Fields {
    private final StringTokenizer words;

    Fields(String line) {
        words = new StringTokenizer(line);
    }

    /** Empty at the end of the line. */
    String word() {
        return words.hasMoreTokens() ? words.nextToken() : "";
    }

    int remaining() {
        return words.countTokens();
    }

    double number(String what) {
        return parse(word(), what);
    }

    Pose pose(String what) {
        Pose pose = new Pose(number(what), number(what), number(what));
        if (pose.position().length() > Limits.COORDINATE) {
            throw new IllegalArgumentException(what + Limits.TOO_FAR);
        }
        return pose;
    }

    /** A count and that many readings, where {@code inf} and {@code nan} are NaN. */
    double[] readings(String what) {
        double count = number("the number of " + what);
        if (count < 0 || count != Math.rint(count) || count > remaining()) {
            throw new IllegalArgumentException(
                    "it announces " + Decimals.full(count) + " " + what + " and has " + remaining() + " fields left");
        }
        double[] values = new double[(int) count];
        String one = "one of the " + what;
        for (int i = 0; i < values.length; i++) {
            String word = word();
            boolean isSpecial =
                    Character.isLetter(word.charAt(word.length() - 1)) && word.matches("(?i)[-+]?(inf|infinity|nan)");
            values[i] = isSpecial ? Double.NaN : parse(word, one);
        }
        return values;
    }

    /**
     * The sender's time, which stands before the host name and the logger's time at the end of the line. Old logs
     * lack those two, or all three.
     *
     * @param before the number of fields that still come before it
     */
    double time(int before) {
        for (int skipped = Math.min(before, Math.max(remaining() - 3, 0)); skipped > 0; skipped--) {
            word();
        }
        return remaining() > 0 ? number("the time") : Double.NaN;
    }

    private static double parse(String word, String what) {
        if (word.isEmpty()) {
            throw new IllegalArgumentException("the line ends before " + what);
        }
        try {
            return Decimals.parse(word);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(what + " is \"" + word + "\", which is not a number", e);
        }
    }
}
