package org.sightline.core.format;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.sightline.core.Monitor;
import org.sightline.core.internal.Limits;

/** Opens users' files: the one place that unpacks, decodes and reports progress. */
public final class InputFiles {
    private InputFiles() {}

    /** The bytes, unpacked where the content is gzip or bzip2. The monitor hears the share of the file that is read. */
    public static InputStream open(Path file, Monitor monitor) throws IOException {
        long size = Files.size(file);
        InputStream in = new BufferedInputStream(new ProxyInputStream(Files.newInputStream(file)) {
            private long position;

            @Override
            protected void afterRead(int count) {
                position += Math.max(count, 0);
                monitor.progress((double) position / size);
            }
        });
        try {
            in.mark(4);
            String magic = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
            in.reset();
            if (magic.startsWith("\u001f\u008b")) {
                return Limits.unpacked(new GZIPInputStream(in), size);
            }
            return magic.matches("BZh[1-9]") ? Limits.unpacked(new BZip2CompressorInputStream(in, true), size) : in;
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    /** The text, in the encoding that its start shows, without a byte-order mark. */
    public static BufferedReader openText(Path file, Monitor monitor) throws IOException {
        Charset charset = FileHead.of(file).charset();
        BufferedReader reader = new BufferedReader(Limits.lines(new InputStreamReader(open(file, monitor), charset)));
        try {
            reader.mark(1);
            if (reader.read() != '\uFEFF') {
                reader.reset();
            }
            return reader;
        } catch (IOException | RuntimeException e) {
            reader.close();
            throw e;
        }
    }
}
