package org.sightline.drivers.internal.link;

import java.util.ArrayDeque;
import java.util.Deque;

/** How often something has happened in the last seconds. */
final class Rate {
    private static final double SPAN = 3;

    private final Deque<Double> times = new ArrayDeque<>();

    synchronized void tick() {
        times.add(Threads.now());
        while (times.getLast() - times.getFirst() > SPAN) {
            times.remove();
        }
    }

    /** The seconds since it last happened. */
    synchronized double silence() {
        return times.isEmpty() ? Double.POSITIVE_INFINITY : Threads.now() - times.getLast();
    }

    /** The mean time between two, while it was happening; 0 until that is known. */
    synchronized double period() {
        return times.size() < 2 ? 0 : (times.getLast() - times.getFirst()) / (times.size() - 1);
    }

    synchronized double hertz() {
        return period() == 0 || silence() > Math.max(1, 2.5 * period()) ? 0 : 1 / period();
    }
}
