package org.sightline.streams.internal;

import java.util.Map;
import org.sightline.core.stream.Sample;

/** The numbers in a message of any type, by the paths of their fields, for plotting. */
public record Readings(double time, String topic, Map<String, Double> values) implements Sample {}
