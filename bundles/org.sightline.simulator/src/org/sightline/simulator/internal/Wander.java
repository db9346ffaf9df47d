package org.sightline.simulator.internal;

import java.util.random.RandomGenerator;

/** A value that drifts about zero and keeps its spread: an Ornstein-Uhlenbeck process. */
final class Wander {
    private final double sigma;
    private final double memory;
    private final RandomGenerator random;
    private double value;

    /** @param memory the seconds in which it forgets */
    Wander(double sigma, double memory, RandomGenerator random) {
        this.sigma = sigma;
        this.memory = memory;
        this.random = random;
        value = sigma * random.nextGaussian();
    }

    double after(double seconds) {
        double kept = Math.exp(-seconds / memory);
        value = kept * value + sigma * Math.sqrt(1 - kept * kept) * random.nextGaussian();
        return value;
    }
}
