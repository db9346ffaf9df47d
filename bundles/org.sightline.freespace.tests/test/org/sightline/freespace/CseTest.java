package org.sightline.freespace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.Run;
import org.sightline.core.format.PointSet;
import org.sightline.core.internal.Words;
import org.sightline.core.result.Result;
import org.sightline.core.stream.SampleSource;
import org.sightline.core.stream.Scan;
import org.sightline.freespace.internal.CseAnalysis;
import org.sightline.geometry.Circle;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;
import org.sightline.geometry.Pose;

/** The exported class against the analysis. */
class CseTest {
    private final Random random = new Random(3);
    private final List<Point> forest = Stream.generate(
                    () -> new Point(random.nextDouble(-10, 10), random.nextDouble(-10, 10)))
            .filter(point -> point.length() > 3.5)
            .limit(100)
            .toList();

    private static List<Point> points(Result result, String name, String prefix) {
        var table = result.tables().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        List<Object> x = table.column(prefix + "x_m");
        List<Object> y = table.column(prefix + "y_m");
        return IntStream.range(0, x.size())
                .mapToObj(i -> new Point((double) x.get(i), (double) y.get(i)))
                .toList();
    }

    private static void assertAgrees(Cse.Space space, Object content, Map<String, String> arguments)
            throws InputException {
        Result result = new CseAnalysis().run(new Run(content, arguments, Monitor.SILENT));
        assertTrue(space.circles().size() > 3);
        assertEquals(
                points(result, "sectors", ""),
                space.circles().stream().map(Circle::centre).toList());
        assertEquals(points(result, "path", ""), space.path());
        assertEquals(points(result, "path", "left_"), space.leftMargin());
        assertEquals(points(result, "path", "right_"), space.rightMargin());
        assertEquals(result.figure("path_length_m"), space.length());
        assertEquals(result.figure("clearance_m"), space.clearance());
        assertEquals(result.figure("path_end"), Words.of(space.end()));
    }

    private static SampleSource source(Scan scan) {
        return _ -> {
            Iterator<Scan> next = List.of(scan).iterator();
            return () -> next.hasNext() ? Optional.of(next.next()) : Optional.empty();
        };
    }

    @Test
    void theDefaultsAreThoseOfTheAnalysis() throws InputException {
        double[] x = forest.stream().mapToDouble(Point::x).toArray();
        double[] y = forest.stream().mapToDouble(Point::y).toArray();
        assertAgrees(new Cse().expand(x, y, Pose.ORIGIN), new PointSet(forest, List.of()), Map.of());
    }

    @ParameterizedTest
    @EnumSource
    void theOptionsAreThoseOfTheAnalysis(Cse.Fork fork) throws InputException {
        Cse cse = new Cse().withChoice(fork).withThreshold(0.6).withMargin(0.2);
        PointSet set = new PointSet(forest, List.of());
        assertAgrees(
                cse.expand(forest, new Pose(1, 2, 0)),
                set,
                Map.of("choice", Words.of(fork), "threshold", "0.6", "margin", "0.2", "start", "1,2,0"));
        assertAgrees(
                cse.withTarget(new Point(6, -5)).expand(forest, Pose.ORIGIN),
                set,
                Map.of("threshold", "0.6", "margin", "0.2", "target", "6,-5"));
    }

    @Test
    void aScanGivesWhatTheAnalysisGivesHoweverItIsMounted() throws InputException {
        List<Scan.Beam> beams = IntStream.range(-180, 180)
                .mapToObj(i -> new Scan.Beam(Math.toRadians(i), 4 + 2 * Math.sin(i / 9.0) + random.nextDouble(0.1), 0))
                .toList();
        Scan bare = new Scan(0, 0, Optional.empty(), 30, beams);
        Scan placed = new Scan(0, 0, Optional.of(new Pose(3, 4, 1)), 30, beams);
        for (Scan scan : List.of(
                bare,
                bare.withMount(Mount.above(0, 0.15)),
                placed.withMount(new Mount(new Point3(0.3, 0, 0.9), 0, 0.15, 2)))) {
            assertAgrees(new Cse().expand(scan), source(scan), Map.of("scan", "0"));
            assertAgrees(new Cse().withFloor(0.4).expand(scan), source(scan), Map.of("scan", "0", "floor", "0.4"));
        }
    }

    @Test
    void withoutPointsNothingBoundsIt() throws InputException {
        Cse.Space space = new Cse().expand(List.of(), Pose.ORIGIN);
        assertEquals(Cse.End.UNBOUNDED, space.end());
        assertEquals(Double.NaN, space.clearance());
    }

    @Test
    void badInputIsRefused() {
        Cse cse = new Cse();
        assertEquals(
                "The threshold must be from 0.01 to 100 m, and is 0.0",
                assertThrows(IllegalArgumentException.class, () -> cse.withThreshold(0))
                        .getMessage());
        assertThrows(IllegalArgumentException.class, () -> cse.expand(new double[1], new double[2], Pose.ORIGIN));
        assertThrows(IllegalArgumentException.class, () -> cse.expand(List.of(new Point(Double.NaN, 1)), Pose.ORIGIN));
        assertThrows(IllegalArgumentException.class, () -> cse.expand(forest, new Pose(0, 0, Double.NaN)));
        assertThrows(InputException.class, () -> cse.expand(List.of(Point.ORIGIN), Pose.ORIGIN));
    }
}
