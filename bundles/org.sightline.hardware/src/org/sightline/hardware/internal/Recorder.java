package org.sightline.hardware.internal;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.sightline.core.InputException;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.Scan;
import org.sightline.model.internal.files.FileFaults;
import org.sightline.ros.internal.SampleWriter;
import org.sightline.ros.internal.log.McapWriter;

/** Writes samples to MCAP on a thread of its own. All but the last half second is on the disk at any time. */
public final class Recorder implements AutoCloseable {
    private static final double FLUSH = 0.5;
    /** Some minutes of a fast laser, and tens of megabytes. */
    private static final int BACKLOG = 4000;

    private final Path file;
    private final BlockingQueue<Arrival> queue = new ArrayBlockingQueue<>(BACKLOG);
    private final AtomicLong lost = new AtomicLong();
    private final Set<String> warnings = new CopyOnWriteArraySet<>();
    private final Thread thread;
    private volatile long scans;
    private volatile long samples;
    private volatile String fault = "";
    private volatile boolean isClosed;

    private record Arrival(Sample sample, double time) {}

    /** Into a new file. */
    public static Recorder into(Path file) throws InputException {
        try {
            FileOutputStream out = new FileOutputStream(Files.createFile(file).toFile()) {
                @Override
                public void flush() throws IOException {
                    getFD().sync();
                }
            };
            return new Recorder(file, out);
        } catch (FileAlreadyExistsException e) {
            throw new InputException(file, "", "it exists already, and a recording is never overwritten");
        } catch (IOException e) {
            throw new InputException(file, "", "not written: " + FileFaults.cause(e));
        }
    }

    Recorder(Path file, OutputStream out) {
        this.file = file;
        thread = Threads.start("Sightline recorder", () -> write(out));
    }

    /** Never waits. Where the disk cannot keep up, the sample is counted as lost. */
    public void add(Sample sample) {
        if (!isClosed && !queue.offer(new Arrival(sample, Threads.wallClock()))) {
            lost.incrementAndGet();
        }
    }

    public Path file() {
        return file;
    }

    public long scans() {
        return scans;
    }

    public long samples() {
        return samples;
    }

    /** Why the writing has stopped, if it has. */
    public Optional<String> fault() {
        return Optional.of(fault).filter(text -> !text.isEmpty());
    }

    /** What is missing from the file, or changed in it. */
    public List<String> warnings() {
        return Stream.concat(
                        warnings.stream(),
                        lost.get() == 0
                                ? Stream.empty()
                                : Stream.of(lost.get()
                                        + " samples are missing from the recording, since the disk did not keep up."))
                .toList();
    }

    /** Its fault, if it has one, and then its warnings. */
    public List<String> notes() {
        return Stream.concat(fault().stream(), warnings().stream()).toList();
    }

    /** Writes what is waiting, and the index. */
    @Override
    public void close() {
        isClosed = true;
        Threads.join(thread, 60);
    }

    private void write(OutputStream stream) {
        try (OutputStream out = stream) {
            McapWriter mcap = new McapWriter(out, true);
            SampleWriter writer = new SampleWriter(mcap, warnings::add);
            double flushed = Threads.now();
            while (!isClosed || !queue.isEmpty()) {
                Optional<Arrival> next = Threads.poll(queue, 0.05);
                if (next.isPresent()) {
                    Sample sample = next.get().sample;
                    writer.add(
                            sample, Double.isFinite(sample.time()) ? sample.time() : next.get().time, next.get().time);
                    samples++;
                    scans += sample instanceof Scan ? 1 : 0;
                }
                if (Threads.now() - flushed >= FLUSH) {
                    mcap.flush();
                    flushed = Threads.now();
                }
            }
            mcap.finish();
        } catch (IOException e) {
            stop(FileFaults.cause(e));
        } catch (RuntimeException | OutOfMemoryError e) {
            stop(e.toString());
        }
    }

    private void stop(String cause) {
        fault = "the recording has stopped: " + cause + ". What was written before can be read";
        isClosed = true;
    }
}
