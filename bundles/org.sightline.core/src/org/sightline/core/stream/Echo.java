package org.sightline.core.stream;

import java.util.Optional;
import org.sightline.geometry.Mount;

/**
 * One range from a sonar or an infrared sensor: something lies that far away, somewhere in its cone.
 *
 * @param sensor tells the sensors of a vehicle apart
 * @param range infinite for no return
 */
public record Echo(double time, String sensor, Optional<Mount> mount, double fieldOfView, double range)
        implements Sample {
    /** The range that a pressed bumper reports. One that is not pressed need report nothing. */
    public static final double TOUCH = 0.001;

    /** The range that stands for something nearer than the sensor can measure. */
    public static final double TOO_NEAR = 0.01;

    /** Whether something lies at the sensor, or nearer to it than it can measure. */
    public boolean isTooNear() {
        return range <= TOO_NEAR;
    }

    /** Whether it tells of contact, at the sensor's own place. */
    public boolean isTouch() {
        return range <= 2 * TOUCH;
    }
}
