package org.sightline.streams.internal.scans;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.result.Frames;
import org.sightline.core.result.Result;
import org.sightline.core.stream.SampleSource;
import org.sightline.core.stream.Scan;
import org.sightline.core.stream.Scan.Beam;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;

class ScansTest {
    private static Scan scan(int number) {
        Optional<Pose> pose = number % 2 == 0 ? Optional.of(new Pose(number, 1, 2)) : Optional.empty();
        List<Beam> beams = IntStream.range(0, number % 7)
                .mapToObj(i -> new Beam(-0.1 * i, i, number))
                .toList();
        return new Scan(number, 0.1 * number, pose, 5, beams);
    }

    private static SampleSource source(int count) {
        return _ -> {
            Iterator<Integer> numbers = IntStream.range(0, count).iterator();
            return () -> numbers.hasNext() ? Optional.of(scan(numbers.next())) : Optional.empty();
        };
    }

    private static List<Object> content(Scan scan) {
        return List.of(scan.number(), scan.time(), scan.pose(), scan.rangeLimit(), scan.beams());
    }

    @Test
    void framesGiveBackEveryScanInAnyOrder() throws InputException {
        Frames frames = Scans.forEach(
                source(2500),
                Monitor.SILENT,
                _ -> {},
                (scan, _) ->
                        Result.builder().figure(Scans.NUMBER, content(scan)).build());
        assertEquals(2500, frames.count());
        for (int index = 2499; index >= 0; index--) {
            assertEquals(content(scan(index)), frames.at().apply(index).figure("scan"));
        }
    }

    @Test
    void beamsAscendAndZeroOrTheLimitIsNoReturn() {
        assertEquals(
                List.of(false, true, true, true, true, false),
                scan(6).beams().stream().map(Beam::hasReturn).toList());
        assertEquals(4, scan(6).beams().get(1).range());
    }

    @Test
    void saysWhichScansThereAre() {
        assertEquals(
                "it has no scan 3; its scans are numbered from 0 to 2",
                assertThrows(InputException.class, () -> Scans.find(source(3), 3, Monitor.SILENT))
                        .getMessage());
    }

    @Test
    void thinningIsBounded() {
        ThinnedPoints<Point> thinned = ThinnedPoints.plain();
        new Random(1).doubles(200_000).forEach(share -> thinned.add(Point.polar(100 * share, 1e6 * share)));
        assertTrue(thinned.points().size() <= 60_000 && thinned.points().size() > 20_000);
    }
}
