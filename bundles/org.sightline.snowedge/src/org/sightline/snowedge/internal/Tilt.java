package org.sightline.snowedge.internal;

/**
 * A Kalman filter for the laser's pitch or its roll against the road, with the bias of the gyro about that axis.
 * The two angles are the roadline, by the paper's equations 2 and 3.
 *
 * @param variance of the angle
 * @param covariance of the angle and the bias
 */
record Tilt(double angle, double bias, double variance, double covariance, double biasVariance) {
    /** How far a vehicle sways in a second when nothing measures it, as a standard deviation. */
    private static final double SWAY = Math.toRadians(1.5);
    /** With a gyro, what is left is the road's own change of slope ahead. */
    private static final double TERRAIN = Math.toRadians(0.4);

    private static final double FIRST_BIAS = Math.toRadians(0.5);
    private static final double BIAS_DRIFT = Math.toRadians(0.005);

    static final Tilt UNKNOWN = new Tilt(0, 0, 1, 0, FIRST_BIAS * FIRST_BIAS);

    double sigma() {
        return Math.sqrt(variance);
    }

    Tilt swayed(double seconds) {
        return new Tilt(angle, bias, variance + SWAY * SWAY * seconds, covariance, biasVariance);
    }

    Tilt turned(double rate, double seconds) {
        return new Tilt(
                angle + (rate - bias) * seconds,
                bias,
                variance + seconds * (seconds * biasVariance - 2 * covariance + TERRAIN * TERRAIN),
                covariance - seconds * biasVariance,
                biasVariance + BIAS_DRIFT * BIAS_DRIFT * seconds);
    }

    /** Whether a measurement lies within four standard deviations. */
    boolean expects(double measured, double noise) {
        return Math.abs(measured - angle) <= 4 * Math.sqrt(variance + noise * noise);
    }

    /** A measurement that was not expected starts the angle anew, and says nothing of the bias. */
    Tilt given(double measured, double noise) {
        if (!expects(measured, noise)) {
            return new Tilt(measured, bias, noise * noise, 0, biasVariance);
        }
        double total = variance + noise * noise;
        double surprise = (measured - angle) / total;
        return new Tilt(
                angle + variance * surprise,
                bias + covariance * surprise,
                variance * noise * noise / total,
                covariance * noise * noise / total,
                biasVariance - covariance * covariance / total);
    }
}
