package org.sightline.flash.internal.optics;

/** An unbroken interval of usable distances, and what ends it on each side. */
public record Band(double near, double far, Limit nearLimit, Limit farLimit) {
    /** No interval at all, for a reason. */
    static Band none(Limit reason) {
        return new Band(Double.NaN, Double.NaN, reason, reason);
    }

    public boolean exists() {
        return far > near;
    }

    public boolean contains(double distance) {
        return distance >= near && distance <= far;
    }

    double length() {
        return far - near;
    }
}
