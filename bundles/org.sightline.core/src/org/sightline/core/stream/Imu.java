package org.sightline.core.stream;

import org.sightline.geometry.Point3;

/**
 * What a gyro or an inertial unit measured, in the vehicle's frame. A value that it does not give is NaN.
 *
 * @param turnRate about x, y and z, in rad/s
 * @param acceleration in m/s², with gravity
 * @param roll of the vehicle against level, like the pitch
 */
public record Imu(double time, Point3 turnRate, Point3 acceleration, double roll, double pitch) implements Sample {}
