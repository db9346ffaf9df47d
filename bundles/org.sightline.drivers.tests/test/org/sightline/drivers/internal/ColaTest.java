package org.sightline.drivers.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.core.InputException;
import org.sightline.core.driver.Link;
import org.sightline.core.stream.Scan;
import org.sightline.drivers.internal.sick.Cola;
import org.sightline.drivers.internal.sick.ColaDriver;

/** The CoLa driver against emulated scanners of each model, and in each state. */
@Timeout(60)
class ColaTest {
    private static final List<String> START =
            List.of("DeviceIdent", "LMDscandata", "SetAccessMode", "LMCstartmeas", "Run", "LMDscandata");

    private final Warnings warnings = new Warnings();
    private Loopback port;
    private Cola dialect;
    private ColaEmulator scanner;

    @AfterEach
    void switchOff() {
        Optional.ofNullable(scanner).ifPresent(Emulator::close);
    }

    private void emulate(Cola spoken, String model) throws IOException {
        dialect = spoken;
        port = new Loopback();
        scanner = new ColaEmulator(port, dialect, model);
        scanner.start();
    }

    private Link connect(String options) throws IOException, InputException {
        return new ColaDriver().connect(port.url(dialect == Cola.A ? "cola-a" : "cola-b", options), "", warnings);
    }

    private static void assertBearings(double first, Link link) throws IOException {
        assertArrayEquals(
                new double[] {first, first + 1, first + 2},
                ((Scan) Capture.next(link))
                        .beams().stream()
                                .mapToDouble(beam -> Math.toDegrees(beam.bearing()))
                                .toArray(),
                1e-9);
    }

    private static void assertFails(Class<? extends Exception> kind, String words, Executable action) {
        String message = assertThrows(kind, action).getMessage();
        assertTrue(message.contains(words), message);
    }

    @ParameterizedTest
    @CsvSource({
        "A, TiM240, 0",
        "B, TiM240, 0",
        "B, LRS4581R, 0",
        "A, TiM561, -90",
        "B, TIM781S, -90",
        "A, LMS10x_FieldEval, -90",
        "B, LMS1xx, -90",
        "B, LMS511, -90",
        "B, LMS4xxx, -90"
    })
    void bearingsAreFromTheModelsOwnAheadAndARunningScannerIsLeftAlone(Cola spoken, String model, double first)
            throws Exception {
        emulate(spoken, model);
        try (Link link = connect("")) {
            assertBearings(first, link);
            assertEquals(List.of("DeviceIdent", "LMDscandata"), scanner.commands());
            warnings.assertOnly("");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "A, MRS1xxxC, ?ahead=90, layers",
        "B, MRS6124R, '', layers",
        "B, LMS1xxx, '', layers",
        "A, LMS1104C, '', layers",
        "B, RMS2731C, '', radar",
        "B, NAV350, ?ahead=180, clockwise",
        "B, LD-LRSxx, '', clockwise",
        "A, LMS400, '', ?ahead=",
        "B, New model 7, '', ?ahead="
    })
    void aModelOfAnotherGeometryIsRefusedByName(Cola spoken, String model, String options, String cause)
            throws Exception {
        emulate(spoken, model);
        String message =
                assertThrows(InputException.class, () -> connect(options)).getMessage();
        assertTrue(message.contains(model) && message.contains(cause), message);
        assertEquals(List.of("DeviceIdent"), scanner.commands());
    }

    @ParameterizedTest
    @CsvSource({"A, sFA 3", "B, sFA", "B, ''", "A, sRA DeviceIdent FF TiM", "A, 'sRA DeviceIdent 0 0'"})
    void aScannerThatTellsNoModelIsWarnedOf(Cola spoken, String reply) throws Exception {
        emulate(spoken, "");
        scanner.replies.put("DeviceIdent", reply);
        try (Link link = connect("")) {
            assertBearings(-90, link);
            warnings.assertOnly("does not tell its model");
        }
    }

    @Test
    void silenceIsBlamedOnTheDialectAndNotOnTheModel() throws Exception {
        emulate(Cola.B, "");
        scanner.replies.put("DeviceIdent", "");
        scanner.replies.put("LMDscandata", "");
        assertFails(IOException.class, "other dialect", () -> connect(""));
        warnings.assertOnly();
    }

    @Test
    void theModelIsAskedForByIndexWhereItsNameIsUnknown() throws Exception {
        emulate(Cola.A, "");
        scanner.replies.put("DeviceIdent", "sFA 3");
        scanner.replies.put("0", "sRA 0 6 TiM240 5 V1.00");
        try (Link link = connect("")) {
            assertBearings(0, link);
            warnings.assertOnly("");
        }
    }

