package org.sightline.mapping.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.sightline.core.stream.Sample;

/** Makes a recording's timestamps continue across the places where its clock was set back, sensor by sensor. */
final class SteadyTimes {
    /** In seconds. A smaller step back is only a late stamp. */
    private static final double MIN_JUMP = 2;

    /** In seconds, about 12 days. A larger stamp is taken for a date, and not for the time since a start. */
    private static final double MIN_CALENDAR_TIME = 1e6;

    /** What has been added to the times after each jump. All sensors share the clock, and so these. */
    private final List<Double> offsets = new ArrayList<>();

    boolean hasJumped() {
        return !offsets.isEmpty();
    }

    /** Rebuilds the samples with corrected times. A single outlying stamp is replaced by that of the sample before. */
    <T extends Sample> List<T> of(List<T> samples, BiFunction<T, Double, T> retimed) {
        List<T> steady = new ArrayList<>();
        double offset = 0;
        // Stamps of 0 before those of a real calendar are from a clock that was not yet set.
        double first = samples.stream()
                .mapToDouble(Sample::time)
                .filter(time -> time != 0)
                .findFirst()
                .orElse(0);
        double last = first > MIN_CALENDAR_TIME ? first : Double.NaN;
        for (int i = 0; i < samples.size(); i++) {
            double time = samples.get(i).time();
            boolean isOutlier = Math.abs(time - last) > MIN_JUMP
                    && (time == 0
                            || i + 1 < samples.size()
                                    && Math.abs(samples.get(i + 1).time() - last) <= MIN_JUMP);
            if (!isOutlier && time < last - MIN_JUMP) {
                offset = shared(offset
                        + last
                        - time
                        + (i > 1 ? Math.clamp(last - samples.get(i - 2).time(), 0, MIN_JUMP) : 0));
            }
            last = isOutlier ? last : time;
            steady.add(retimed.apply(samples.get(i), last + offset));
        }
        return steady;
    }

    /** Reuses the offset that another sensor found for the same jump, so that the sensors stay in step. */
    private double shared(double offset) {
        return offsets.stream()
                .filter(known -> Math.abs(known - offset) <= MIN_JUMP)
                .findFirst()
                .orElseGet(() -> {
                    offsets.add(offset);
                    return offset;
                });
    }
}
