package org.sightline.core.stream;

/**
 * A beacon, seen from the vehicle.
 *
 * @param bearing counter-clockwise from ahead
 * @param range NaN where only the bearing was measured
 * @param id empty where it is not known which beacon this is
 */
public record Sighting(double time, double bearing, double range, String id) implements Sample {}
