package org.sightline.drivers.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.sightline.core.driver.Link;
import org.sightline.core.stream.Sample;

/** A port that plays back bytes in pieces of random lengths, and then ends. */
final class Capture implements Port {
    private final ByteBuffer bytes;
    private final Random random;

    Capture(byte[] bytes, long seed) {
        this.bytes = ByteBuffer.wrap(bytes);
        random = new Random(seed);
    }

    static byte[] shared(String name) throws IOException {
        Path data = Path.of(System.getProperty("sightline.data"));
        assumeTrue(Files.exists(data), "Skipped: the public data folder " + data + " is absent");
        Path file = data.resolve(name);
        assertTrue(Files.exists(file), file + " is missing");
        return Files.readAllBytes(file);
    }

    static Sample next(Link link) throws IOException {
        Optional<Sample> sample = Optional.empty();
        while (sample.isEmpty()) {
            sample = link.poll();
        }
        return sample.get();
    }

    /** All that a link yields until its port ends. */
    static List<Sample> drain(Link link) throws IOException {
        List<Sample> samples = new ArrayList<>();
        try (link) {
            while (true) {
                link.poll().ifPresent(samples::add);
            }
        } catch (EOFException e) {
            return samples;
        }
    }

    @Override
    public byte[] read() throws IOException {
        if (!bytes.hasRemaining()) {
            throw new EOFException();
        }
        byte[] piece = new byte[Math.min(1 + random.nextInt(random.nextBoolean() ? 4 : 2000), bytes.remaining())];
        bytes.get(piece);
        return piece;
    }

    @Override
    public void write(byte[] request) {
        // The capture holds the replies already.
    }

    @Override
    public void close() {
        bytes.position(bytes.limit());
    }
}
