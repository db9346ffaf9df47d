package org.sightline.flash.internal.optics;

/** What keeps a beacon from being usable at a distance. */
public enum Limit {
    NONE("none"),
    HALF_PEAK("half of the peak"),
    THRESHOLD("detection threshold"),
    SATURATION("saturation"),
    PIXEL("beacon narrower than a pixel"),
    AMBIENT("ambient light");

    private final String words;

    Limit(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}
