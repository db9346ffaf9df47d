package org.sightline.core.stream;

/** A satellite position on WGS 84, in radians, and in metres above the ellipsoid or NaN. */
public record Fix(double time, double latitude, double longitude, double altitude) implements Sample {}
