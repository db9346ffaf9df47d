package org.sightline.report.internal.picture;

import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;

/**
 * How a cloud is looked at, without perspective.
 *
 * @param azimuth the direction of looking, counter-clockwise from x
 * @param elevation how steeply the look goes down
 * @param zoom 1 fits the whole cloud
 * @param shift from the cloud's middle to the place in the middle of the picture
 * @param relief how many times the heights are stretched
 */
public record Orbit(double azimuth, double elevation, double zoom, Point shift, double relief) {
    public static final Orbit START = new Orbit(Math.toRadians(60), Math.toRadians(35), 1, Point.ORIGIN, 1);

    public Orbit turned(double around, double down) {
        return new Orbit(
                azimuth + around, Math.clamp(elevation + down, Math.toRadians(2), Math.PI / 2), zoom, shift, relief);
    }

    public Orbit zoomed(double factor) {
        return new Orbit(azimuth, elevation, Math.clamp(zoom * factor, 0.25, 1000), shift, relief);
    }

    /** So that the ground follows a drag to the right and down, in metres on the picture. */
    public Orbit dragged(Point drag) {
        Point ground =
                new Pose(0, 0, azimuth).toWorld(new Point(drag.y() / Math.max(Math.sin(elevation), 0.2), drag.x()));
        return new Orbit(azimuth, elevation, zoom, shift.plus(ground), relief);
    }

    public Orbit stretched(double times) {
        return new Orbit(azimuth, elevation, zoom, shift, times);
    }
}
