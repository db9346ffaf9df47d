package org.sightline.replay.internal;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.Scan;

/**
 * A stream at one time.
 *
 * @param time from the start
 * @param samples those of the last moments, with the latest scan however old it is
 */
public record Moment(double time, List<Sample> samples) {
    public Optional<Scan> scan() {
        return last(Scan.class);
    }

    public <T extends Sample> Optional<T> last(Class<T> kind) {
        return samples.reversed().stream().filter(kind::isInstance).findFirst().map(kind::cast);
    }

    <T extends Sample> List<T> all(Class<T> kind) {
        return samples.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The latest sample of a kind from each of its sensors. */
    <T extends Sample> Collection<T> latest(Class<T> kind, Function<T, String> sensor) {
        Map<String, T> latest = new LinkedHashMap<>();
        all(kind).forEach(sample -> latest.put(sensor.apply(sample), sample));
        return latest.values();
    }
}
