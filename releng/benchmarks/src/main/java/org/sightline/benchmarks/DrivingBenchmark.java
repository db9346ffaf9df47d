package org.sightline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Timeout;
import org.openjdk.jmh.annotations.Warmup;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.Run;
import org.sightline.examples.internal.Examples;
import org.sightline.model.Site;
import org.sightline.model.document.Documents;
import org.sightline.planning.internal.explore.Exploring;
import org.sightline.planning.internal.snowroad.SnowRoadFollowing;
import org.sightline.simulator.internal.BenchmarkDrives;
import org.sightline.simulator.internal.Setup;
import org.sightline.site.internal.Outlines;

/** The wheelchair on its two courses, with a hundred seeds each on all cores. It prints how they went. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Timeout(time = 1, timeUnit = TimeUnit.HOURS)
public class DrivingBenchmark {
    private static final List<String> CHOICES = List.of("left", "right", "widest");

    @Param({"basement", "winter-path"})
    private String course;

    @Param("100")
    private int seeds;

    @Benchmark
    public List<BenchmarkDrives.Outcome> drive() throws IOException {
        Path folder = Files.createDirectories(Path.of(
                System.getProperty("java.io.tmpdir"),
                "sightline-courses-" + ProcessHandle.current().pid()));
        Examples.installDocuments(folder);
        List<BenchmarkDrives.Outcome> outcomes = IntStream.rangeClosed(1, seeds)
                .parallel()
                .mapToObj(seed -> drive(folder, seed))
                .toList();
        System.out.printf(
                "%n%s: %d of %d runs with a collision, %d finished by themselves%n",
                course,
                outcomes.stream().filter(each -> each.trial().collisions() > 0).count(),
                seeds,
                outcomes.stream()
                        .filter(each -> each.trial().status().isFinished())
                        .count());
        print("share", outcomes, BenchmarkDrives.Outcome::share);
        print("clearance (m)", outcomes, each -> each.trial().clearance());
        print("time (s)", outcomes, each -> each.trial().time());
        return outcomes;
    }

    private BenchmarkDrives.Outcome drive(Path folder, int seed) {
        try {
            Site site = (Site) Documents.load(folder.resolve(course + ".site"));
            Setup setup = new Setup(
                    site,
                    site.getPoses().getFirst().getVehicle(),
                    Outlines.of(site.getPoses().getFirst()));
            Run run = new Run(setup.vehicle(), Map.of("choice", CHOICES.get(seed % 3)), Monitor.SILENT);
            return site.getSnowRoads().isEmpty()
                    ? BenchmarkDrives.explore(setup, new Exploring().create(run), seed)
                    : BenchmarkDrives.followSnowRoad(setup, new SnowRoadFollowing().create(run), seed);
        } catch (IOException | InputException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void print(
            String name, List<BenchmarkDrives.Outcome> outcomes, ToDoubleFunction<BenchmarkDrives.Outcome> figure) {
        DoubleSummaryStatistics all = outcomes.stream().mapToDouble(figure).summaryStatistics();
        System.out.printf(
                "  %s: least %.3f, mean %.3f, most %.3f%n", name, all.getMin(), all.getAverage(), all.getMax());
    }
}
