package org.sightline.ros.internal.log;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/**
 * Writes MCAP in the ROS 2 profile: checksummed chunks, each with its indexes, and a summary at the end. What has
 * been flushed can be read even if the writer never finishes.
 */
public final class McapWriter {
    private static final int CHUNK_BYTES = 1 << 20;
    private static final int MAX_IDS = 0xFFFF;

    private final CheckedOutputStream out;
    private final boolean isCompressed;
    private final Map<String, Integer> schemaIds = new HashMap<>();
    private final Map<String, Integer> channelIds = new HashMap<>();
    private final Map<Integer, Long> counts = new TreeMap<>();
    /** The records of the summary, by their opcode. */
    private final Map<Integer, Bytes> summary = new TreeMap<>();

    private final LongSummaryStatistics times = new LongSummaryStatistics();
    private final Map<Integer, Bytes> indexes = new TreeMap<>();
    private final Bytes chunk = new Bytes();
    private LongSummaryStatistics chunkTimes = new LongSummaryStatistics();
    private long position;
    private int chunks;

    /** With zstd, or without compression. The stream stays the caller's to close. */
    public McapWriter(OutputStream stream, boolean isCompressed) throws IOException {
        out = new CheckedOutputStream(stream, new CRC32());
        this.isCompressed = isCompressed;
        write(new Bytes().magic().record(Mcap.HEADER, new Bytes().string("ros2").string("Sightline")));
    }

    public void add(Entry entry) throws IOException {
        int channel = channel(entry.topic());
        indexes.computeIfAbsent(channel, _ -> new Bytes()).u64(entry.recorded()).u64(chunk.size());
        long sequence = counts.merge(channel, 1L, Long::sum) - 1;
        chunk.record(
                Mcap.MESSAGE,
                new Bytes()
                        .u16(channel)
                        .u32(sequence)
                        .u64(entry.recorded())
                        .u64(entry.sent())
                        .raw(Buffers.array(entry.data())));
        chunkTimes.accept(entry.recorded());
        if (chunk.size() >= CHUNK_BYTES) {
            flush();
        }
    }

    public long messages() {
        return times.getCount() + chunkTimes.getCount();
    }

    /** Ends the chunk, and hands it to the stream. */
    public void flush() throws IOException {
        if (chunkTimes.getCount() > 0) {
            writeChunk();
        }
        out.flush();
    }

    public void finish() throws IOException {
        flush();
        write(new Bytes()
                .record(Mcap.DATA_END, new Bytes().u32(out.getChecksum().getValue())));
        Bytes perChannel = new Bytes();
        counts.forEach((channel, count) -> perChannel.u16(channel).u64(count));
        boolean isEmpty = times.getCount() == 0;
        summarise(
                Mcap.STATISTICS,
                new Bytes()
                        .u64(times.getCount())
                        .u16(schemaIds.size())
                        .u32(channelIds.size())
                        .u32(0)
                        .u32(0)
                        .u32(chunks)
                        .u64(isEmpty ? 0 : times.getMin())
                        .u64(isEmpty ? 0 : times.getMax())
                        .sized(perChannel.toByteArray()));
        long summaryStart = position;
        out.getChecksum().reset();
        Bytes offsets = new Bytes();
        for (Map.Entry<Integer, Bytes> group : summary.entrySet()) {
            offsets.record(
                    Mcap.SUMMARY_OFFSET,
                    new Bytes()
                            .u8(group.getKey())
                            .u64(position)
                            .u64(group.getValue().size()));
            write(group.getValue());
        }
        long offsetsStart = position;
        write(offsets.u8(Mcap.FOOTER)
                .u64(2 * Long.BYTES + Integer.BYTES)
                .u64(summaryStart)
                .u64(offsetsStart));
        write(new Bytes().u32(out.getChecksum().getValue()).magic());
        out.flush();
    }

