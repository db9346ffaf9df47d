package org.sightline.safety.internal;

import org.sightline.geometry.Point;

/**
 * A place where something was seen.
 *
 * @param drift how far from there it may really lie, in metres
 */
record Obstacle(Point place, double drift) {}
