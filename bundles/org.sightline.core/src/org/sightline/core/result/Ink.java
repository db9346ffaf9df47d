package org.sightline.core.result;

/** Colours that colour-blind people tell apart: the palette of Okabe and Ito, with a grey for its yellow. */
public enum Ink {
    BLUE(0x0072B2),
    ORANGE(0xE69F00),
    GREEN(0x009E73),
    PURPLE(0xCC79A7),
    SKY(0x56B4E9),
    RED(0xD55E00),
    GREY(0x8C8C8C),
    BLACK(0x1A1A1A);

    private final int rgb;

    Ink(int rgb) {
        this.rgb = rgb;
    }

    /** The colour for the nth of several like things. Grey and black are kept for guides and totals. */
    public static Ink nth(int index) {
        return values()[index % GREY.ordinal()];
    }

    public int rgb() {
        return rgb;
    }
}
