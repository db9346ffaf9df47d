package org.sightline.units;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnitTest {
    @Property(seed = "1")
    void whatPeopleTypeSurvivesTheTripThroughSi(@ForAll @IntRange(min = -999_999, max = 999_999) int thousandths) {
        String typed = BigDecimal.valueOf(thousandths, 3).stripTrailingZeros().toPlainString();
        assertEquals(typed + "°", Unit.DEGREE.format(Unit.DEGREE.parse(typed)));
        assertEquals(typed + " mm", Unit.MILLIMETRE.format(Unit.MILLIMETRE.parse(typed + "mm")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NaN", "Infinity", "1e999", "1d", "0x10", "1,5", "18 mm"})
    void refusesWhatIsNoLengthInMetres(String text) {
        assertThrows(NumberFormatException.class, () -> Unit.METRE.parse(text));
    }

    @Test
    void roundsForReading() {
        assertEquals("2.917 m", Unit.METRE.brief(2.91702));
        assertEquals("976052857.35", Decimals.brief(976052857.348896));
        assertEquals("0", Decimals.brief(-0.0));
    }

    @Test
    void keysEndInTheirUnit() {
        assertEquals("pitch_deg", new Quantity("pitch", "Pitch", Unit.DEGREE).key());
        assertEquals("scans", new Quantity("scans", "Scans").key());
    }
}
