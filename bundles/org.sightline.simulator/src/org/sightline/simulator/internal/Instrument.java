package org.sightline.simulator.internal;

import java.util.List;
import org.sightline.core.stream.Sample;

/** One simulated sensor, or several that are read together. */
interface Instrument {
    /** In hertz. */
    double rate();

    List<? extends Sample> read(double time, Dynamics dynamics);
}
