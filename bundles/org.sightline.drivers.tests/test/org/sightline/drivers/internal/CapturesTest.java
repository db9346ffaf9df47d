package org.sightline.drivers.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.driver.Link;
import org.sightline.core.stream.Fix;
import org.sightline.core.stream.SampleSource;
import org.sightline.core.stream.Scan;
import org.sightline.drivers.internal.hokuyo.ScipDriver;
import org.sightline.drivers.internal.sick.Cola;
import org.sightline.drivers.internal.sick.ColaDriver;
import org.sightline.drivers.internal.sick.Lms2xxDriver;
import org.sightline.io.internal.nmea.NmeaFormat;
import org.sightline.streams.internal.Streams;

/** Real devices' bytes, in arbitrary pieces. The counts are those of the data's own README. */
class CapturesTest {
    private static List<Scan> scans(Link link) throws IOException {
        return Capture.drain(link).stream().map(Scan.class::cast).toList();
    }

    /** No capture holds a reply to the question for the model, so a simulated one comes first. */
    private static Link cola(Cola dialect, String identity, byte[] capture, long seed)
            throws IOException, InputException {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        stream.writeBytes(dialect.frame(bytes("sRA DeviceIdent " + identity)));
        stream.writeBytes(capture);
        return ColaDriver.over(
                new Capture(stream.toByteArray(), seed), dialect, OptionalDouble.empty(), Monitor.SILENT);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private static void assertFan(Scan scan, int beams, double first, double last) {
        assertEquals(beams, scan.beams().size());
        assertEquals(first, Math.toDegrees(scan.beams().getFirst().bearing()), 0.005);
        assertEquals(last, Math.toDegrees(scan.beams().getLast().bearing()), 0.005);
    }

    private static DoubleSummaryStatistics ranges(List<Scan> scans) {
        return scans.stream()
                .flatMap(scan -> scan.beams().stream())
                .filter(Scan.Beam::hasReturn)
                .mapToDouble(Scan.Beam::range)
                .summaryStatistics();
    }

    /** The log has each payload as Python prints it, with the checksum that came with it. */
    private static byte[] lms200() throws IOException {
        String log = new String(
                new org.tukaani.xz.XZInputStream(new ByteArrayInputStream(
                                Capture.shared("telegrams/sick-lms200/2017-08-04_23-22-04.log.xz")))
                        .readAllBytes(),
                StandardCharsets.ISO_8859_1);
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        List<byte[]> frames = Pattern.compile("payload = b['\"](.*)['\"], checksum = (\\d+)")
                .matcher(log)
                .results()
                .map(line -> {
                    byte[] payload = bytes(Pattern.compile("\\\\(x..|.)")
                            .matcher(line.group(1))
                            .replaceAll(escape -> Matcher.quoteReplacement(
                                    escape.group().length() == 4
                                            ? Character.toString(Integer.parseInt(
                                                    escape.group().substring(2), 16))
                                            : escape.group().translateEscapes())));
                    return ByteBuffer.allocate(payload.length + 7)
                            .order(ByteOrder.LITTLE_ENDIAN)
                            .put(new byte[] {6, 2, (byte) 0x80})
                            .putShort((short) payload.length)
                            .put(payload)
                            .putShort((short) Integer.parseInt(line.group(2)))
                            .array();
                })
                .toList();
        // That program set no variant, so the reply to ours is the one that SICK documents.
        boolean hasVariant = false;
        for (byte[] frame : frames) {
            stream.writeBytes(frame);
            if (frame[5] == (byte) 0xF4 && !hasVariant) {
                hasVariant = true;
                stream.writeBytes(HexFormat.of().parseHex("0602800700BB01B400320010039D"));
            }
        }
        return stream.toByteArray();
    }

    @Property(seed = "1", tries = 5)
    void anLms200(@ForAll long seed) throws IOException {
        Link link = Lms2xxDriver.over(new Capture(lms200(), seed), 38400, 0.5, Monitor.SILENT);
        List<Scan> scans = scans(link);
        assertEquals(List.of(58, 0L), List.of(scans.size(), link.dropped()));
        assertFan(scans.getFirst(), 361, -90, 90);
        assertEquals(16.375, scans.getFirst().rangeLimit(), 1e-9);
    }

    @Test
    void garbledBytesCostOnlyTheirOwnScans() throws IOException {
        byte[] bytes = lms200();
        IntStream.of(10_000, 20_000, 30_000).forEach(at -> bytes[at] ^= 0x55);
        Link link = Lms2xxDriver.over(new Capture(bytes, 1), 38400, 0.5, Monitor.SILENT);
        assertEquals(List.of(55, 3L), List.of(scans(link).size(), link.dropped()));
    }

    /** The telegrams of both directions. */
    static byte[] lms111() throws IOException {
        String payloads = Pattern.compile("\"tcp.payload\": \"(.*)\"")
                .matcher(new String(
                        Capture.shared("telegrams/sick-cola/20210302_lms111.pcapng.json"), StandardCharsets.UTF_8))
                .results()
                .map(line -> line.group(1))
                .collect(Collectors.joining(":"));
        return HexFormat.ofDelimiter(":").parseHex(payloads);
    }

    /** The first 7 of its 175 scans flag an error, just after the start. */
    @Property(seed = "2", tries = 3)
    void anLms111(@ForAll long seed) throws Exception {
        List<Scan> scans = scans(cola(Cola.B, "\0\6LMS111", lms111(), seed));
        assertEquals(175 - 7, scans.size());
        assertFan(scans.getLast(), 541, -135, 135);
        assertEquals(
                List.of(94_675L - 7 * 541, 1.841),
                List.of(ranges(scans).getCount(), ranges(scans).getMax()));
    }

    /** The TCP payloads that the scanner sent, out of their blocks and their Ethernet, IP and TCP headers. */
    @Property(seed = "3", tries = 3)
    void aTimWithIntensities(@ForAll long seed) throws Exception {
        ByteBuffer file = ByteBuffer.wrap(Capture.shared("telegrams/sick-cola/test.pcapng"))
                .order(ByteOrder.LITTLE_ENDIAN);
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        stream.writeBytes(Cola.B.frame(bytes("sEA LMDscandata \1")));
        for (int block = 0; block < file.limit(); block += file.getInt(block + 4)) {
            int ip = block + 28 + 14;
            if (file.getInt(block) == 6 && file.get(ip + 9) == 6) {
                int tcp = ip + 4 * (file.get(ip) & 0xF);
                int data = tcp + 4 * (file.get(tcp + 12) >> 4 & 0xF);
                stream.write(file.array(), data, ip + Short.reverseBytes(file.getShort(ip + 2)) - data);
            }
        }
        List<Scan> scans = scans(cola(Cola.B, "\0\6TiM571", stream.toByteArray(), seed));
        assertEquals(
                List.of(16, 12_976L - 178, 2.909),
                List.of(scans.size(), ranges(scans).getCount(), ranges(scans).getMax()));
        assertFan(scans.getFirst(), 811, -135, 135);
        assertTrue(scans.getFirst().beams().stream().anyMatch(beam -> beam.intensity() > 0));
    }

    /** No capture in this dialect is at hand, so it is a simulated telegram, after a cut one. */
    @Property(seed = "4", tries = 20)
    void colaA(@ForAll long seed) throws Exception {
        String scan = "sSN LMDscandata 1 1 ABC 0 0 7 8 100 200 0 0 0 0 0 5DC 36 0 1 DIST1 40000000 00000000 DBBA0 2710"
                + " 3 1F4 0 3E8 1 RSSI1 3F800000 00000000 DBBA0 2710 3 9 0 FE 0 1 4 a b 0 0 0";
        Link link = cola(
                Cola.A,
                "6 LMS511",
                bytes("\2sEA LMDscandata 1\3\2" + scan.substring(0, 50) + "\2" + scan + "\3"),
                seed);
        List<Scan.Beam> beams = scans(link).getFirst().beams();
        assertArrayEquals(
                new double[] {0, 1, 9, 1, Double.POSITIVE_INFINITY, 0, 2, 2, 254},
                beams.stream()
                        .flatMapToDouble(
                                beam -> DoubleStream.of(Math.toDegrees(beam.bearing()), beam.range(), beam.intensity()))
                        .toArray(),
                1e-9);
        assertEquals(1, link.dropped());
    }

    /** The replies that the driver waits for stand before the captured ones, which were to other requests. */
    @ParameterizedTest
    @CsvSource({"urg_04lx, MD0044072501000, 682, 119.531, 101", "utm_30lx, MD0000108001000, 1081, 135, 0"})
    void aHokuyo(String name, String request, int beams, double field, int noReturns) throws IOException {
        ByteBuffer records = ByteBuffer.wrap(Capture.shared("telegrams/hokuyo-scip/example_" + name + ".logr"));
        StringBuilder text = new StringBuilder();
        while (records.hasRemaining()) {
            for (int left = records.position(records.position() + 8).getInt(); left > 0; left--) {
                text.append((char) records.get());
            }
        }
        text.insert(text.indexOf("II\n00P"), request + "\n00P\n\n").insert(0, "SCIP2.0\n00P\n\n");
        for (long seed = 0; seed < 5; seed++) {
            List<Scan> scans = scans(ScipDriver.over(new Capture(bytes(text.toString()), seed), false));
            assertEquals(1, scans.size());
            assertFan(scans.getFirst(), beams, -field, beams == 682 ? 119.883 : field);
            assertEquals(beams - noReturns, ranges(scans).getCount(), beams == 682 ? 0 : 5);
        }
    }

    @ParameterizedTest
    @CsvSource({"garmin48", "haicom-305N", "hemi", "mt3339", "ublox-8", "ublox-zed-f9p-nmea"})
    void aReceiverGivesLiveWhatItsLogGives(String name) throws Exception {
        byte[] bytes = Capture.shared("nmea/" + name + ".log");
        List<Double> logged = new ArrayList<>();
        Streams.forEach(
                (SampleSource) new NmeaFormat()
                        .read(Path.of(System.getProperty("sightline.data"), "nmea", name + ".log"), Monitor.SILENT),
                Monitor.SILENT,
                fix -> logged.add(((Fix) fix).latitude()));
        List<Double> live = Capture.drain(NmeaDriver.over(new Capture(bytes, 1))).stream()
                .map(fix -> ((Fix) fix).latitude())
                .toList();
        assertEquals(logged.size(), live.size(), 1);
        assertEquals(logged.subList(0, live.size()), live);
    }
}
