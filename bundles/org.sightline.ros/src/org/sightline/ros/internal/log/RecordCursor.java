package org.sightline.ros.internal.log;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;

/**
 * A pass through a file of records, some of which are chunks of further records. It reads from the front and needs
 * no index, so a file that was never closed reads like any other. It holds one chunk at a time.
 */
abstract class RecordCursor implements Log.Cursor {
    /** No whole file ends in so many zeros. */
    private static final int BLANK_TAIL = 1024;

    private final Path file;
    private final Monitor monitor;
    private final FileChannel channel;
    private final long size;
    private final Deque<Entry> waiting = new ArrayDeque<>();
    private final Map<Integer, Topic> topics;
    private long recordStart;
    private long next;
    /** Of the messages in the record that was read last. */
    private int taken;

    private int toSkip;

    /** A message, by the record that holds it and its position in that, and the topics that are known there. */
    record Place(long record, int message, Map<Integer, Topic> topics, long end) {
        /** A power loss can leave blocks of zeros after the last data. The file is then taken to be cut off there. */
        static Place first(Path file, long record) throws IOException {
            try (FileChannel channel = FileChannel.open(file)) {
                long end = channel.size();
                ByteBuffer block = ByteBuffer.allocate(1 << 16);
                for (boolean isBlank = true; isBlank && end > 0; ) {
                    int length = (int) Math.min(end, block.capacity());
                    channel.read(block.clear().limit(length), end - length);
                    for (; length > 0 && block.get(length - 1) == 0; length--) {
                        end--;
                    }
                    isBlank = length == 0;
                }
                return new Place(record, 0, Map.of(), channel.size() - end < BLANK_TAIL ? channel.size() : end);
            }
        }
    }

    RecordCursor(Path file, Place place, Monitor monitor) throws InputException {
        this.file = file;
        this.monitor = monitor;
        topics = new HashMap<>(place.topics);
        recordStart = place.record;
        next = place.record;
        toSkip = place.message;
        size = place.end;
        try {
            channel = FileChannel.open(file);
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    /** Reads the record at a place, {@link #emit}s its messages, and gives the place of the next record. */
    abstract long readRecord(long place) throws IOException, InputException;

    /** The same log, from another place. */
    abstract Log from(Place place);

    @Override
    public final Optional<Entry> next() throws InputException {
        while (waiting.isEmpty() && next < size) {
            monitor.progress((double) next / size);
            recordStart = next;
            taken = 0;
            try {
                next = readRecord(recordStart);
            } catch (BufferUnderflowException | IllegalArgumentException | IndexOutOfBoundsException e) {
                next = giveUp("damaged");
            } catch (IOException e) {
                throw InputException.unreadable(file, e);
            }
            for (; toSkip > 0 && !waiting.isEmpty(); toSkip--, taken++) {
                waiting.remove();
            }
            toSkip = 0;
        }
        taken++;
        return Optional.ofNullable(waiting.poll());
    }

    @Override
    public final Log rest() {
        return from(
                waiting.isEmpty()
                        ? new Place(next, toSkip, Map.copyOf(topics), size)
                        : new Place(recordStart, taken, Map.copyOf(topics), size));
    }

    @Override
    public final void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    final Path file() {
        return file;
    }

    final long size() {
        return size;
    }

    /** Up to a number of bytes: fewer at the end of the file. */
    final ByteBuffer read(long place, long length) throws IOException, InputException {
        long present = Math.max(Math.min(length, size - place), 0);
        requireSmall(present);
        ByteBuffer bytes = ByteBuffer.allocate((int) present).order(ByteOrder.LITTLE_ENDIAN);
        for (int count = 0; count >= 0 && bytes.hasRemaining(); ) {
            count = channel.read(bytes, place + bytes.position());
        }
        return bytes.flip();
    }

    final ByteBuffer unpack(String packing, ByteBuffer packed, long unpackedSize) throws InputException {
        requireSmall(unpackedSize);
        return Packing.named(packing)
                .orElseThrow(() -> fault("the compression \"" + packing + "\" is not supported"))
                .unpack(packed, unpackedSize);
    }

    final void define(int id, Supplier<Topic> topic) {
        topics.computeIfAbsent(id, _ -> topic.get());
    }

    final void emit(int topic, long recorded, long sent, ByteBuffer data) {
        if (topics.containsKey(topic)) {
            waiting.add(new Entry(topics.get(topic), recorded, sent, data));
        } else {
            warn("messages were left out, since the record that names their topic is lost.");
        }
    }

    final void warn(String message) {
        monitor.warn(file + ": " + message);
    }

    /** Says that the record is cut off, after its whole messages were taken, and gives the end of the file. */
    final long cutOff() {
        warn("it is cut off in the record at byte " + recordStart + " of " + size + ". All whole messages were read, "
                + waiting.size() + " of them from that record; the rest of it, and whatever followed, is lost.");
        return size;
    }

    final void skipChunk() {
        warn("the chunk at byte " + recordStart + " is damaged, and its messages were left out.");
        waiting.clear();
    }

    /** Says that nothing from the record on can be read, and gives the end of the file. */
    final long giveUp(String state) {
        warn("it is " + state + " from byte " + recordStart + " on. The last " + (size - recordStart)
                + " bytes are lost.");
        return size;
    }

    /** The next bytes of a buffer, as a buffer of their own. */
    static ByteBuffer take(ByteBuffer from, long length) {
        if (length < 0 || length > from.remaining()) {
            throw new BufferUnderflowException();
        }
        ByteBuffer part = from.slice(from.position(), (int) length).order(ByteOrder.LITTLE_ENDIAN);
        from.position(from.position() + (int) length);
        return part;
    }

    static String text(ByteBuffer bytes) {
        return StandardCharsets.UTF_8.decode(bytes.duplicate()).toString();
    }

    static byte[] array(ByteBuffer bytes) {
        byte[] array = new byte[bytes.remaining()];
        bytes.duplicate().get(array);
        return array;
    }

    private void requireSmall(long bytes) throws InputException {
        if (Long.compareUnsigned(bytes, Packing.MAX_BYTES) > 0) {
            throw fault("a record of " + Long.toUnsignedString(bytes) + " bytes is past the limit of "
                    + (Packing.MAX_BYTES >> 20) + " MB");
        }
    }

    private InputException fault(String cause) {
        return new InputException(file, "byte " + recordStart, cause);
    }
}
