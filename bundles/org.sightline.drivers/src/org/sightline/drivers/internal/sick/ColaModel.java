package org.sightline.drivers.internal.sick;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.sightline.core.InputException;

/**
 * What a scanner's name says of it. The families' geometry is that which SICK's own driver, sick_scan_xd, gives them.
 *
 * @param name as the scanner tells it; empty where it does not
 * @param stated its angle for straight ahead in degrees, where the user states it. That holds for any scanner that
 *     counts counter-clockwise in one plane
 */
record ColaModel(String name, OptionalDouble stated) {
    /** In degrees, as on most models. */
    private static final int USUAL_AHEAD = 90;

    private static final String OPTION =
            "add ?ahead=DEGREES to the URL, with the scanner's own angle for straight ahead";

    /** A scanner may name its family, with an X for each digit that is left open. */
    private enum Family {
        AHEAD_AT_0("TIM2[\\dX]{2}|LRS4[\\dX]{3}"),
        AHEAD_AT_90("TIM[3457][\\dX]{2}|LMS[15][\\dX]{2}|LMS4[\\dX]{3}"),
        LAYERED("(LD-?)?MRS.*|LMS1[\\dX]{3}|MULTISCAN.*"),
        RADAR("RMS.*"),
        /** An LRS36x1 counts the other way, but its name need not tell it from an LRS36x0. */
        CLOCKWISE("NAV3.*|(LD-?)?OEM.*|LD-?LRS.*|LRS36.*"),
        UNTOLD("$"),
        UNKNOWN("(?s).*");

        private final String names;

        Family(String names) {
            this.names = names;
        }

        /** A further digit makes another family: an LMS1104 is no LMS110. */
        boolean holds(String name) {
            return name.toUpperCase(Locale.ROOT).matches("(" + names + ")([^\\dX].*)?");
        }
    }

    /** A TiM240 does not know LMCstartmeas. */
    boolean takesStart() {
        return !name.toUpperCase(Locale.ROOT).startsWith("TIM2");
    }

    /**
     * The scanner's own angle for straight ahead, in degrees.
     *
     * @throws InputException where it names a model whose bearings would be wrong, or a guess
     */
    double ahead() throws InputException {
        return switch (family()) {
            case AHEAD_AT_0 -> stated.orElse(0);
            case AHEAD_AT_90, UNTOLD -> stated.orElse(USUAL_AHEAD);
            case LAYERED -> throw refusal("it scans in several layers");
            case RADAR -> throw refusal("it is a radar");
            case CLOCKWISE -> throw refusal("scanners of its family may count their angles clockwise");
            case UNKNOWN ->
                stated.orElseThrow(() -> refusal(
                        "its geometry is unknown. If it scans one plane and counts counter-clockwise, " + OPTION));
        };
    }

    /** Why the bearings may be wrong. */
    Optional<String> doubt() {
        if (name.isEmpty() && stated.isEmpty()) {
            return Optional.of("The scanner does not tell its model, so its " + USUAL_AHEAD
                    + "° is taken as straight ahead. If that is wrong, " + OPTION + ": 0 on a TiM240.");
        }
        return switch (family()) {
            case AHEAD_AT_0 -> overruled(0);
            case AHEAD_AT_90 -> overruled(USUAL_AHEAD);
            default -> Optional.empty();
        };
    }

    private Family family() {
        return Stream.of(Family.values())
                .filter(family -> family.holds(name))
                .findFirst()
                .orElseThrow();
    }

    private Optional<String> overruled(int known) {
        return stated.orElse(known) == known
                ? Optional.empty()
                : Optional.of("The option ahead is used, although the " + name + " has ahead at " + known + "°.");
    }

    private InputException refusal(String cause) {
        return new InputException("The scanner " + name + " is not supported: " + cause);
    }
}