    private void writeChunk() throws IOException {
        byte[] records = chunk.toByteArray();
        CRC32 checksum = new CRC32();
        checksum.update(records);
        byte[] packed = isCompressed ? com.github.luben.zstd.Zstd.compress(records) : records;
        String packing = isCompressed ? "zstd" : "";
        long start = position;
        write(new Bytes()
                .record(
                        Mcap.CHUNK,
                        span().u64(records.length)
                                .u32(checksum.getValue())
                                .string(packing)
                                .u64(packed.length)
                                .raw(packed)));
        long end = position;
        Bytes places = new Bytes();
        for (Map.Entry<Integer, Bytes> index : indexes.entrySet()) {
            places.u16(index.getKey()).u64(position);
            write(new Bytes()
                    .record(
                            Mcap.MESSAGE_INDEX,
                            new Bytes()
                                    .u16(index.getKey())
                                    .sized(index.getValue().toByteArray())));
        }
        summarise(
                Mcap.CHUNK_INDEX,
                span().u64(start)
                        .u64(end - start)
                        .sized(places.toByteArray())
                        .u64(position - end)
                        .string(packing)
                        .u64(packed.length)
                        .u64(records.length));
        times.combine(chunkTimes);
        chunkTimes = new LongSummaryStatistics();
        chunk.reset();
        indexes.clear();
        chunks++;
    }

    private Bytes span() {
        return new Bytes().u64(chunkTimes.getMin()).u64(chunkTimes.getMax());
    }

    /** Publishers of one topic share a channel, as do the parts of a split bag. */
    private int channel(Topic topic) throws IOException {
        Topic.Schema schema = topic.schema();
        String schemaKey = schema.type() + ' ' + schema.encoding();
        String key = topic.name() + ' ' + schemaKey;
        if (!channelIds.containsKey(key)) {
            if (channelIds.size() == MAX_IDS) {
                throw new IOException("MCAP holds at most " + MAX_IDS + " topics");
            }
            if (!schema.type().isEmpty() && !schemaIds.containsKey(schemaKey)) {
                schemaIds.put(schemaKey, schemaIds.size() + 1);
                declare(
                        Mcap.SCHEMA,
                        new Bytes()
                                .u16(schemaIds.size())
                                .string(schema.type())
                                .string(schema.encoding())
                                .sized(schema.data()));
            }
            Bytes metadata = new Bytes();
            topic.metadata().forEach((name, value) -> metadata.string(name).string(value));
            channelIds.put(key, channelIds.size() + 1);
            declare(
                    Mcap.CHANNEL,
                    new Bytes()
                            .u16(channelIds.size())
                            .u16(schemaIds.getOrDefault(schemaKey, 0))
                            .string(topic.name())
                            .string(topic.encoding())
                            .sized(metadata.toByteArray()));
        }
        return channelIds.get(key);
    }

    /** Outside the chunks, so that damage to one chunk leaves the others readable. */
    private void declare(int op, Bytes content) throws IOException {
        write(new Bytes().record(op, content));
        summarise(op, content);
    }

    private void summarise(int op, Bytes content) {
        summary.computeIfAbsent(op, _ -> new Bytes()).record(op, content);
    }

    private void write(Bytes bytes) throws IOException {
        bytes.writeTo(out);
        position += bytes.size();
    }

    /** Little-endian values, one after another. */
    private static final class Bytes extends ByteArrayOutputStream {
        Bytes u8(long value) {
            write((int) value);
            return this;
        }

        Bytes u16(long value) {
            return u8(value).u8(value >> 8);
        }

        Bytes u32(long value) {
            return u16(value).u16(value >> 16);
        }

        Bytes u64(long value) {
            return u32(value).u32(value >> 32);
        }

        Bytes raw(byte[] bytes) {
            writeBytes(bytes);
            return this;
        }

        Bytes sized(byte[] bytes) {
            return u32(bytes.length).raw(bytes);
        }

        Bytes string(String text) {
            return sized(text.getBytes(StandardCharsets.UTF_8));
        }

        Bytes magic() {
            return raw(Mcap.MAGIC.getBytes(StandardCharsets.ISO_8859_1));
        }

        Bytes record(int op, Bytes content) {
            u8(op).u64(content.count).write(content.buf, 0, content.count);
            return this;
        }
    }
}
