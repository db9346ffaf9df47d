package org.sightline.simulator.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.random.RandomGenerator;

/** One direction of a {@link Network}. Times are in seconds, and never run backwards. */
final class DelayLine<T> {
    private static final double MEAN_GAP = 0.3;

    private final Network network;
    private final RandomGenerator random;
    private final Deque<OnItsWay<T>> queue = new ArrayDeque<>();
    private double gapStart;
    private double gapEnd;

    private record OnItsWay<T>(T message, double due) {}

    DelayLine(Network network, RandomGenerator random) {
        this.network = network;
        this.random = random;
    }

    void send(T message, double now) {
        while (network.dropouts() > 0 && gapEnd <= now) {
            gapStart = gapEnd + random.nextExponential() * MEAN_GAP * (1 / network.dropouts() - 1);
            gapEnd = gapStart + random.nextExponential() * MEAN_GAP;
        }
        if (now < gapStart || now >= gapEnd) {
            queue.add(new OnItsWay<>(message, now + network.delay() + network.jitter() * random.nextDouble()));
        }
    }

    /** What has arrived, in the order in which it was sent. */
    List<T> receive(double now) {
        List<T> arrived = new ArrayList<>();
        while (!queue.isEmpty() && queue.getFirst().due <= now + 1e-9) {
            arrived.add(queue.remove().message);
        }
        return arrived;
    }
}
