package org.sightline.streams.internal;

import org.sightline.core.stream.Sample;
import org.sightline.core.stream.Scan;

/**
 * The time since the start of a stream, which never runs backwards whatever its samples say. Scans set the pace
 * where there are any, and no two of them share a moment.
 *
 * @param stamp the latest time among the samples since their clock last jumped, or NaN
 * @param origin the samples' time at which the elapsed time would be 0
 * @param scanStamp the time of the last scan, or infinite before the first
 * @param scanElapsed the elapsed time at that scan
 */
public record Pace(double elapsed, double stamp, double origin, double scanStamp, double scanElapsed) {
    public static final Pace START = new Pace(0, Double.NaN, 0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    /** Samples come out of order by up to this many seconds. */
    private static final double JITTER = 2;
    /** A longer gap is a clock that was set. */
    private static final double LONGEST_PAUSE = 600;
    /** Between scans that have no times of their own. */
    private static final double NOMINAL_STEP = 0.1;

    private static final double LEAST_STEP = 1e-4;

    public Pace after(Sample sample) {
        double time = sample.time();
        boolean isScan = sample instanceof Scan;
        boolean hasScans = scanElapsed >= 0;
        double step = time - stamp;
        double nextStamp = stamp;
        double nextOrigin = origin;
        if (Math.abs(step) <= JITTER) {
            nextStamp = Math.max(stamp, time);
        } else if (Double.isFinite(time) && (isScan || !hasScans)) {
            boolean isPause = step > 0 && step <= LONGEST_PAUSE && isScan == hasScans;
            nextStamp = time;
            nextOrigin = isPause ? origin : time - elapsed;
        }
        double now = Double.isNaN(nextStamp) ? elapsed : Math.max(elapsed, nextStamp - nextOrigin);
        if (!isScan) {
            return new Pace(now, nextStamp, nextOrigin, scanStamp, scanElapsed);
        }
        now = Math.max(now, scanElapsed + (Double.isNaN(time) || time == scanStamp ? NOMINAL_STEP : LEAST_STEP));
        return new Pace(now, nextStamp, nextOrigin, time, now);
    }
}
