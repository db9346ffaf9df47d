package org.sightline.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.sightline.core.InputException;
import org.sightline.core.stream.Scan;
import org.sightline.freespace.internal.cse.Expander;
import org.sightline.freespace.internal.cse.Expansion;
import org.sightline.freespace.internal.cse.Sector;
import org.sightline.freespace.internal.cse.SeenArea;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.PointIndex;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;
import org.tinfour.utils.HilbertSort;

/** All points of a log at once. Each prints the heap that its answer holds, with its own copy of the points. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2)
@Measurement(iterations = 4)
public class BuildingCseBenchmark extends Timed {
    private List<Point> points;
    private List<Pose> track;
    private long before;
    private Object answer;
    private String size;

    @Setup
    public void read() throws IOException, InputException {
        List<Scan> scans = Inputs.scans(Inputs.freiburg());
        points = scans.stream().flatMap(scan -> Inputs.points(scan).stream()).toList();
        track = Inputs.some(scans, 500).stream()
                .map(scan -> scan.pose().orElseThrow())
                .toList();
    }

    @Setup(Level.Iteration)
    public void forget() {
        answer = null;
        before = Inputs.heapInUse();
    }

    @TearDown
    public void weigh() {
        System.out.printf("%n%d points, %s, %d MB%n", points.size(), size, Inputs.heapInUse() - before);
    }

    /**
     * People who walked by have left points that close some doors, so it starts again wherever the track is not yet
     * reached.
     */
    @Benchmark
    public Object sightline() {
        PointIndex index = new PointIndex(points);
        List<Sector> sectors = new ArrayList<>();
        for (Pose pose : track) {
            if (index.clearance(pose.position()) >= Expander.Settings.DEFAULT.margin()
                    && sectors.stream().noneMatch(sector -> sector.circle().contains(pose.position()))) {
                sectors.addAll(Expansion.of(
                                new Expander(index, SeenArea.EVERYTHING, Expander.Settings.DEFAULT, pose), () -> {})
                        .sectors());
            }
        }
        size = sectors.size() + " sectors";
        answer = List.of(index, sectors);
        return answer;
    }

    @Benchmark
    public Object tinfour() {
        List<Vertex> vertices = new ArrayList<>(points.size());
        points.forEach(point -> vertices.add(new Vertex(point.x(), point.y(), 0)));
        new HilbertSort().sort(vertices);
        IncrementalTin tin = new IncrementalTin(0.01);
        tin.add(vertices, null);
        size = tin.getMaximumEdgeAllocationIndex() / 2 + " edges";
        answer = tin;
        return answer;
    }
}
