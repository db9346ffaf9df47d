package org.sightline.io.internal.nmea;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.format.FileHead;
import org.sightline.core.format.Format;
import org.sightline.core.format.InputFiles;
import org.sightline.core.internal.Limits;
import org.sightline.core.stream.Fix;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.SampleSource;
import org.sightline.core.stream.SampleStream;

/** The logs of satellite receivers. */
public final class NmeaFormat implements Format {
    private static final Pattern POSITION = Pattern.compile("\\$[A-Z]{2}(GGA|RMC|GLL|GSV|GSA),");

    @Override
    public String id() {
        return "nmea";
    }

    @Override
    public String name() {
        return "NMEA 0183: GGA, RMC or GLL sentences";
    }

    @Override
    public Set<Class<?>> holds() {
        return Set.of(Fix.class);
    }

    @Override
    public boolean claims(FileHead head) {
        // A bag can hold sentences too, among its binary records.
        String text = head.text();
        return POSITION.matcher(text).find() && !text.matches("(?s)(#ROS|.MCAP|SQLite|\\s*<\\?xml).*");
    }

    @Override
    public Object read(Path file, Monitor ignored) throws IOException {
        double midnight = firstMidnight(FileHead.of(file));
        return (SampleSource) monitor -> new Fixes(file, midnight, monitor);
    }

    /** The first fix may come before the first date. */
    private static double firstMidnight(FileHead head) {
        NmeaDecoder decoder = new NmeaDecoder();
        double first = Double.NaN;
        for (String line : head.text().lines().toList()) {
            decoder.accept(line);
            first = Double.isNaN(first) ? decoder.timeOfDay() : first;
            if (decoder.hasDate()) {
                return decoder.firstMidnight(first);
            }
        }
        return 0;
    }

    private static final class Fixes implements SampleStream {
        private final Path file;
        private final Monitor monitor;
        private final BufferedReader lines;
        private final NmeaDecoder decoder = new NmeaDecoder();
        private final Deque<Fix> ready = new ArrayDeque<>();
        private long line;
        private long firstDamaged;
        private boolean isDone;

        Fixes(Path file, double midnight, Monitor monitor) throws InputException {
            this.file = file;
            this.monitor = monitor;
            decoder.startAt(midnight);
            try {
                lines = InputFiles.openText(file, monitor);
            } catch (IOException e) {
                throw InputException.unreadable(file, e);
            }
        }

        @Override
        public Optional<Sample> next() {
            while (ready.isEmpty() && !isDone) {
                readLine()
                        .ifPresentOrElse(
                                text -> {
                                    line++;
                                    ready.addAll(decoder.accept(text));
                                    firstDamaged = firstDamaged == 0 && decoder.damaged() > 0 ? line : firstDamaged;
                                },
                                this::finish);
            }
            return Optional.ofNullable(ready.poll());
        }

        @Override
        public void close() {
            try {
                lines.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private Optional<String> readLine() {
            try {
                return Optional.ofNullable(lines.readLine());
            } catch (IOException e) {
                monitor.warn(
                        file + ": " + (e instanceof Limits.Exceeded ? e.getMessage() + "," : "it is cut off or damaged")
                                + " after line " + line + "; what came before was read.");
                return Optional.empty();
            }
        }

        private void finish() {
            isDone = true;
            decoder.finish().ifPresent(ready::add);
            if (decoder.damaged() > 0) {
                monitor.warn(file + ", line " + firstDamaged + ": a sentence is damaged or cut off, and was left out"
                        + (decoder.damaged() > 1 ? ", like " + (decoder.damaged() - 1) + " more." : "."));
            }
        }
    }
}
