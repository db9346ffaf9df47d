package org.sightline.replay.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.stream.Odometry;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.SampleSource;
import org.sightline.core.stream.Scan;
import org.sightline.freespace.internal.CseAnalysis;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Box;
import org.sightline.mapping.internal.DeadReckoningAnalysis;
import org.sightline.ros.internal.Cut;
import org.sightline.ros.internal.RosFormat;
import org.sightline.runner.internal.Catalogue;
import org.sightline.streams.internal.Streams;

class ReplayTest {
    private static final int SCANS = 20_000;

    @TempDir
    Path folder;

    private static Scan scan(int number, double time) {
        return new Scan(
                number,
                time,
                Optional.of(new Pose(0.1 * number, 0, 0)),
                30,
                IntStream.rangeClosed(-10, 10)
                        .mapToObj(i -> new Scan.Beam(0.1 * i, number == 12_345 ? 0.5 : 3, 0))
                        .toList());
    }

    private static RecordingIndexer survey(SampleSource source) throws InputException {
        RecordingIndexer survey = new RecordingIndexer(source);
        survey.run(Monitor.SILENT);
        return survey;
    }

    private static List<Sample> drive() {
        return IntStream.range(0, SCANS)
                .boxed()
                .flatMap(i ->
                        Stream.<Sample>of(new Odometry(100 + i / 8.0, new Pose(0.1 * i, 0, 0)), scan(i, 100 + i / 8.0)))
                .toList();
    }

    private static long number(Moment moment) {
        return moment.scan().orElseThrow().number();
    }

    /** By the bookmarks of MCAP, and by the spool of a source that has none. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anyTimeGivesItsScanAndAStepTheNext(boolean hasBookmarks) throws Exception {
        SampleSource source = Streams.of(drive());
        if (hasBookmarks) {
            new Cut(0, 1e9, List.of(), true).write(source, folder.resolve("simulated.mcap"), Monitor.SILENT);
            source = new RosFormat.Mcap().read(folder.resolve("simulated.mcap"), Monitor.SILENT);
        }
        RecordingIndexer survey = survey(source);
        assertEquals((SCANS - 1) / 8.0, survey.duration(), 1e-6);
        try (Player player = new Player(survey)) {
            for (int wanted : new Random(1).ints(40, 1, SCANS - 1).toArray()) {
                double time = (wanted + 0.5) / 8;
                assertEquals(wanted, number(player.at(time)));
                assertEquals(
                        0.1 * wanted,
                        player.at(time)
                                .scan()
                                .orElseThrow()
                                .pose()
                                .orElseThrow()
                                .x(),
                        1e-6);
                assertEquals(wanted + 1, number(player.after(time)));
                assertEquals(wanted - 1, number(player.before(time)));
            }
            assertEquals(0, number(player.before(0)));
            assertEquals(SCANS - 1, number(player.after(survey.duration())));
        }
    }

    @Property(seed = "2", tries = 100)
    void steppingMeetsEveryScanWhateverItsTime(@ForAll long seed) throws InputException {
        Random random = new Random(seed);
        double[] steps = {0, 0.1, 0.1, 0.1, -0.3, -500, 30, 1e9};
        List<Sample> samples = new ArrayList<>();
        double time = 0;
        for (int i = 0; i < 100; i++) {
            time += steps[random.nextInt(steps.length)];
            samples.add(new Odometry(random.nextBoolean() ? 0 : time, Pose.ORIGIN));
            samples.add(scan(i, random.nextInt(10) == 0 ? Double.NaN : time));
        }
        RecordingIndexer survey = survey(Streams.of(samples));
        try (Player player = new Player(survey)) {
            Moment moment = player.at(survey.duration());
            for (int i = 99; i > 0; i--, moment = player.before(moment.time())) {
                assertEquals(i, number(moment));
            }
            for (int i = 0; i < 100; i++, moment = player.after(moment.time())) {
                assertEquals(i, number(moment));
            }
        }
        survey.discard();
    }

    @Test
    void theOverviewIsBoundedAndKeepsEveryPeak() throws InputException {
        Overview overview = survey(Streams.of(drive())).overview();
        List<Point> nearest = overview.values(overview.channels().getFirst());
        assertTrue(nearest.size() <= 2000 && nearest.contains(new Point(12_345 / 8.0, 0.5)));
        assertTrue(overview.trail(0, 1e9).size() <= 10_000 && overview.map(1e9).size() <= 50_000);
        assertEquals(83, Box.around(overview.map(100)).maxX(), 0.5);
    }

    @Test
    void anOverlayFollowsTheScanOrTheTime() throws InputException {
        RecordingIndexer survey = survey(Streams.of(drive().subList(0, 200)));
        Catalogue catalogue = new Catalogue(List.of(), List.of());
        StreamOverlay track = new StreamOverlay(new DeadReckoningAnalysis(), Map.of(), catalogue);
        track.prepare(survey.source(), Monitor.SILENT);
        try (Player player = new Player(survey)) {
            assertEquals(
                    40L,
                    new StreamOverlay(new CseAnalysis(), Map.of(), catalogue)
                            .at(player.at(5))
                            .result()
                            .figure("scan"));
            assertEquals(4, track.at(player.at(5)).vehicle().orElseThrow().x(), 1e-9);
        }
    }
}
