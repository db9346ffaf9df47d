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
        implements Sample {}
