package org.sightline.flash.internal;

/** An interval of distances. */
record Band(double near, double far) {
    static final Band NONE = new Band(Double.NaN, Double.NaN);

    boolean exists() {
        return far > near;
    }
}
