package org.sightline.safety.internal;

import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;

/**
 * Where the vehicle is reckoned to be. The two errors are running totals, like a mileage: only their growth between
 * two estimates means anything.
 *
 * @param positionError in metres
 * @param headingError in radians
 */
record PoseEstimate(Pose pose, double positionError, double headingError) {
    static final PoseEstimate START = new PoseEstimate(Pose.ORIGIN, 0, 0);

    /** In metres. Past it, what is remembered far away would close in on the vehicle from all sides. */
    private static final double LARGEST_DRIFT = 0.5;

    /** How far a place that was seen from an earlier estimate may lie from where it now seems to be. */
    double driftSince(PoseEstimate then, Point place) {
        double turned = headingError - then.headingError;
        return Math.clamp(
                positionError - then.positionError + turned * place.distance(pose.position()), 0, LARGEST_DRIFT);
    }
}
