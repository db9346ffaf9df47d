package org.sightline.flash.internal.optics;

import org.sightline.geometry.Point;

/**
 * One LED.
 *
 * @param place on the board, where x is the camera's left and y is up
 * @param tilt horizontal, positive to the camera's left
 * @param intensity at the peak of its beam, in W/sr
 */
public record Emitter(Point place, double tilt, double verticalTilt, Beam beam, double intensity) {}
