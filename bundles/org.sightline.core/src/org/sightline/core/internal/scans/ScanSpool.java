package org.sightline.core.internal.scans;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.sightline.core.stream.Scan;
import org.sightline.core.stream.Scan.Beam;
import org.sightline.geometry.Pose;

/**
 * Scans kept in a temporary file, so that a slider reaches any of them at once while the heap holds eight bytes for
 * each. The file goes when the spool is discarded or no longer referred to.
 */
final class ScanSpool {
    private static final int HEAD_BYTES = 6 * Double.BYTES;
    private static final int BEAM_BYTES = 3 * Double.BYTES;

    private final FileChannel channel;
    private long[] offsets = new long[1024];
    private int size;

    ScanSpool() throws IOException {
        Path file = Files.createTempFile("sightline-", ".scans");
        channel = FileChannel.open(
                file, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
    }

    synchronized int size() {
        return size;
    }

    synchronized void add(Scan scan) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(HEAD_BYTES + scan.beams().size() * BEAM_BYTES);
        Pose pose = scan.pose().orElse(new Pose(Double.NaN, 0, 0));
        bytes.putLong(scan.number()).putDouble(scan.time()).putDouble(scan.rangeLimit());
        bytes.putDouble(pose.x()).putDouble(pose.y()).putDouble(pose.heading());
        for (Beam beam : scan.beams()) {
            bytes.putDouble(beam.bearing()).putDouble(beam.range()).putDouble(beam.intensity());
        }
        bytes.flip();
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
        if (++size == offsets.length) {
            offsets = Arrays.copyOf(offsets, 2 * size);
        }
        offsets[size] = channel.position();
    }

    synchronized Scan get(int index) {
        Objects.checkIndex(index, size);
        ByteBuffer bytes = ByteBuffer.allocate((int) (offsets[index + 1] - offsets[index]));
        try {
            while (bytes.hasRemaining()) {
                if (channel.read(bytes, offsets[index] + bytes.position()) < 0) {
                    throw new EOFException("The temporary file of scans was cut short");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        long number = bytes.flip().getLong();
        double time = bytes.getDouble();
        double rangeLimit = bytes.getDouble();
        Pose pose = new Pose(bytes.getDouble(), bytes.getDouble(), bytes.getDouble());
        List<Beam> beams = new ArrayList<>();
        while (bytes.hasRemaining()) {
            beams.add(new Beam(bytes.getDouble(), bytes.getDouble(), bytes.getDouble()));
        }
        return new Scan(number, time, Double.isNaN(pose.x()) ? Optional.empty() : Optional.of(pose), rangeLimit, beams);
    }

    void discard() throws IOException {
        channel.close();
    }
}
