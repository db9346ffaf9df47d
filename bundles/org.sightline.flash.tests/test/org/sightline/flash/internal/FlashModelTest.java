package org.sightline.flash.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sightline.core.InputException;
import org.sightline.core.result.Result;
import org.sightline.flash.FlashModel;
import org.sightline.model.Criterion;
import org.sightline.model.Flash;
import org.sightline.model.Geometry;

/** The exported class against the analysis. */
class FlashModelTest {
    @ParameterizedTest
    @CsvSource({"false, false, 0, 0", "false, true, 10, 0", "true, false, -20, 5", "true, true, 5, -10"})
    void itGivesWhatTheAnalysisGives(boolean isExact, boolean isByCamera, double angle, double elevation)
            throws InputException {
        Flash flash = PaperFlashes.improved();
        if (isExact) {
            flash.setGeometry(Geometry.EXACT);
        }
        if (isByCamera) {
            flash.setCriterion(Criterion.CAMERA);
        }
        Result result = PaperFlashes.run(
                new FlashRangeAnalysis(), flash, "angle=" + angle, "elevation=" + elevation, "field=15");
        FlashModel model = new FlashModel(flash).withElevation(Math.toRadians(elevation));
        FlashModel.Range range = model.range(Math.toRadians(angle));
        FlashModel.Range field = model.rangeOver(Math.toRadians(15));
        assertEquals((double) result.figure("near_m"), range.near(), 1e-9);
        assertEquals((double) result.figure("far_m"), range.far(), 1e-9);
        assertEquals((double) result.figure("peak_m"), range.peakDistance(), 1e-6);
        assertEquals((double) result.figure("field_near_m"), field.near(), 1e-9);
        assertEquals((double) result.figure("field_far_m"), field.far(), 1e-9);
        assertEquals(1, (double) result.figure("peak_power_nw") / range.peakPower(), 1e-9);
        assertEquals(1, model.power(Math.toRadians(angle), range.peakDistance()) / range.peakPower(), 1e-9);
    }

    @Test
    void aLaterEditOfTheFlashDoesNotReachIt() throws InputException {
        Flash flash = PaperFlashes.ring();
        FlashModel model = new FlashModel(flash);
        FlashModel.Range before = model.range(0);
        flash.getLeds().clear();
        assertEquals(before, model.range(0));
        assertThrows(InputException.class, () -> new FlashModel(flash));
    }

    @Test
    void badInputIsRefused() throws InputException {
        Flash flash = PaperFlashes.ring();
        FlashModel model = new FlashModel(flash);
        assertThrows(IllegalArgumentException.class, () -> model.range(20));
        assertThrows(IllegalArgumentException.class, () -> model.rangeOver(Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> model.power(0, 0));
        assertThrows(IllegalArgumentException.class, () -> model.withElevation(0.1));
        flash.getLeds().getFirst().setType(null);
        assertThrows(InputException.class, () -> new FlashModel(flash));
    }
}
