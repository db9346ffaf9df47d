package org.sightline.benchmarks;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.sightline.beacon.internal.BeaconCoverageAnalysis;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.Run;
import org.sightline.core.result.Layer;
import org.sightline.core.result.Result;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Box;
import org.sightline.model.Beacon;
import org.sightline.model.ModelFactory;
import org.sightline.model.Site;
import org.sightline.model.document.DocumentKind;
import org.sightline.report.internal.picture.Axes;
import org.sightline.report.internal.picture.SheetPicture;
import org.sightline.site.internal.Outlines;
import org.sightline.site.internal.SiteLayers;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;

/** Coverage and panning on seeded sites of 100 × 100 m, with walls of 1 to 4 m at random. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Djava.awt.headless=true")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class SiteBenchmark {
    private Site site;
    private List<Layer> crowded;
    private int frame;

    private static Site site(int walls, int beacons) {
        Random random = new Random(1);
        Site site = (Site) DocumentKind.SITE.create("simulated");
        site.getWalls().add(Outlines.wall("Outer", new Box(0, 0, 100, 100).outline()));
        for (int i = 1; i < walls; i++) {
            Point from = new Point(random.nextDouble(4, 96), random.nextDouble(4, 96));
            site.getWalls()
                    .add(Outlines.wall(
                            "Wall",
                            List.of(
                                    from,
                                    from.plus(Point.polar(random.nextDouble(1, 4), random.nextDouble(Math.TAU))))));
        }
        for (int i = 0; i < beacons; i++) {
            Beacon beacon = ModelFactory.eINSTANCE.createBeacon();
            beacon.setX(random.nextDouble(100));
            beacon.setY(random.nextDouble(100));
            site.getBeacons().add(beacon);
        }
        return site;
    }

    @Setup
    public void build() {
        site = site(1000, 200);
        crowded = SiteLayers.of(site(5000, 2000));
    }

    /** The whole analysis: 160,000 cells, 200 beacons and 1,000 walls, for the NDC8 with its range of 70 m. */
    @Benchmark
    public Result coverage() throws InputException {
        return new BeaconCoverageAnalysis().run(new Run(site, Map.of(), Monitor.SILENT));
    }

    /** One frame of 1200 × 800 pixels with all of 5,000 walls and 2,000 beacons in view. */
    @Benchmark
    public BufferedImage panFrame() {
        Quantity metres = new Quantity("x", "x", Unit.METRE);
        Box view = Box.centred(new Point(50 + frame++ % 20 * 0.1, 50), 104, 104);
        return new SheetPicture(Axes.toScale(SheetPicture.area(1200, 800), view, metres, metres), 2, List.of(), crowded)
                .raster(1);
    }
}
