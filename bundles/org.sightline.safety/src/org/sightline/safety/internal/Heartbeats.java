package org.sightline.safety.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Whether every sensor that has begun to deliver still does. Times are in seconds. */
final class Heartbeats {
    /** Nothing that is younger is stale. A slower sensor is given {@link #PERIODS} of its own. */
    static final double FRESH = 0.15;
    /** No sensor may be silent for longer. */
    static final double LONGEST = 1;

    private static final double PERIODS = 2.5;
    /** The period is the median of so many gaps, so that neither a hiccup nor a burst changes it. */
    private static final int GAPS = 7;

    private final Map<String, Heartbeat> rangeSensors = new HashMap<>();
    /** By topic: why the last scan did not count, if it did not. */
    private final Map<String, String> doubts = new TreeMap<>();

    private Optional<Heartbeat> odometry = Optional.empty();

    private static final class Heartbeat {
        private final Deque<Double> gaps = new ArrayDeque<>();
        private double last = Double.NaN;
        private double patience = FRESH;

        Heartbeat beat(double now) {
            if (!Double.isNaN(last)) {
                gaps.add(now - last);
                if (gaps.size() > GAPS) {
                    gaps.remove();
                }
                double median = gaps.stream().sorted().toList().get((gaps.size() - 1) / 2);
                patience = Math.clamp(PERIODS * median, FRESH, LONGEST);
            }
            last = now;
            return this;
        }

        double overdue(double now) {
            return now - last - patience;
        }
    }

    void heardRanges(String sensor, double now) {
        doubts.remove(sensor);
        rangeSensors.computeIfAbsent(sensor, _ -> new Heartbeat()).beat(now);
    }

    void heardOdometry(double now) {
        odometry = Optional.of(odometry.orElseGet(Heartbeat::new).beat(now));
    }

    /** Notes a scan that does not count. */
    void doubt(String sensor, String reason) {
        doubts.put(sensor, reason);
    }

    /** How long the stalest sensor is overdue; not above zero while all are fresh. */
    double overdue(double now) {
        return Math.max(
                rangesOverdue(now), odometry.map(each -> each.overdue(now)).orElse(Double.NEGATIVE_INFINITY));
    }

    /** How long the slowest range sensor may be silent. */
    double patience() {
        return rangeSensors.values().stream()
                .mapToDouble(each -> each.patience)
                .max()
                .orElse(FRESH);
    }

    /** Why something is overdue, given what to say of scans that merely do not come. */
    String lack(double now, String ofScans) {
        return rangesOverdue(now) <= 0
                ? "the odometry is stale"
                : doubts.values().stream().findFirst().orElse(ofScans);
    }

    /** A laser that has been heard, and never trusted, is overdue too. */
    private double rangesOverdue(double now) {
        if (!rangeSensors.keySet().containsAll(doubts.keySet())) {
            return Double.POSITIVE_INFINITY;
        }
        return rangeSensors.values().stream()
                .mapToDouble(each -> each.overdue(now))
                .max()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
