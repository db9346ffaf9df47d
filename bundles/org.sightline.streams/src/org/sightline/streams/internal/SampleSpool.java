package org.sightline.streams.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.SampleSource;
import org.sightline.core.stream.SampleStream;
import org.sightline.streams.internal.kinds.SampleBytes;

/**
 * Samples kept in a temporary file, so that any of them is reached at once and the heap holds none. The file goes
 * when the spool is discarded or no longer referred to.
 */
public final class SampleSpool {
    private final FileChannel channel;
    private long end;

    public SampleSpool() throws IOException {
        Path file = Files.createTempFile("sightline-", ".samples");
        channel = FileChannel.open(
                file, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** Where the next sample will go. */
    public synchronized long end() {
        return end;
    }

    /** A sample of a plug-in's own kind is left out. */
    public synchronized void add(Sample sample) throws IOException {
        ByteBuffer bytes = SampleBytes.of(sample);
        while (bytes.hasRemaining()) {
            end += channel.write(bytes, end);
        }
    }

    /** The samples from a place that was once the {@link #end}. */
    public SampleSource from(long start) {
        return _ -> new SampleStream() {
            private long place = start;

            @Override
            public Optional<Sample> next() {
                if (place >= end()) {
                    return Optional.empty();
                }
                ByteBuffer bytes = record(place);
                place += Integer.BYTES + bytes.remaining();
                return Optional.of(SampleBytes.read(bytes));
            }
        };
    }

    public Sample at(long place) {
        return SampleBytes.read(record(place));
    }

    public void discard() throws IOException {
        channel.close();
    }

    private ByteBuffer record(long place) {
        return read(place + Integer.BYTES, read(place, Integer.BYTES).getInt());
    }

    private ByteBuffer read(long place, int length) {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        try {
            while (bytes.hasRemaining()) {
                if (channel.read(bytes, place + bytes.position()) < 0) {
                    throw new EOFException("The temporary file of samples was cut short");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.flip();
    }
}
