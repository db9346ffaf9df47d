package org.sightline.beacon.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sightline.beacon.BeaconLocator;
import org.sightline.beacon.BeaconLocator.Estimate;
import org.sightline.core.InputException;
import org.sightline.core.format.PointSet;
import org.sightline.core.internal.Words;
import org.sightline.core.result.Table;
import org.sightline.core.stream.Sighting;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.model.Site;

/** The exported class against the analysis. */
class BeaconLocatorTest {
    private static final List<Point> BEACONS = Fixtures.line(0, 0, 11, 1, 13, 8, 6, 12, -2, 7, 4, -3);
    private static final Pose SENSOR = new Pose(4, 3, 0.7);

    private final Site site = Fixtures.site(List.of(), BEACONS);
    private final BeaconLocator locator = new BeaconLocator(site);

    private static List<Sighting> sightings(boolean hasRanges, boolean hasIds) {
        Random random = new Random(2);
        return IntStream.range(0, BEACONS.size())
                .mapToObj(i -> {
                    Point seen = SENSOR.toLocal(BEACONS.get(i));
                    return new Sighting(
                            0,
                            seen.angle() + random.nextGaussian(0, 0.002),
                            hasRanges ? seen.length() + random.nextGaussian(0, 0.01) : Double.NaN,
                            hasIds ? "00" + i : "");
                })
                .toList();
    }

    private Estimate assertAgrees(BeaconLocator chosen, List<Sighting> seen, String... arguments) throws Exception {
        Table table = Fixtures.run(new BeaconLocateAnalysis(), Fixtures.source(seen), site, arguments)
                .tables()
                .getFirst();
        Estimate found = chosen.locate(seen);
        List<String> keys = List.of("x_m", "y_m", "heading_deg", "sd_x_m", "sd_y_m", "sd_heading_deg");
        double[] values = {
            found.pose().x(),
            found.pose().y(),
            found.pose().heading(),
            Math.sqrt(found.covariance().get(0)),
            Math.sqrt(found.covariance().get(4)),
            Math.sqrt(found.covariance().get(8))
        };
        for (int i = 0; i < values.length; i++) {
            assertEquals((double) table.column(keys.get(i)).getFirst(), values[i], 1e-9, keys.get(i));
        }
        assertEquals(List.of(found.used()), table.column("used"));
        assertEquals(List.of(Words.of(found.state())), table.column("state"));
        return found;
    }

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void theDefaultsAreThoseOfTheAnalysis(boolean hasRanges, boolean hasIds) throws Exception {
        Estimate found = assertAgrees(locator, sightings(hasRanges, hasIds));
        assertEquals(0, found.pose().position().distance(SENSOR.position()), 0.1);
    }

    @Test
    void theOptionsAreThoseOfTheAnalysis() throws Exception {
        BeaconLocator chosen = locator.withBearingNoise(Math.toRadians(0.2))
                .withRangeNoise(0.02)
                .withMaxRange(20)
                .withMount(new Pose(0.5, 0, 0))
                .withStart(new Pose(4, 3, 0));
        String[] arguments = "bearing-noise=0.2 range-noise=0.02 max-range=20 mount=0.5,0,0 start=4,3,0".split(" ");
        for (int count : List.of(2, 6)) {
            Estimate found = assertAgrees(chosen, sightings(true, false).subList(0, count), arguments);
            assertEquals(BeaconLocator.State.FIXED, found.state());
        }
    }

    @Test
    void tooFewSightingsGiveNoPose() throws Exception {
        assertFalse(assertAgrees(locator, sightings(false, false).subList(0, 3)).hasPose());
        assertEquals(
                BeaconLocator.State.TOO_FEW,
                locator.locateByBearings(new double[0]).state());
    }

    @Test
    void arraysServeAsBeaconsAndSightings() throws InputException {
        List<Sighting> seen = sightings(false, false);
        BeaconLocator plain = new BeaconLocator(
                BEACONS.stream().mapToDouble(Point::x).toArray(),
                BEACONS.stream().mapToDouble(Point::y).toArray());
        assertEquals(
                locator.locate(seen),
                plain.locateByBearings(
                        seen.stream().mapToDouble(Sighting::bearing).toArray()));
    }

    @Test
    void badInputIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> new BeaconLocator(new double[1], new double[1]));
        assertThrows(IllegalArgumentException.class, () -> new BeaconLocator(new PointSet(BEACONS, List.of("a"))));
        assertThrows(IllegalArgumentException.class, () -> locator.withBearingNoise(0.5));
        assertThrows(IllegalArgumentException.class, () -> locator.locateByBearings(new double[] {Double.NaN}));
        assertThrows(IllegalArgumentException.class, () -> locator.locate(new double[1], new double[] {-1}));
        site.getBeacons().getLast().setName("0");
        assertThrows(InputException.class, () -> new BeaconLocator(site).locate(sightings(false, true)));
    }
}
