package org.sightline.report.internal.picture;

/** The colours of pictures that no analysis chooses. */
final class Colours {
    static final int TEXT = 0x333333;
    static final int FRAME = 0x999999;
    static final int GRID = 0xE2E2E2;

    /** Nine even stops of viridis, which brightens evenly and reads the same to colour-blind people. */
    private static final int[] VIRIDIS = {
        0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
    };

    private Colours() {}

    /** For a share from 0 to 1; white for NaN. */
    static int heat(double share) {
        if (Double.isNaN(share)) {
            return 0xFFFFFF;
        }
        double place = Math.clamp(share, 0, 1) * (VIRIDIS.length - 1);
        int stop = Math.min((int) place, VIRIDIS.length - 2);
        return mix(VIRIDIS[stop], VIRIDIS[stop + 1], place - stop);
    }

    /** A share of the way to white. */
    static int pale(int colour, double share) {
        return mix(colour, 0xFFFFFF, share);
    }

    /** A share of the way to black. */
    static int dark(int colour, double share) {
        return mix(colour, 0, share);
    }

    private static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) Math.round((from >> shift & 0xFF) * (1 - share) + (to >> shift & 0xFF) * share) << shift;
        }
        return mixed;
    }
}
