package org.sightline.core.internal;

import java.util.Locale;

/** How a state is written in a result. */
public final class Words {
    private Words() {}

    /** Scripts read these words, so a constant that reaches a result must keep its name. */
    public static String of(Enum<?> state) {
        return state.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