    @ParameterizedTest
    @CsvSource({"'', 0, ''", "NAV245, -45.5, ''", "TiM561, 90, ''", "TiM561, 0, TiM561"})
    void theUserMayStateWhereAheadIs(String model, double ahead, String warning) throws Exception {
        emulate(Cola.B, model);
        try (Link link = connect("?ahead=" + ahead)) {
            assertBearings(-ahead, link);
            warnings.assertOnly(warning);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "left", "NaN", "361", "90d"})
    void aheadMustBeAnAngle(String value) throws Exception {
        emulate(Cola.B, "TiM561");
        assertFails(InputException.class, "in degrees", () -> connect("?ahead=" + value));
    }

    @ParameterizedTest
    @CsvSource({"A, false", "B, false", "B, true"})
    void aStoppedScannerIsStartedAndAwaited(Cola spoken, boolean refusesWhileStopped) throws Exception {
        emulate(spoken, "LMS511");
        scanner.isStarted = false;
        scanner.isUpToSpeed = false;
        scanner.refusesWhileStopped = refusesWhileStopped;
        try (Link link = connect("")) {
            assertEquals(START, scanner.commands());
            assertEquals(Optional.empty(), link.poll());
            assertTrue(link.isAlive());
            scanner.isUpToSpeed = true;
            assertBearings(-90, link);
            assertFalse(link.isAlive());
            warnings.assertOnly("started");
        }
    }

    @Test
    void aTim240IsStartedWithoutTheCommandThatItLacks() throws Exception {
        emulate(Cola.A, "TiM240");
        scanner.isUpToSpeed = false;
        try (Link _ = connect("")) {
            assertEquals(
                    List.of("DeviceIdent", "LMDscandata", "SetAccessMode", "Run", "LMDscandata"), scanner.commands());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "SetAccessMode, sAN SetAccessMode 0, login, SetAccessMode",
        "SetAccessMode, sFA 1, login, SetAccessMode",
        "LMCstartmeas, sAN LMCstartmeas 1, to start, Run",
        "Run, sAN Run 0, to start, Run",
        "LMDscandata, sFA 1, to send scans, LMDscandata"
    })
    void aRefusedStartIsTold(String command, String reply, String cause, String last) throws Exception {
        emulate(Cola.A, "LMS511");
        scanner.isStarted = false;
        scanner.replies.put(command, reply);
        assertFails(IOException.class, cause, () -> connect(""));
        assertEquals(last, scanner.commands().getLast());
    }

    /** As SICK's own driver sent it to an LMS111. */
    @Test
    void theSubscriptionIsFramedAsCaptured() throws Exception {
        emulate(Cola.B, "LMS111");
        try (Link _ = connect("")) {
            assertEquals(
                    "020202020000001173454e204c4d447363616e64617461200133",
                    HexFormat.of()
                            .formatHex(Cola.B.frame(scanner.requests.getLast().getBytes(StandardCharsets.ISO_8859_1))));
        }
    }

    /** The replies are those of an LMS111, and the requests must be those that SICK's own driver sent it. */
    @Test
    void theStartIsThatOfACapturedLms111() throws Exception {
        List<String> telegrams = Cola.B.framer().accept(CapturesTest.lms111()).stream()
                .map(Cola.B::payload)
                .map(Framer::text)
                .toList();
        emulate(Cola.B, "LMS111");
        scanner.isStarted = false;
        telegrams.stream()
                .filter(telegram -> telegram.matches("(?s)s(AN|EA) .*"))
                .forEach(reply -> scanner.replies.put(reply.split(" ")[1], reply));
        try (Link _ = connect("")) {
            assertEquals(START, scanner.commands());
            assertTrue(telegrams.containsAll(scanner.requests.subList(1, START.size())), scanner.requests::toString);
        }
    }

    @ParameterizedTest
    @CsvSource({"A, 0x0002", "B, 0x0002", "B, 0x0200"})
    void aPollutionWarningIsPassedOnWithTheScans(Cola spoken, int status) throws Exception {
        emulate(spoken, "LMS511");
        scanner.status = status;
        try (Link link = connect("")) {
            assertBearings(-90, link);
            warnings.assertOnly("dirty");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "A, 0x0001, device error",
        "B, 0x0003, device error",
        "A, 0x0004, pollution error",
        "B, 0x0004, pollution error",
        "B, 0x0400, pollution error",
        "B, 0x0005, device error and a pollution error",
        "B, 0x0100, device error"
    })
    void anErrorIsNamedAndNoScanPassedOn(Cola spoken, int status, String cause) throws Exception {
        emulate(spoken, "LMS511");
        scanner.status = status;
        try (Link link = connect("")) {
            assertFails(IOException.class, cause, () -> Capture.next(link));
        }
    }
}
