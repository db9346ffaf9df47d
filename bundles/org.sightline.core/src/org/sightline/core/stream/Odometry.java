package org.sightline.core.stream;

import org.sightline.geometry.Pose;

/** Where the vehicle reckons that it is. */
public record Odometry(double time, Pose pose) implements Sample {}
