package org.sightline.checks;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.checks.fuzz.Parser;
import org.sightline.checks.fuzz.Seeds;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.SampleSource;
import org.sightline.examples.internal.Examples;
import org.sightline.runner.internal.Request;
import org.sightline.streams.internal.Streams;

/** Input past each limit of docs/limits.md, in this module's heap of 256 MB. Each is refused for its limit. */
class LimitsTest {
    private static final String MAP = "image: image\nresolution: 0.05\norigin: [0, 0, 0]\n";

    @TempDir
    private Path folder;

    private void assertRefused(String words, Path file) {
        String message = assertThrows(InputException.class, () -> {
                    if (Checkout.CATALOGUE.read(file, Object.class, Monitor.SILENT) instanceof SampleSource source) {
                        Streams.forEach(source, Monitor.SILENT, Sample::time);
                    }
                })
                .getMessage();
        assertTrue(message.contains(words) && message.contains(folder.toString()), message);
    }

    private Path text(String content) throws IOException {
        return Files.writeString(folder.resolve("input"), content, StandardCharsets.ISO_8859_1);
    }

    /** A start, and then a piece again and again for so many megabytes. */
    private Path packed(String start, String piece, int megabytes) throws IOException {
        byte[] block = piece.repeat((1 << 20) / piece.length()).getBytes(StandardCharsets.ISO_8859_1);
        ByteArrayOutputStream member = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(member)) {
            out.write(block);
        }
        try (OutputStream file = Files.newOutputStream(folder.resolve("input"))) {
            GZIPOutputStream head = new GZIPOutputStream(file);
            head.write(start.getBytes(StandardCharsets.ISO_8859_1));
            head.finish();
            for (int i = 0; i < megabytes; i++) {
                member.writeTo(file);
            }
        }
        return folder.resolve("input");
    }

    @Test
    void beams() throws IOException {
        assertRefused("100000 beams", packed("scan,angle_deg,range_m\n", "0,1,2\n", 500));
        assertRefused("100000 beams", text("FLASER 100001" + " 1".repeat(100_001) + " 0 0 0 0 0 0 1 host 1\n"));
        assertRefused("FLASER", text("FLASER 2000000000 1 2 3 0 0 0 0 0 0 1 host 1\n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x_m,y_m\n1,",
                "FLASER 3 1 2 3 0 0 0 0 0 0 1 host 1\nFLASER ",
                "IESNA:LM-63-2002\nTILT=NONE\n",
                "0\nSECTION\n2\nENTITIES\n"
            })
    void aLine(String start) throws IOException {
        assertRefused("longer than the limit", packed(start, "1", 1000));
    }

    @Test
    void unpacking() throws IOException {
        assertRefused("250 times its size", packed("#ROSBAG V2.0\n", "\0", 1000));
    }

    @Test
    void aChunk() throws Exception {
        String bag = new String(Seeds.of(Parser.BAG).getFirst(), StandardCharsets.ISO_8859_1);
        assertRefused("limit of 100 MB", text(bag.replaceFirst("(?s)size=....", "size=\0\0\0\u007f")));
    }

    @Test
    void nesting() throws IOException {
        String document = Checkout.text(Checkout.ROOT.resolve("releng/checks/seeds/document/course.site"));
        assertRefused("nested more than 32", text(document.replaceFirst("<walls", "<a>".repeat(100_000))));
        String graph = Checkout.text(Checkout.ROOT.resolve("releng/checks/seeds/graph/graph.json"));
        assertRefused("damaged", text(graph.replaceFirst("\\[", "[".repeat(100_000))));
        Files.writeString(folder.resolve("image"), "P2 1 1 255 0 ");
        assertRefused("nested", text(MAP + "more: " + "[".repeat(20_000)));
    }

    @Test
    void anImage() throws IOException {
        Files.writeString(folder.resolve("image"), "P5 60000 60000 255 ");
        assertRefused("64 million", text(MAP));
    }

    @ParameterizedTest
    @CsvSource({
        "beacon-coverage, basement.site, cell, 0.01",
        "cse, huge.site, spacing, 0.005",
        "build-map, far.log, resolution, 0.01"
    })
    void cellsAndPoints(String id, String file, String parameter, String value) throws IOException {
        Examples.installDocuments(folder);
        String huge = Checkout.text(folder.resolve("basement.site")).replace("x=\"16 m\"", "x=\"160000 m\"");
        Files.writeString(folder.resolve("huge.site"), huge);
        Files.writeString(folder.resolve("basement.site"), huge);
        Files.writeString(
                folder.resolve("far.log"),
                "FLASER 3 1 2 3 0 0 0 0 0 0 1 host 1\nFLASER 3 1 2 3 9000 9000 0 0 0 0 2 host 2\n");
        Request request = new Request(
                Checkout.CATALOGUE.analysis(id).orElseThrow(), folder.resolve(file), Map.of(parameter, value));
        String message = assertThrows(Exception.class, () -> request.run(Checkout.CATALOGUE, Monitor.SILENT))
                .getMessage();
        assertTrue(message.matches(".*(million|[0-9]000000).*"), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fescr", "fescr-drive", "beacon-place"})
    void aRoute(String id) throws IOException {
        Examples.installDocuments(folder);
        Path file = folder.resolve("basement.site");
        Files.writeString(file, Checkout.text(file).replaceFirst("(?s)(<routes.*?x=\")[^ ]*", "$1900000"));
        Request request = new Request(Checkout.CATALOGUE.analysis(id).orElseThrow(), file, Map.of());
        String message = assertThrows(InputException.class, () -> request.result(Checkout.CATALOGUE, Monitor.SILENT))
                .getMessage();
        assertTrue(message.endsWith("longer than the limit of 100 km"), message);
    }
}
