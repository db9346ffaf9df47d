package org.sightline.drivers.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Predicate;
import org.sightline.core.driver.Link;
import org.sightline.core.stream.Sample;
import org.sightline.drivers.internal.link.Threads;

/** A link to a device that sends frames over a port. Its samples are stamped with their arrival. */
public abstract class PortLink implements Link {
    private final Port port;
    private final Framer framer;
    private final Deque<ByteBuffer> frames = new ArrayDeque<>();
    private volatile long unusable;

    protected PortLink(Port port, Framer framer) {
        this.port = port;
        this.framer = framer;
    }

    /** Makes the device send. */
    protected abstract void begin() throws IOException;

    /** What makes it stop. */
    protected abstract byte[] farewell();

    /**
     * The sample in a frame, if it holds one.
     *
     * @throws IllegalArgumentException where its content is damaged; a buffer's own exceptions say the same
     * @throws IOException where the device says that it has a fault
     */
    protected abstract Optional<Sample> decode(ByteBuffer frame) throws IOException;

    /** Gives the link, or closes its port. */
    public static Link started(PortLink link) throws IOException {
        try {
            link.begin();
            return link;
        } catch (IOException | RuntimeException e) {
            link.port.close();
            throw e;
        }
    }

    @Override
    public final Optional<Sample> poll() throws IOException {
        if (frames.isEmpty()) {
            frames.addAll(framer.accept(port.read()));
        }
        while (!frames.isEmpty()) {
            try {
                Optional<Sample> sample = decode(frames.remove());
                if (sample.isPresent()) {
                    return sample;
                }
            } catch (IllegalArgumentException
                    | IndexOutOfBoundsException
                    | BufferUnderflowException
                    | NoSuchElementException e) {
                unusable++;
            }
        }
        return Optional.empty();
    }

    @Override
    public long dropped() {
        return framer.damaged() + unusable;
    }

    @Override
    public final void close() {
        try (Port closing = port) {
            closing.write(farewell());
        } catch (IOException e) {
            // The device is gone already.
        }
    }

    protected final Port port() {
        return port;
    }

    /** Sends a request, and waits some seconds for its reply. Other frames are passed over. */
    protected final Optional<ByteBuffer> ask(byte[] request, Predicate<ByteBuffer> isReply, double seconds)
            throws IOException {
        port.write(request);
        return await(isReply, seconds);
    }

    /** Whether a frame comes within some seconds. It is kept for the next poll, and those before it are passed over. */
    protected final boolean comes(Predicate<ByteBuffer> isWanted, double seconds) throws IOException {
        Optional<ByteBuffer> frame = await(isWanted, seconds);
        frame.ifPresent(frames::addFirst);
        return frame.isPresent();
    }

    private Optional<ByteBuffer> await(Predicate<ByteBuffer> isReply, double seconds) throws IOException {
        for (double end = Threads.now() + seconds; Threads.now() < end; ) {
            if (Thread.currentThread().isInterrupted()) {
                throw new InterruptedIOException("the connecting was cancelled");
            }
            if (frames.isEmpty()) {
                frames.addAll(framer.accept(port.read()));
            }
            Optional<ByteBuffer> reply = Optional.ofNullable(frames.poll()).filter(isReply);
            if (reply.isPresent()) {
                return reply;
            }
        }
        return Optional.empty();
    }
}
