package org.sightline.core.control;

import org.sightline.core.stream.Sample;
import org.sightline.geometry.Point;

/** A place that a person has pointed at, in the frame of the scans' poses. A controller may ignore it. */
public record Goal(double time, Point place) implements Sample {}
