package org.sightline.drivers.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sightline.core.Monitor;
import org.sightline.core.driver.Link;
import org.sightline.core.stream.Scan;
import org.sightline.drivers.internal.sick.Lms2xxDriver;

/** The LMS2xx driver against emulated scanners of each type. */
@Timeout(60)
class Lms2xxTest {
    /** A scanner without variants sends 181 values, and one of an empty type does not answer when asked for it. */
    @ParameterizedTest
    @CsvSource({
        "LMS291;S14;V02.10, false, 0.5, 45, ''",
        "LMS211;S14;V02.10, false, 1, 45, own step",
        "LMS291;S05;V02.10, true, 1, 90, ''",
        "LMS291;S14063;V02.10, true, 1, 90, ''",
        "LMS291;S05;V02.10, false, 0.5, 90, own step",
        "'', true, 1, 90, ''",
        "'', false, 0.5, 90, own step;does not tell its type"
    })
    void theTypeSaysWhat181ValuesSpan(String type, boolean hasVariants, String step, double edge, String heard)
            throws Exception {
        Loopback port = new Loopback();
        Warnings warnings = new Warnings();
        try (Emulator _ = new Emulator.Lms2xx(port, type, hasVariants).start();
                Link link = new Lms2xxDriver().connect(port.url("lms2xx", "?step=" + step), "", warnings)) {
            List<Scan.Beam> beams = ((Scan) Capture.next(link)).beams();
            assertEquals(181, beams.size());
            assertEquals(-edge, Math.toDegrees(beams.getFirst().bearing()), 1e-9);
            assertEquals(edge, Math.toDegrees(beams.getLast().bearing()), 1e-9);
            warnings.assertOnly(heard.split(";"));
        }
    }

    @ParameterizedTest
    @CsvSource({"0x13, the scanner reports an error", "0x93, 'the scanner reports an error, and a dirty window'"})
    void anErrorIsToldWithItsCause(int status, String message) throws Exception {
        Loopback port = new Loopback();
        Emulator.Lms2xx scanner = new Emulator.Lms2xx(port);
        scanner.status = status;
        try (Emulator _ = scanner.start();
                Link link = new Lms2xxDriver().connect(port.url("lms2xx", ""), "", Monitor.SILENT)) {
            assertEquals(
                    message,
                    assertThrows(IOException.class, () -> Capture.next(link)).getMessage());
        }
    }
}
