package org.sightline.drivers.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sightline.core.Monitor;
import org.sightline.core.driver.Driver;
import org.sightline.core.driver.Link;
import org.sightline.core.stream.Fix;
import org.sightline.core.stream.Scan;
import org.sightline.drivers.internal.hokuyo.ScipDriver;
import org.sightline.drivers.internal.link.Threads;
import org.sightline.drivers.internal.sick.Lms2xxDriver;

/** The drivers, and MRPT's, against emulated devices at the other end of a pair of pseudo-terminals. */
@Timeout(60)
class SerialTest {
    @TempDir
    Path folder;

    private final List<Process> processes = new ArrayList<>();

    @AfterEach
    void endProcesses() {
        processes.forEach(Process::destroyForcibly);
    }

    private Process start(String... command) throws IOException {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(":"))
                        .anyMatch(each -> Files.isExecutable(Path.of(each, command[0]))),
                command[0] + " is not installed");
        processes.add(new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(command[0] + ".log").toFile())
                .start());
        return processes.getLast();
    }

    /** Gives the device's end. The host's is {@code host} in the folder. */
    private Port cable() throws IOException {
        start("socat", "pty,raw,echo=0,link=host", "pty,raw,echo=0,link=device");
        while (!Files.exists(folder.resolve("host")) || !Files.exists(folder.resolve("device"))) {
            Threads.pause(0.02);
        }
        return new SerialLine(folder.resolve("device").toString(), 38400);
    }

    private Emulator emulate(String scheme) throws IOException {
        return (scheme.equals("scip") ? new Emulator.Scip(cable()) : new Emulator.Lms2xx(cable())).start();
    }

    @ParameterizedTest
    @CsvSource({"lms2xx, '', 361, -90", "lms2xx, ?step=0.25, 401, -50", "scip, '', 682, -119.53125"})
    void aDriverGetsItsScansAndNoticesAPulledCable(String scheme, String options, int beams, double first)
            throws Exception {
        Driver driver = scheme.equals("scip") ? new ScipDriver() : new Lms2xxDriver();
        try (Emulator _ = emulate(scheme);
                Link link = driver.connect(
                        URI.create(scheme + "://" + folder.resolve("host") + options), "", Monitor.SILENT)) {
            List<Scan.Beam> scan = ((Scan) Capture.next(link)).beams();
            assertArrayEquals(
                    IntStream.range(0, beams)
                            .mapToDouble(i -> i == 7 ? Double.POSITIVE_INFINITY : 1 + i / 1000.0)
                            .toArray(),
                    scan.stream().mapToDouble(Scan.Beam::range).toArray(),
                    1e-9);
            assertEquals(first, Math.toDegrees(scan.getFirst().bearing()), 1e-9);
            processes.getFirst().destroyForcibly().waitFor();
            assertThrows(IOException.class, () -> Capture.drain(link));
        }
    }

    @Test
    void aReceiverIsHeardOnASerialLineAndOnTcp() throws Exception {
        byte[] sentence = "$GPGGA,101530.00,5230.0000,N,01315.0000,W,1,09,0.8,40.0,M,45.5,M,,*4B\r\n"
                .getBytes(StandardCharsets.US_ASCII);
        try (Port device = cable();
                Link link =
                        new NmeaDriver().connect(URI.create("nmea://" + folder.resolve("host")), "", Monitor.SILENT)) {
            device.write(sentence);
            assertEquals(85.5, ((Fix) Capture.next(link)).altitude());
        }
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                Link link = new NmeaDriver()
                        .connect(URI.create("nmea://127.0.0.1:" + server.getLocalPort()), "", Monitor.SILENT);
                Socket device = server.accept()) {
            device.getOutputStream().write(sentence);
            assertEquals(85.5, ((Fix) Capture.next(link)).altitude());
        }
    }

    /** Each sensor's section names its serial port, so that the driver tries no network address. */
    @ParameterizedTest
    @CsvSource({"lms2xx, CSickLaserSerial, 361", "scip, CHokuyoURG, 682"})
    void mrptReadsTheSameFromTheEmulator(String scheme, String driver, int beams) throws Exception {
        try (Emulator _ = emulate(scheme)) {
            Files.writeString(folder.resolve("grab.ini"), """
                    [global]
                    rawlog_prefix = ./simulated
                    time_between_launches = 0
                    GRABBER_PERIOD_MS = 100
                    [LASER]
                    driver = %s
                    process_rate = 90
                    sensorLabel = LASER
                    COM_port_LIN = %s
                    COM_baudRate = 38400
                    mm_mode = 1
                    pose_x = 0
                    pose_y = 0
                    pose_z = 0
                    pose_yaw = 0
                    pose_pitch = 0
                    pose_roll = 0
                    """.formatted(
                            driver, folder.resolve("host").toRealPath()));
            Process grabber = start("rawlog-grabber", "grab.ini");
            while (!Files.readString(folder.resolve("rawlog-grabber.log"), StandardCharsets.ISO_8859_1)
                    .contains("Saved")) {
                assertFalse(
                        grabber.waitFor(100, TimeUnit.MILLISECONDS),
                        Files.readString(folder.resolve("rawlog-grabber.log"), StandardCharsets.ISO_8859_1));
            }
            grabber.getOutputStream().close();
            grabber.waitFor();
        }
        start("rawlog-edit", "--export-txt", "-i", file(".rawlog").getFileName().toString())
                .waitFor();
        List<String> row = List.of(Files.readAllLines(file("LASER.txt")).stream()
                .filter(line -> !line.startsWith("%"))
                .findFirst()
                .orElseThrow()
                .strip()
                .split("\\s+"));
        List<Double> ranges = row.stream()
                .map(Double::valueOf)
                .dropWhile(value -> value != 1)
                .limit(beams)
                .toList();
        assertEquals(1 + (beams - 1) / 1000.0, ranges.getLast(), 1e-6);
        assertEquals(1.1, ranges.get(100), 1e-6);
    }

    private Path file(String ending) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .findFirst()
                    .orElseThrow();
        }
    }
}
