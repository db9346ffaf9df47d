package org.sightline.mapping.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.sightline.core.stream.Sample;

/** Mends the times of a recording's sensors, one sensor after another, so that its clock is never set back. */
final class SteadyTimes {
    /** In seconds. A smaller step back is only a late stamp. */
    private static final double JUMP = 2;

    private static final double CALENDAR = 1e6;

    /** What has been added to the times after each jump. All sensors share the clock, and so these. */
    private final List<Double> offsets = new ArrayList<>();

    boolean hasJumped() {
        return !offsets.isEmpty();
    }

    /** The samples again, each rebuilt with its time. A lone stamp that is far off takes that of the sample before. */
    <T extends Sample> List<T> of(List<T> samples, BiFunction<T, Double, T> retimed) {
        List<T> steady = new ArrayList<>();
        double offset = 0;
        // Stamps of 0 before those of a real calendar are from a clock that was not yet set.
        double first = samples.stream()
                .mapToDouble(Sample::time)
                .filter(time -> time != 0)
                .findFirst()
                .orElse(0);
        double last = first > CALENDAR ? first : Double.NaN;
        for (int i = 0; i < samples.size(); i++) {
            double time = samples.get(i).time();
            boolean isLone = Math.abs(time - last) > JUMP
                    && (time == 0
                            || i + 1 < samples.size()
                                    && Math.abs(samples.get(i + 1).time() - last) <= JUMP);
            if (!isLone && time < last - JUMP) {
                offset = shared(offset
                        + last
                        - time
                        + (i > 1 ? Math.clamp(last - samples.get(i - 2).time(), 0, JUMP) : 0));
            }
            last = isLone ? last : time;
            steady.add(retimed.apply(samples.get(i), last + offset));
        }
        return steady;
    }

    private double shared(double offset) {
        return offsets.stream()
                .filter(known -> Math.abs(known - offset) <= JUMP)
                .findFirst()
                .orElseGet(() -> {
                    offsets.add(offset);
                    return offset;
                });
    }
}
