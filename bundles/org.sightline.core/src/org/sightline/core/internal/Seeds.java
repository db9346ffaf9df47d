package org.sightline.core.internal;

import org.sightline.core.analysis.Parameter;

/** What every analysis that draws at random takes. */
public final class Seeds {
    public static final Parameter<Integer> SEED = Parameter.integer("seed", "Seed", 0, Integer.MAX_VALUE)
            .withDefault("1")
            .withHelp("The same seed gives the same result.");

    private Seeds() {}
}
