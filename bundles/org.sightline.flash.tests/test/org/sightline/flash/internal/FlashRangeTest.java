package org.sightline.flash.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.Run;
import org.sightline.core.result.Chart;
import org.sightline.core.result.Result;
import org.sightline.flash.internal.optics.UsableRange;
import org.sightline.model.Flash;

class FlashRangeTest {
    private static Result run(Flash flash, Map<String, String> arguments) throws InputException {
        return new FlashRangeAnalysis().run(new Run(flash, arguments, Monitor.SILENT));
    }

    /** The figures were computed independently from equations 1, 8 and 14, and are rounded to a millimetre. */
    @ParameterizedTest
    @CsvSource({
        "true,  0,  2.917, 1.783, 6.057",
        "true,  30, 2.917, 1.783, 6.057",
        "false, 0,  1.797, 0.934, 7.547",
        "false, 10, 1.781, 0.934, 8.576",
        "false, 20, 1.739, 0.933, 9.828"
    })
    void matchesTheReferenceTable(boolean isRing, String angle, double peak, double near, double far)
            throws InputException {
        Result result = run(isRing ? PaperFlashes.ring() : PaperFlashes.improved(), Map.of("angle", angle));
        assertEquals(peak, (double) result.figure("peak_m"), 0.001);
        assertEquals(near, (double) result.figure("near_m"), 0.001);
        assertEquals(far, (double) result.figure("far_m"), 0.001);
    }

    @Test
    void matchesTheReferenceOverAField() throws InputException {
        Result ring = run(PaperFlashes.ring(), Map.of("field", "25"));
        Result improved = run(PaperFlashes.improved(), Map.of("field", "25"));
        assertEquals(2.2, (double) ring.figure("field_near_m"), 0.05);
        assertEquals(4.2, (double) ring.figure("field_far_m"), 0.05);
        assertEquals(1.0, (double) improved.figure("field_near_m"), 0.05);
        assertEquals(7.5, (double) improved.figure("field_far_m"), 0.05);
        assertEquals(0.520, (double) improved.figure("peak_power_nw") / (double) ring.figure("peak_power_nw"), 0.001);
    }

    /** Equation 12 peaks at R = √2 r/α, where it is η K I/(π e r²). */
    @Property(seed = "5", tries = 100)
    void aRingPeaksWhereTheClosedFormSays(
            @ForAll @DoubleRange(min = 2, max = 200) double millimetres,
            @ForAll @DoubleRange(min = 0.1, max = 5) double degrees) {
        Flash flash = PaperFlashes.ring();
        double radius = millimetres / 1000;
        flash.getLeds().forEach(led -> {
            led.setX(0);
            led.setY(radius);
        });
        flash.getMaterial().setSpread(Math.toRadians(degrees));
        UsableRange range = Design.of(flash).rangeAt(0);
        double constant = Math.PI * 36e-12 * 0.9 / 17; // 6 µm pixels behind an f/2 lens
        assertEquals(1, range.peakDistance() * Math.toRadians(degrees) / (Math.sqrt(2) * radius), 1e-6);
        assertEquals(1, range.peakPower() * Math.PI * Math.E * radius * radius / (0.7 * constant * 16 * 0.38), 1e-9);
    }

    @Test
    void theGroupsAddUpToTheSum() throws InputException {
        List<Chart.Curve> curves =
                ((Chart) run(PaperFlashes.improved(), Map.of()).parts().get(1)).curves();
        assertEquals(
                List.of("Sum", "10 × IR11-21C", "6 × HIR204/HO", "12 × HIR204", "Usable range"),
                curves.stream().map(Chart.Curve::label).toList());
        for (int i = 0; i < 300; i++) {
            int index = i;
            assertEquals(
                    curves.getFirst().points().get(i).y(),
                    curves.subList(1, 4).stream()
                            .mapToDouble(curve -> curve.points().get(index).y())
                            .sum(),
                    1e-12);
        }
    }

    @Test
    void saysWhyThereIsNoRange() throws InputException {
        Flash flash = PaperFlashes.ring();
        flash.getLeds().getFirst().setX(0);
        assertTrue(run(flash, Map.of()).warnings().getFirst().startsWith("The power has no peak"));
        flash.getLeds().clear();
        assertThrows(InputException.class, () -> run(flash, Map.of()));
    }
}
