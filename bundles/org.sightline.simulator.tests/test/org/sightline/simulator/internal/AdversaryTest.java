package org.sightline.simulator.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** {@code -Dsightline.gate.cases} draws more cases, and {@code -Dsightline.gate.seed} others. */
class AdversaryTest {
    @Test
    void nothingThatWasSeenIsHit() {
        long first = Long.getLong("sightline.gate.seed", 1);
        List<AdversarialDrive.Outcome> outcomes = LongStream.range(
                        first, first + Long.getLong("sightline.gate.cases", 24))
                .parallel()
                .mapToObj(seed -> assertDoesNotThrow(() -> new AdversarialDrive(seed).run(), "Seed " + seed))
                .toList();
        double ahead =
                outcomes.stream().mapToDouble(AdversarialDrive.Outcome::ahead).sum();
        double reversed = outcomes.stream()
                .mapToDouble(AdversarialDrive.Outcome::reversed)
                .sum();
        long close = outcomes.stream().filter(each -> each.clearance() < 0.1).count();
        System.out.printf(
                "%d cases: %.0f m ahead, %.0f m in reverse, %d came within 0.1 m, %d hit something%n",
                outcomes.size(),
                ahead,
                reversed,
                close,
                outcomes.stream().filter(AdversarialDrive.Outcome::hasHit).count());
        assertEquals(
                List.of(),
                outcomes.stream()
                        .filter(AdversarialDrive.Outcome::hasHitSeen)
                        .map(AdversarialDrive.Outcome::seed)
                        .toList());
        // A gate that let nothing move would pass the rest.
        assertTrue(ahead > outcomes.size() && reversed > 0.2 * outcomes.size() && close > outcomes.size() / 2);
    }
}
