package org.sightline.drivers.internal.link;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;

/** Clocks and waits, in seconds. An interruption ends a wait early, and stays set. */
public final class Threads {
    private Threads() {}

    /** A clock that is never set. */
    public static double now() {
        return System.nanoTime() / 1e9;
    }

    /** Since 1970. */
    public static double wallClock() {
        Instant now = Instant.now();
        return now.getEpochSecond() + now.getNano() / 1e9;
    }

    public static void pause(double seconds) {
        try {
            Thread.sleep(Duration.ofNanos((long) (seconds * 1e9)));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Waits for a thread to end, but no longer than some seconds. */
    public static void join(Thread thread, double seconds) {
        try {
            thread.join((long) (1000 * seconds));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** The head of a queue, or nothing after some seconds. */
    public static <T> Optional<T> poll(BlockingQueue<T> queue, double seconds) {
        try {
            return Optional.ofNullable(queue.poll((long) (seconds * 1e9), TimeUnit.NANOSECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    public static Thread start(String name, Runnable work) {
        return Thread.ofPlatform().daemon().name(name).start(work);
    }
}
