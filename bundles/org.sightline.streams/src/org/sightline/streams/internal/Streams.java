package org.sightline.streams.internal;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.stream.Odometry;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.SampleSource;
import org.sightline.core.stream.SampleStream;
import org.sightline.core.stream.Scan;

/** Passes through streams. */
public final class Streams {
    /** Hears each sample. */
    @FunctionalInterface
    public interface Visitor {
        void accept(Sample sample) throws InputException;
    }

    private Streams() {}

    public static void forEach(SampleSource source, Monitor monitor, Visitor visitor) throws InputException {
        try (SampleStream stream = source.open(monitor)) {
            for (Optional<Sample> next = stream.next(); next.isPresent(); next = stream.next()) {
                monitor.progress(Double.NaN);
                visitor.accept(next.get());
            }
        }
    }

    public static SampleSource of(List<? extends Sample> samples) {
        return _ -> {
            Iterator<? extends Sample> rest = samples.iterator();
            return () -> rest.hasNext() ? Optional.of(rest.next()) : Optional.empty();
        };
    }

    /** The same source, with each of its scans changed. */
    public static SampleSource withScans(SampleSource source, UnaryOperator<Scan> change) {
        return monitor -> new Changed(source.open(monitor), change);
    }

    private record Changed(SampleStream stream, UnaryOperator<Scan> change) implements SampleStream {
        @Override
        public Optional<Sample> next() throws InputException {
            return stream.next().map(sample -> sample instanceof Scan scan ? change.apply(scan) : sample);
        }

        @Override
        public void close() {
            stream.close();
        }
    }

    public static OdometryTrack odometry(SampleSource source, Monitor monitor) throws InputException {
        OdometryTrack track = new OdometryTrack();
        forEach(source, monitor, sample -> {
            if (sample instanceof Odometry pose) {
                track.add(pose.time(), pose.pose());
            }
        });
        return track;
    }
}
