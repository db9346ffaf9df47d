package org.sightline.ros.internal.log;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.format.InputFiles;
import org.sightline.core.internal.Limits;
import org.sightline.model.internal.files.FileFaults;

/** One file of messages, known by its content. One that cannot be read in place is copied to a temporary folder. */
public final class LogFile implements Log {
    private static final Pattern BAG = Pattern.compile("#ROS(?:BAG|RECORD|LOG) V([\\d.]+)");
    private static final int HEAD = 32;

    private final Path file;
    private final List<String> notes = new ArrayList<>();
    private Optional<Scratch> scratch = Optional.empty();
    private Optional<Log> content = Optional.empty();
    private Optional<Stored> salvaged = Optional.empty();

    /** The kinds of container. */
    public enum Kind {
        BAG,
        MCAP,
        SQLITE
    }

    public LogFile(Path file) {
        this.file = file;
    }

    /** What a file that starts like this is, in any version. */
    public static Optional<Kind> kindOf(byte[] head) {
        String start =
                start(Packing.isZstd(head) ? Buffers.array(Packing.ZSTD.unpack(ByteBuffer.wrap(head), HEAD)) : head);
        return Optional.ofNullable(
                BAG.matcher(start).lookingAt()
                        ? Kind.BAG
                        : start.startsWith(Mcap.MAGIC.substring(0, 5))
                                ? Kind.MCAP
                                : start.startsWith(SqliteCursor.MAGIC) ? Kind.SQLITE : null);
    }

    @Override
    public synchronized Cursor open(Monitor monitor) throws InputException {
        if (content.isEmpty()) {
            try {
                content = Optional.of(prepare(file, monitor));
            } catch (IOException e) {
                throw InputException.unreadable(file, e);
            }
        }
        notes.forEach(note -> monitor.warn(file + ": " + note));
        return content.get().open(monitor);
    }

    private Log prepare(Path path, Monitor monitor) throws IOException, InputException {
        byte[] head;
        try (InputStream in = Files.newInputStream(path)) {
            head = in.readNBytes(HEAD);
        }
        String start = start(head);
        if (path == file && (Packing.isZstd(head) || start.startsWith("\u001f\u008b") || start.startsWith("BZh"))) {
            return prepare(unpack(Packing.isZstd(head) ? Packing.ZSTD : Packing.NONE, monitor), monitor);
        }
        Matcher bag = BAG.matcher(start);
        if (start.startsWith(BagCursor.MAGIC)) {
            return BagCursor.log(new Stored(path, file));
        } else if (start.startsWith(Mcap.MAGIC)) {
            return McapCursor.log(new Stored(path, file));
        } else if (start.startsWith(SqliteCursor.MAGIC)) {
            return SqliteRescue.isNeeded(path)
                    ? SqliteCursor.log(rescue(path, monitor))
                    : SqliteCursor.log(new Stored(path, file), other -> salvage(path, other));
        } else if (bag.lookingAt()) {
            throw new InputException(
                    file,
                    "",
                    "it is a ROS bag of version " + bag.group(1)
                            + ", which is not supported. Sightline reads version 2.0, to which rosbag fix converts");
        } else if (kindOf(head).isPresent() && start.length() > 5) {
            throw new InputException(
                    file,
                    "",
                    "it is MCAP of version " + start.charAt(5) + ", which is not supported. Sightline reads version 0");
        }
        throw new InputException(file, "", head.length == 0 ? "it is empty" : "it is no ROS bag, MCAP or SQLite file");
    }

    private Path unpack(Packing packing, Monitor monitor) throws IOException {
        Path copy = temporary("unpacked");
        try (InputStream in = Limits.unpacked(packing.open(InputFiles.open(file, monitor)), Files.size(file));
                OutputStream out = Files.newOutputStream(copy)) {
            byte[] block = new byte[1 << 16];
            for (int count = read(in, block); count >= 0; count = read(in, block)) {
                out.write(block, 0, count);
            }
        }
        return copy;
    }

    private int read(InputStream packed, byte[] block) throws Limits.Exceeded {
        try {
            return packed.read(block);
        } catch (Limits.Exceeded e) {
            throw e;
        } catch (IOException e) {
            notes.add("it could be unpacked only in part (" + FileFaults.cause(e) + ").");
            return -1;
        }
    }

    private Stored rescue(Path path, Monitor monitor) throws IOException {
        Path copy = temporary("rescued");
        notes.add(SqliteRescue.rescue(path, copy, monitor));
        return new Stored(copy, file);
    }

    /** Once, when SQLite has met damage. Later passes read the copy from its start. */
    private synchronized Stored salvage(Path path, Monitor monitor) throws InputException {
        try {
            if (salvaged.isEmpty()) {
                salvaged = Optional.of(rescue(path, monitor));
                content = salvaged.map(SqliteCursor::log);
            }
            monitor.warn(file + ": " + notes.getLast());
            return salvaged.orElseThrow();
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    private Path temporary(String name) throws IOException {
        if (scratch.isEmpty()) {
            scratch = Optional.of(new Scratch());
        }
        Path path = scratch.get().resolve(name);
        Files.deleteIfExists(path);
        return path;
    }

    private static String start(byte[] head) {
        return new String(head, 0, Math.min(head.length, HEAD), StandardCharsets.ISO_8859_1);
    }
}
