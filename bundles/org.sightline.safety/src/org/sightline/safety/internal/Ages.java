package org.sightline.safety.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import org.sightline.core.stream.Sample;

/**
 * Tells when samples were measured, from their stamps. The vehicle's clock is not ours, so a sample's age is how much
 * longer it was on its way than the quickest of the last second.
 */
final class Ages {
    /** In seconds. It is short, since the clock of another simulator may run slow. */
    private static final double WINDOW = 1;

    /** The candidates for the quickest, oldest and quickest first. */
    private final Deque<Arrival> quickest = new ArrayDeque<>();

    private record Arrival(double time, double offset) {}

    /** On our clock. A sample without a stamp is new. */
    double taken(Sample sample, double now) {
        if (!(sample.time() > 0)) {
            return now;
        }
        Arrival arrival = new Arrival(now, now - sample.time());
        quickest.removeIf(other -> other.offset >= arrival.offset || now - other.time > WINDOW);
        quickest.add(arrival);
        return now - Math.min(arrival.offset - quickest.getFirst().offset, Heartbeats.LONGEST);
    }
}
