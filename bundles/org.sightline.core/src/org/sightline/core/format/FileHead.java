package org.sightline.core.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.sightline.core.Monitor;

/** The name and the first 64 KiB of a file, unpacked where it is gzip or bzip2. */
public final class FileHead {
    static final int SIZE = 1 << 16;

    private final String name;
    private final byte[] bytes;

    private FileHead(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    public static FileHead of(Path file) throws IOException {
        try (InputStream in = InputFiles.open(file, Monitor.SILENT)) {
            ByteArrayOutputStream head = new ByteArrayOutputStream();
            try {
                byte[] block = new byte[4096];
                for (int count = in.read(block); count > 0 && head.size() < SIZE; count = in.read(block)) {
                    head.write(block, 0, count);
                }
            } catch (IOException e) {
                // A file that is cut off is still known by its start. Its reader reports the cut.
                if (head.size() == 0) {
                    throw e;
                }
            }
            return new FileHead(String.valueOf(file.getFileName()), head.toByteArray());
        }
    }

    public String name() {
        return name;
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    /** As text, without a byte-order mark. The last line may be cut short. */
    public String text() {
        String text = new String(bytes, charset());
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Whether the text is in some legacy code page, which is taken to be Windows-1252. */
    public boolean isEncodingGuessed() {
        return !charset().name().startsWith("UTF");
    }

    /** UTF-16 or UTF-32 by its mark or its zeros; else UTF-8 where the bytes are that; else Windows-1252. */
    Charset charset() {
        if (bytes.length >= 4) {
            int start = ByteBuffer.wrap(bytes).getInt();
            if (start == 0xFFFE0000 || start == 0x0000FEFF) {
                return start == 0x0000FEFF ? StandardCharsets.UTF_32BE : StandardCharsets.UTF_32LE;
            }
            if (start >>> 16 == 0xFFFE || (start & 0x00FF00FF) == 0) {
                return StandardCharsets.UTF_16LE;
            }
            if (start >>> 16 == 0xFEFF || (start & 0xFF00FF00) == 0) {
                return StandardCharsets.UTF_16BE;
            }
        }
        CoderResult utf8 = StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), false);
        return utf8.isError() ? Charset.forName("windows-1252") : StandardCharsets.UTF_8;
    }
}
