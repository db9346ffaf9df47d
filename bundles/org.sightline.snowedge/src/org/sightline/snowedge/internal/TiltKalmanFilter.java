package org.sightline.snowedge.internal;

/**
 * A linear Kalman filter for the laser's pitch or roll against the road. Its state is the angle and the gyro's bias
 * about that axis. The two angles determine the roadline, by the paper's equations 2 and 3. The noise figures below are
 * assumed, not calibrated for the vehicle at hand.
 *
 * @param variance of the angle
 * @param covariance of the angle and the bias
 */
record TiltKalmanFilter(double angle, double bias, double variance, double covariance, double biasVariance) {
    /** The process noise without a gyro, from the vehicle's sway, in radians per √s. */
    private static final double SWAY_NOISE = Math.toRadians(1.5);

    /** The process noise with a gyro, from the road's change of slope ahead, in radians per √s. */
    private static final double TERRAIN_NOISE = Math.toRadians(0.4);

    /** The standard deviation of the gyro's bias at the start, in rad/s. */
    private static final double INITIAL_BIAS_SIGMA = Math.toRadians(0.5);

    /** The random walk of the gyro's bias, in rad/s per √s. */
    private static final double BIAS_DRIFT = Math.toRadians(0.005);

    static final TiltKalmanFilter UNKNOWN = new TiltKalmanFilter(0, 0, 1, 0, INITIAL_BIAS_SIGMA * INITIAL_BIAS_SIGMA);

    /** The validation gate, in standard deviations of the innovation. */
    private static final double GATE_SIGMAS = 4;

    double sigma() {
        return Math.sqrt(variance);
    }

    /** The predict step without a gyro: the angle stays, and its variance grows. */
    TiltKalmanFilter predict(double seconds) {
        return new TiltKalmanFilter(
                angle, bias, variance + SWAY_NOISE * SWAY_NOISE * seconds, covariance, biasVariance);
    }

    /** The predict step with a gyro's rate, in rad/s. */
    TiltKalmanFilter predictByGyro(double rate, double seconds) {
        return new TiltKalmanFilter(
                angle + (rate - bias) * seconds,
                bias,
                variance + seconds * (seconds * biasVariance - 2 * covariance + TERRAIN_NOISE * TERRAIN_NOISE),
                covariance - seconds * biasVariance,
                biasVariance + BIAS_DRIFT * BIAS_DRIFT * seconds);
    }

    /** Whether a measurement passes the validation gate. The noise is its standard deviation. */
    boolean isWithinGate(double measured, double noise) {
        return Math.abs(measured - angle) <= GATE_SIGMAS * Math.sqrt(variance + noise * noise);
    }

    /** The update step. A measurement outside the gate resets the angle, and leaves the bias as it is. */
    TiltKalmanFilter update(double measured, double noise) {
        if (!isWithinGate(measured, noise)) {
            return new TiltKalmanFilter(measured, bias, noise * noise, 0, biasVariance);
        }
        double innovationVariance = variance + noise * noise;
        double weightedInnovation = (measured - angle) / innovationVariance;
        return new TiltKalmanFilter(
                angle + variance * weightedInnovation,
                bias + covariance * weightedInnovation,
                variance * noise * noise / innovationVariance,
                covariance * noise * noise / innovationVariance,
                biasVariance - covariance * covariance / innovationVariance);
    }
}
