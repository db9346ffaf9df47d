package org.sightline.simulator.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * One direction of a {@link Network}. Dropouts follow a two-state Markov (Gilbert) model: the link is up and down in
 * turn, for exponentially distributed times. Times are in seconds, and never run backwards.
 */
final class DelayLine<T> {
    private static final double MEAN_DROPOUT_DURATION = 0.3;

    private final Network network;
    private final RandomGenerator random;
    private final Deque<InFlight<T>> queue = new ArrayDeque<>();
    private double dropoutStart;
    private double dropoutEnd;

    private record InFlight<T>(T message, double due) {}

    DelayLine(Network network, RandomGenerator random) {
        this.network = network;
        this.random = random;
    }

    void send(T message, double now) {
        while (network.dropouts() > 0 && dropoutEnd <= now) {
            dropoutStart = dropoutEnd + random.nextExponential() * MEAN_DROPOUT_DURATION * (1 / network.dropouts() - 1);
            dropoutEnd = dropoutStart + random.nextExponential() * MEAN_DROPOUT_DURATION;
        }
        if (now < dropoutStart || now >= dropoutEnd) {
            queue.add(new InFlight<>(message, now + network.delay() + network.jitter() * random.nextDouble()));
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
