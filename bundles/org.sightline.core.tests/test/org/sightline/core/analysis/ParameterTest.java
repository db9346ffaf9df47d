package org.sightline.core.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.core.Monitor;
import org.sightline.core.result.Pen;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.units.Unit;

class ParameterTest {
    private static final Parameter<Double> ANGLE =
            Parameter.number("angle", "Angle", Unit.DEGREE, -90, 90).withDefault("10");

    private static Run run(String name, String text) {
        return new Run("", Map.of(name, text), Monitor.SILENT);
    }

    @Test
    void givesSiFromWhatWasTypedOrTheDefault() {
        assertEquals(Math.PI / 2, run("angle", " 90° ").get(ANGLE), 1e-15);
        assertEquals(Math.toRadians(2.5), run("angle", "2,5").get(ANGLE), 1e-15);
        assertEquals(Math.toRadians(10), run("angle", "").get(ANGLE), 1e-15);
        assertEquals(new Pose(1, -2, Math.PI), run("start", "1, -2, 180").get(Parameter.pose("start", "Start")));
        assertEquals(Pen.DASHED, run("pen", "Dashed").get(Parameter.choice("pen", "Pen", Pen.class)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"91", "NaN", "ten", "1,000"})
    void saysWhatItExpected(String text) {
        assertEquals(
                "Angle (--angle) must be a number from -90 to 90°, not \"" + text + "\"",
                assertThrows(ArgumentException.class, () -> ANGLE.parse(text)).getMessage());
    }

    @Test
    void oneWithoutADefaultMayBeAbsent() {
        Parameter<Point> goal = Parameter.point("goal", "Goal");
        assertEquals(Optional.empty(), run("other", "").find(goal));
        assertThrows(ArgumentException.class, () -> run("other", "").get(goal));
    }
}
