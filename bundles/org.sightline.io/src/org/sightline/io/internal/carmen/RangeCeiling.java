package org.sightline.io.internal.carmen;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.internal.CancellingMonitor;
import org.sightline.core.stream.Scan;
import org.sightline.units.Unit;

/**
 * Finds the range from which a log's readings mean "no return". Logs seldom state it, and each scanner has its own
 * way: 81.83 or 81.91 m, exactly 50 m, or a handful of codes just under 32.768 or 51.2 m.
 */
final class RangeCeiling {
    /** CARMEN's own assumption, just under the codes of a SICK LMS that measures in centimetres. */
    static final double USUAL = 80;

    /** Below this, readings that pile up at the top are more likely a wall, seen by a robot that stands still. */
    private static final int LOWEST_PILE_MM = 20_000;

    /** A SICK LMS that measures in millimetres keeps the top nine values of its 13, 14 or 15 bits for codes. */
    private static final int SICK_CODES = 9;

    private final long[] countByMillimetre = new long[(int) USUAL * 1000 + 1];

    private RangeCeiling() {}

    /** Reads until the first reading past the usual limit, which comes early in most logs, or else to the end. */
    static double find(Path file, Monitor monitor) throws InputException {
        RangeCeiling readings = new RangeCeiling();

        try (CarmenStream stream = new CarmenStream(file, USUAL, new CancellingMonitor(monitor))) {
            for (Optional<Scan> scan = stream.next(Scan.class); scan.isPresent(); scan = stream.next(Scan.class)) {
                if (stream.hasReachedLimit()) {
                    return USUAL;
                }
                scan.get().beams().stream()
                        .filter(Scan.Beam::hasReturn)
                        .forEach(beam -> readings.countByMillimetre[(int) Math.round(beam.range() * 1000)]++);
            }
        }
        OptionalInt pile = readings.pile();
        if (pile.isEmpty()) {
            return USUAL;
        }
        double ceiling = pile.getAsInt() / 1000.0;
        monitor.warn("Ranges from " + Unit.METRE.format(ceiling)
                + " up count as no return, since the log's longest readings pile up there.");
        return ceiling;
    }

    /** Where the pile of readings at the very top starts, in millimetres, if there is one. */
    private OptionalInt pile() {
        int top = countByMillimetre.length - 1;
        while (top > 0 && countByMillimetre[top] == 0) {
            top--;
        }
        for (int bits = 13; bits <= 15; bits++) {
            if (top < 1 << bits && top >= (1 << bits) - SICK_CODES) {
                return OptionalInt.of((1 << bits) - SICK_CODES);
            }
        }
        if (top < LOWEST_PILE_MM) {
            return OptionalInt.empty();
        }
        int band = top / 400;
        long piled = count(top - band, top);
        if (piled < 3 || piled < count(0, top) / 1000 || piled < 10 * count(top - 2 * band, top - band - 1)) {
            return OptionalInt.empty();
        }
        // A true reading may stray into the band; a code recurs.
        return IntStream.rangeClosed(top - band, top)
                .filter(range -> countByMillimetre[range] > piled / 100)
                .findFirst();
    }

    private long count(int from, int to) {
        return Arrays.stream(countByMillimetre, from, to + 1).sum();
    }
}
