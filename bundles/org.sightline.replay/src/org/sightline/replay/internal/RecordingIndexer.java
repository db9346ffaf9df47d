package org.sightline.replay.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.SampleSource;
import org.sightline.core.stream.SampleStream;
import org.sightline.model.internal.files.FileFaults;
import org.sightline.streams.internal.Pace;
import org.sightline.streams.internal.Readings;
import org.sightline.streams.internal.SampleSpool;
import org.sightline.streams.internal.kinds.SampleKinds;

/**
 * Indexes a recording in one pass, which gives its overview and the bookmarks to seek by. The part that is indexed can
 * be played while the pass goes on.
 */
public final class RecordingIndexer {
    private static final int MAX_MARKS = 256;

    private final SampleSource source;
    private final Overview overview = new Overview(false);
    private final List<Mark> marks = new ArrayList<>();
    private Optional<SampleSpool> spool = Optional.empty();
    private long stride = 64;
    private volatile Pace pace = Pace.START;

    /** A place in the recording, after so many samples. */
    record Mark(long samples, Pace pace, SampleSource rest) {}

    public RecordingIndexer(SampleSource source) {
        this.source = source;
    }

    /** A source that gives no bookmarks is copied to a temporary file on the way. */
    public void run(Monitor monitor) throws InputException {
        try (SampleStream stream = source.open(monitor)) {
            if (stream.bookmark().isEmpty()) {
                spool = Optional.of(new SampleSpool());
            }
            for (long count = 0; ; count++) {
                if (count % stride == 0) {
                    mark(new Mark(
                            count,
                            pace,
                            spool.map(copy -> copy.from(copy.end()))
                                    .or(stream::bookmark)
                                    .orElseThrow()));
                }
                Optional<Sample> next = stream.next();
                if (next.isEmpty()) {
                    return;
                }
                monitor.progress(Double.NaN);
                if (SampleKinds.of(next.get().getClass()).isEmpty() && !(next.get() instanceof Readings)) {
                    monitor.warn(SampleKinds.notKnown(next.get(), spool.isPresent() ? "replayed" : "plotted"));
                } else if (spool.isPresent()) {
                    spool.get().add(next.get());
                }
                Pace after = pace.after(next.get());
                overview.add(next.get(), after.elapsed());
                pace = after;
            }
        } catch (IOException e) {
            throw new InputException("it cannot be kept in the temporary folder: " + FileFaults.cause(e));
        }
    }

    public SampleSource source() {
        return source;
    }

    public Overview overview() {
        return overview;
    }

    /** The duration of the part that is indexed, in seconds. */
    public double duration() {
        return pace.elapsed();
    }

    /** Gives up the temporary file, after the pass and the players have ended. */
    public void discard() {
        try {
            if (spool.isPresent()) {
                spool.get().discard();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean hasScans() {
        return pace.scanElapsed() >= 0;
    }

    /** The last mark before a time, or else the first; nothing until the pass has begun. */
    synchronized Optional<Mark> before(double time) {
        return marks.reversed().stream()
                .filter(mark -> mark.pace.elapsed() < time || mark.samples == 0)
                .findFirst();
    }

    private synchronized void mark(Mark mark) {
        marks.add(mark);
        if (marks.size() > MAX_MARKS) {
            stride *= 2;
            marks.removeIf(each -> each.samples % stride != 0);
        }
    }
}
