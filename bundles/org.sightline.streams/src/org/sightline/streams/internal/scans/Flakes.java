package org.sightline.streams.internal.scans;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Point;

/**
 * Tells flakes from surfaces in one scan. A surface gives a chain of like ranges, which nearer returns may
 * interrupt. A flake has no such chain, and beams on both sides of it reach farther.
 */
public final class Flakes {
    /** Flakes are not seen from farther away. */
    private static final double REACH = 15;
    /** The beams to each side that are looked at, and the longest run of flakes that a chain bridges. */
    private static final int WINDOW = 6;

    private static final int LEAST_CHAIN = 4;
    private static final double RANGE_NOISE = 0.04;
    /** The tangent of the flattest angle of incidence at which neighbouring beams still count as one surface. */
    private static final double GRAZING = 8;

    private final List<Scan.Beam> beams;
    private final double step;
    private final BitSet surfaces = new BitSet();

    public Flakes(Scan scan) {
        beams = scan.beams();
        int count = beams.size();
        step = count < 2
                ? 0
                : Math.min((beams.getLast().bearing() - beams.getFirst().bearing()) / (count - 1), Math.toRadians(1.5));
        int[] chainOf = new int[count];
        int[] lengths = new int[count];
        for (int i = 0; i < count; i++) {
            int before = predecessor(i);
            chainOf[i] = before < 0 ? i : chainOf[before];
            lengths[chainOf[i]]++;
        }
        for (int i = 0; i < count; i++) {
            surfaces.set(i, lengths[chainOf[i]] >= LEAST_CHAIN);
        }
    }

    /** The returns that lie on a surface, in the laser's frame, as a new list. */
    public List<Point> surfaces() {
        List<Point> points = new ArrayList<>(beams.size());
        for (int i = surfaces.nextSetBit(0); i >= 0; i = surfaces.nextSetBit(i + 1)) {
            points.add(beams.get(i).end());
        }
        return points;
    }

    /** The beams that met a flake, or something as thin. */
    public BitSet specks() {
        BitSet specks = new BitSet();
        for (int i = 0; i < beams.size(); i++) {
            specks.set(i, !surfaces.get(i) && range(i) < horizon(i));
        }
        return specks;
    }

    /** The range up to which a flake on a beam would be told from what lies behind it. */
    public double horizon(int beam) {
        double behind = Math.min(farthest(beam, -1), farthest(beam, 1));
        return Math.min((behind - RANGE_NOISE) / (1 + GRAZING * step), REACH);
    }

    private int predecessor(int beam) {
        for (int other = beam - 1;
                other >= Math.max(beam - WINDOW - 1, 0) && beams.get(beam).hasReturn();
                other--) {
            if (beams.get(other).hasReturn()) {
                double farther = range(other) - range(beam);
                if (Math.abs(farther) <= (RANGE_NOISE + GRAZING * step * range(beam)) * Math.sqrt(beam - other)) {
                    return other;
                } else if (farther > 0) {
                    break;
                }
            }
        }
        return -1;
    }

    private double farthest(int beam, int direction) {
        double farthest = 0;
        for (int i = 1; i <= WINDOW; i++) {
            int other = beam + direction * i;
            farthest = Math.max(farthest, other < 0 || other >= beams.size() ? Double.POSITIVE_INFINITY : range(other));
        }
        return farthest;
    }

    private double range(int beam) {
        return beams.get(beam).range();
    }
}
