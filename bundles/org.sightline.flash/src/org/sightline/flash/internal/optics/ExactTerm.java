package org.sightline.flash.internal.optics;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * One LED's term with its true geometry: the angle off its own axis, its own distance to the beacon, and the angle
 * at the beacon between it and the lens. Vectors are in the camera's frame.
 */
final class ExactTerm {
    /** Past this many spreads squared, the beacon returns less than 1e-13 of its peak. */
    private static final double NEGLIGIBLE = 15;

    private final Emitter emitter;
    private final double spread;
    private final Vector3D place;
    private final Vector3D axis;
    private final Vector3D side;
    private final Vector3D up;

    ExactTerm(Emitter emitter, double spread) {
        this.emitter = emitter;
        this.spread = spread;
        place = new Vector3D(0, emitter.place().x(), emitter.place().y());
        axis = new Vector3D(emitter.tilt(), emitter.verticalTilt());
        side = new Vector3D(emitter.tilt() + Math.PI / 2, 0);
        up = axis.crossProduct(side);
    }

    void add(double elevation, double[] angles, double[] distances, double[] sums) {
        boolean isRound = emitter.beam().pattern().isEmpty();
        Vector3D offset = inOwnFrame(place);
        for (int i = 0; i < angles.length; i++) {
            Vector3D towards = new Vector3D(angles[i], elevation);
            Vector3D ray = inOwnFrame(towards);
            double along = place.dotProduct(towards);
            double beside = place.crossProduct(towards).getNorm();
            for (int j = 0; j < distances.length; j++) {
                double distance = distances[j];
                double relative = angle(beside, distance - along) / spread;
                if (relative * relative < NEGLIGIBLE) {
                    double ahead = distance * ray.getX() - offset.getX();
                    double left = distance * ray.getY() - offset.getY();
                    double above = distance * ray.getZ() - offset.getZ();
                    double outwards = left * left + above * above;
                    double share =
                            emitter.beam().at(angle(Math.sqrt(outwards), ahead), isRound ? 0 : Math.atan2(above, left));
                    sums[i * distances.length + j] += emitter.intensity()
                            * share
                            * Math.exp(-2 * relative * relative)
                            / (ahead * ahead + outwards);
                }
            }
        }
    }

    private Vector3D inOwnFrame(Vector3D vector) {
        return new Vector3D(vector.dotProduct(axis), vector.dotProduct(side), vector.dotProduct(up));
    }

    /** The arc tangent, by its series where that is right to 1e-9, as it is for nearly all observation angles. */
    private static double angle(double opposite, double adjacent) {
        if (opposite < 0.04 * adjacent) {
            double tangent = opposite / adjacent;
            double square = tangent * tangent;
            return tangent * (1 - square / 3 + square * square / 5);
        }
        return Math.atan2(opposite, adjacent);
    }
}
