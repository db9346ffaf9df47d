package org.sightline.core.stream;

/**
 * How fast the vehicle reckons that it moves, in its own frame. Where a source has it, it comes just before the
 * {@link Odometry} of the same time.
 *
 * @param speed ahead, in m/s
 * @param sideways to the left, in m/s
 * @param yawRate to the left, in rad/s
 */
public record Velocity(double time, double speed, double sideways, double yawRate) implements Sample {}
