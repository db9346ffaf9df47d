package org.sightline.simulator.internal;

import java.util.random.RandomGenerator;

/** A value that drifts about zero and keeps its spread: an Ornstein-Uhlenbeck process. */
final class OrnsteinUhlenbeck {
    private final double sigma;
    private final double correlationTime;
    private final RandomGenerator random;
    private double value;

    /** @param correlationTime the time in which the autocorrelation falls to 1/e, in seconds */
    OrnsteinUhlenbeck(double sigma, double correlationTime, RandomGenerator random) {
        this.sigma = sigma;
        this.correlationTime = correlationTime;
        this.random = random;
        value = sigma * random.nextGaussian();
    }

    /** Advances the process by its exact discretisation, which holds for any step, and gives the new value. */
    double advance(double seconds) {
        double decay = Math.exp(-seconds / correlationTime);
        value = decay * value + sigma * Math.sqrt(1 - decay * decay) * random.nextGaussian();
        return value;
    }
}
