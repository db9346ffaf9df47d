package org.sightline.flash.internal.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.format.InputFiles;
import org.sightline.flash.internal.LedTypes;
import org.sightline.model.LedType;
import org.sightline.model.internal.flash.BeamPattern;
import org.sightline.units.Decimals;

/** The numbers of a photometric file, taken in order, and the beam that its C-planes make. */
final class Photometry {
    static final String SHAPE_ONLY =
            "The file gives the beam's shape alone. Set the type's intensity, size and power from its datasheet.";

    private static final int MAX_COUNT = 10_000;

    private final Path file;
    private final List<String> lines;
    private final Pattern separators;
    private final Deque<String> words = new ArrayDeque<>();
    private int line;

    /** The separators part the numbers on a line. A comma that is not one of them is a decimal mark. */
    Photometry(Path file, String separators, Monitor monitor) throws IOException {
        this.file = file;
        this.separators = Pattern.compile(separators);
        try (BufferedReader reader = InputFiles.openText(file, monitor)) {
            lines = reader.lines().toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    String line(String what) throws InputException {
        if (line >= lines.size()) {
            throw fault("the file ends before " + what);
        }
        return lines.get(line++).strip();
    }

    void skipLines(int count, String what) throws InputException {
        for (int i = 0; i < count; i++) {
            line(what);
        }
    }

    double number(String what) throws InputException {
        while (words.isEmpty()) {
            separators.splitAsStream(line(what)).filter(word -> !word.isEmpty()).forEach(words::add);
        }
        String word = words.pop();
        if (!Decimals.isNumber(word.replace(',', '.'))) {
            throw fault("\"" + word + "\" is not a number, where " + what + " should be");
        }
        return Decimals.parse(word.replace(',', '.'));
    }

    int count(String what) throws InputException {
        double value = number(what);
        if (value != Math.rint(value) || value < 0 || value > MAX_COUNT) {
            throw fault(what + " must be a whole number from 0 to " + MAX_COUNT);
        }
        return (int) value;
    }

    double[] numbers(int count, String what) throws InputException {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = number(what);
        }
        return values;
    }

    InputException fault(String cause) {
        return new InputException(file, "line " + line, cause);
    }

    /**
     * Reads the intensities of the stored planes, and fills in the others.
     *
     * @param mirrors the azimuths, in degrees, of the planes about which the beam is symmetric
     */
    LedType type(double[] angles, double[] stored, double[] mirrors, Monitor monitor) throws InputException {
        // A lamp that shines upwards has its axis at 180°.
        boolean isUpward = angles.length > 0 && angles[0] >= 90;
        SortedMap<Double, double[]> planes = new TreeMap<>();
        for (double azimuth : stored) {
            double[] values = numbers(angles.length, "an intensity");
            planes.putIfAbsent(turn(azimuth), isUpward ? reversed(values) : values);
        }
        for (double mirror : mirrors) {
            new TreeMap<>(planes).forEach((azimuth, values) -> planes.putIfAbsent(turn(2 * mirror - azimuth), values));
        }
        monitor.warn(SHAPE_ONLY);
        try {
            return LedTypes.measured(
                    file,
                    new BeamPattern(
                            isUpward
                                    ? Arrays.stream(reversed(angles))
                                            .map(angle -> 180 - angle)
                                            .toArray()
                                    : angles,
                            planes));
        } catch (IllegalArgumentException e) {
            throw new InputException(file, "", e.getMessage());
        }
    }

    private static double turn(double degrees) {
        return Math.floorMod(Math.round(degrees * 1000), 360_000) / 1000.0;
    }

    private static double[] reversed(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[values.length - 1 - i])
                .toArray();
    }
}
