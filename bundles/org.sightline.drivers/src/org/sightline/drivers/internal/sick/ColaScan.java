package org.sightline.drivers.internal.sick;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sightline.core.stream.Scan;

/**
 * The content of a telegram LMDscandata.
 *
 * @param firstStatus the first byte of the device status, where SICK's own driver reads a radar's flags
 * @param secondStatus its second byte, where the telegram listings put the same flags
 */
record ColaScan(long firstStatus, long secondStatus, Map<String, Channel> channels) {
    private static final int DEVICE_ERROR = 1;
    private static final int POLLUTION_WARNING = 2;
    private static final int POLLUTION_ERROR = 4;
    /** Distances under this are codes for no return. */
    private static final int CODES = 16;

    private static final double ANGLE_UNIT = Math.toRadians(1e-4);

    /** Distances or intensities, with their angles in radians as the scanner counts them. */
    record Channel(double first, double step, double[] values) {}

    static ColaScan of(Cola.Fields fields) {
        // The version, the device and its serial number.
        fields.skip(2, 2, 4);
        long firstStatus = fields.next(1);
        long secondStatus = fields.next(1);
        // Two counters, two times, the inputs and outputs, a reserved word and two rates.
        fields.skip(2, 2, 4, 4, 1, 1, 1, 1, 2, 4, 4);
        for (long encoders = fields.next(2); encoders > 0; encoders--) {
            fields.skip(4, 2);
        }
        Map<String, Channel> channels = new HashMap<>();
        for (int size : new int[] {2, 1}) {
            for (long left = fields.next(2); left > 0; left--) {
                channels.put(fields.name().get(), channel(fields, size));
            }
        }
        return new ColaScan(firstStatus, secondStatus, channels);
    }

    /** An LMS111 flags a device error in the first byte for its first few scans after a start. */
    boolean isUnready() {
        return (firstStatus & DEVICE_ERROR) != 0 && (secondStatus & DEVICE_ERROR) == 0 && !has(POLLUTION_ERROR);
    }

    boolean hasPollutionWarning() {
        return has(POLLUTION_WARNING);
    }

    /** Why the distances cannot be trusted. */
    Optional<String> error() {
        if (has(POLLUTION_ERROR)) {
            return Optional.of(
                    (has(DEVICE_ERROR) ? "a device error and " : "") + "a pollution error: clean its window");
        }
        return has(DEVICE_ERROR) ? Optional.of("a device error") : Optional.empty();
    }

    /** @param ahead the scanner's own angle for straight ahead, in radians */
    List<Scan.Beam> beams(double ahead) {
        Channel distances = Optional.ofNullable(channels.get("DIST1")).orElseThrow();
        Optional<Channel> echoes = Optional.ofNullable(channels.get("RSSI1"));
        return IntStream.range(0, distances.values.length)
                .mapToObj(i -> new Scan.Beam(
                        distances.first + i * distances.step - ahead,
                        distances.values[i] / 1000,
                        echoes.map(each -> each.values[i]).orElse(Double.NaN)))
                .toList();
    }

    private boolean has(int flag) {
        return ((firstStatus | secondStatus) & flag) != 0;
    }

    /** A code for no return becomes 0. */
    private static Channel channel(Cola.Fields fields, int size) {
        double scale = Float.intBitsToFloat((int) fields.next(4));
        double offset = Float.intBitsToFloat((int) fields.next(4));
        double first = (int) fields.next(4) * ANGLE_UNIT;
        // A third of a degree is sent as 0.3333, which would add up over the scan.
        double sent = fields.next(2);
        double step = (Math.abs(Math.IEEEremainder(3 * sent, 1250)) <= 2 ? 1250 * Math.rint(3 * sent / 1250) / 3 : sent)
                * ANGLE_UNIT;
        double[] values = LongStream.range(0, fields.next(2))
                .map(_ -> fields.next(size))
                .mapToDouble(value -> value < CODES && size == 2 ? 0 : value * scale + offset)
                .toArray();
        return new Channel(first, step, values);
    }
}
