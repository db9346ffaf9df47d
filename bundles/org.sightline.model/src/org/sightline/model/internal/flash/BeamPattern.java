package org.sightline.model.internal.flash;

import java.util.Arrays;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sightline.model.LedType;
import org.sightline.units.Decimals;

/**
 * A measured beam shape, with its peak at 1: the intensity at angles off the axis, in planes around it. The azimuth
 * of a plane is 0 towards +x on the board and 90° towards +y. Between samples it is linear, and past the last, dark.
 *
 * <p>As text, in degrees: {@code angles: 0 10 20; 0: 1 0.8 0.2; 180: 1 0.7 0.1}.
 */
public final class BeamPattern {
    private static final int MAX_VALUES = 1_000_000;

    private final double[] angles;
    private final double[] azimuths;
    private final double[][] values;

    /**
     * From intensities in any unit, by azimuth.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public BeamPattern(double[] degrees, SortedMap<Double, double[]> planesByDegrees) {
        if (degrees.length < 2
                || planesByDegrees.isEmpty()
                || (long) degrees.length * planesByDegrees.size() > MAX_VALUES) {
            throw new IllegalArgumentException("it needs at least two angles, and at most " + MAX_VALUES + " values");
        }
        if (degrees[0] < 0
                || degrees[degrees.length - 1] > 180
                || IntStream.range(1, degrees.length).anyMatch(i -> degrees[i] <= degrees[i - 1])) {
            throw new IllegalArgumentException("its angles must ascend between 0 and 180°");
        }
        if (planesByDegrees.firstKey() < 0
                || planesByDegrees.lastKey() >= 360
                || planesByDegrees.values().stream().anyMatch(plane -> plane.length != degrees.length)) {
            throw new IllegalArgumentException(
                    "each plane must lie between 0 and 360°, and have a value for each angle");
        }
        double peak = planesByDegrees.values().stream()
                .flatMapToDouble(Arrays::stream)
                .max()
                .orElseThrow();
        if (!(peak > 0)) {
            throw new IllegalArgumentException("it holds no light");
        }
        angles = Arrays.stream(degrees).map(Math::toRadians).toArray();
        azimuths =
                planesByDegrees.keySet().stream().mapToDouble(Math::toRadians).toArray();
        // Photometers give slightly negative readings in the dark.
        values = planesByDegrees.values().stream()
                .map(plane -> Arrays.stream(plane)
                        .map(value -> Math.max(value, 0) / peak)
                        .toArray())
                .toArray(double[][]::new);
    }

    /**
     * A type's pattern, if it has one.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Optional<BeamPattern> of(LedType type) {
        String text = type.getPattern();
        if (text == null || text.isBlank()) {
            return Optional.empty();
        }
        double[] degrees = {};
        SortedMap<Double, double[]> planes = new TreeMap<>();
        for (String row : text.split(";")) {
            String[] halves = row.split(":", 2);
            double[] numbers = Arrays.stream(halves[halves.length - 1].strip().split("\\s+"))
                    .mapToDouble(Decimals::parse)
                    .toArray();
            if (halves[0].strip().equals("angles")) {
                degrees = numbers;
            } else {
                planes.put(Decimals.parse(halves[0]), numbers);
            }
        }
        return Optional.of(new BeamPattern(degrees, planes));
    }

    public String text() {
        StringBuilder text = new StringBuilder("angles:");
        Arrays.stream(angles).forEach(angle -> text.append(' ').append(Decimals.full(Math.toDegrees(angle))));
        for (int plane = 0; plane < azimuths.length; plane++) {
            text.append("; ")
                    .append(Decimals.full(Math.toDegrees(azimuths[plane])))
                    .append(':');
            Arrays.stream(values[plane]).forEach(value -> text.append(' ').append(Decimals.brief(value)));
        }
        return text.toString();
    }

    /** The share of the peak intensity in a direction. */
    public double at(double offAxis, double azimuth) {
        if (offAxis > angles[angles.length - 1]) {
            return 0;
        }
        int ring = Math.clamp(below(angles, offAxis), 0, angles.length - 2);
        double outwards = Math.max(0, (offAxis - angles[ring]) / (angles[ring + 1] - angles[ring]));
        double around = turn(azimuth);
        int before = Math.floorMod(below(azimuths, around), azimuths.length);
        int after = (before + 1) % azimuths.length;
        double onwards =
                before == after ? 0 : turn(around - azimuths[before]) / turn(azimuths[after] - azimuths[before]);
        double first = values[before][ring] + outwards * (values[before][ring + 1] - values[before][ring]);
        double second = values[after][ring] + outwards * (values[after][ring + 1] - values[after][ring]);
        return first + onwards * (second - first);
    }

    /** Where the mean over all azimuths last falls to half of its own peak. */
    public double halfIntensityAngle() {
        double[] means = Arrays.stream(angles)
                .map(angle -> IntStream.range(0, 360)
                        .mapToDouble(degree -> at(angle, Math.toRadians(degree)))
                        .average()
                        .orElseThrow())
                .toArray();
        double half = Arrays.stream(means).max().orElseThrow() / 2;
        int last = IntStream.range(0, means.length)
                .filter(i -> means[i] >= half)
                .max()
                .orElseThrow();
        return last == means.length - 1
                ? angles[last]
                : angles[last]
                        + (angles[last + 1] - angles[last]) * (means[last] - half) / (means[last] - means[last + 1]);
    }

    private static int below(double[] sorted, double value) {
        int found = Arrays.binarySearch(sorted, value);
        return found >= 0 ? found : -found - 2;
    }

    private static double turn(double angle) {
        return angle - Math.TAU * Math.floor(angle / Math.TAU);
    }
}
