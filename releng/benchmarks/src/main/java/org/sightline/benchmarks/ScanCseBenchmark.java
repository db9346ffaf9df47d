package org.sightline.benchmarks;

import java.io.IOException;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;
import org.sightline.core.InputException;
import org.sightline.core.stream.Scan;
import org.sightline.freespace.internal.cse.Expander;
import org.sightline.freespace.internal.cse.Expansion;
import org.sightline.freespace.internal.cse.ScanView;
import org.sightline.freespace.internal.cse.SeenArea;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.PointIndex;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;

/** The whole expansion of one scan from its points, beside two triangulations of them. The mean of 200 scans. */
@OperationsPerInvocation(ScanCseBenchmark.SCANS)
public class ScanCseBenchmark extends Timed {
    static final int SCANS = 200;

    private List<Scan> scans;
    private List<List<Point>> points;
    private List<List<Vertex>> vertices;
    private List<List<Coordinate>> coordinates;

    @Setup
    public void read() throws IOException, InputException {
        scans = Inputs.some(Inputs.scans(Inputs.freiburg()), SCANS);
        points = scans.stream().map(Inputs::points).toList();
        vertices = points.stream()
                .map(each -> each.stream()
                        .map(point -> new Vertex(point.x(), point.y(), 0))
                        .toList())
                .toList();
        coordinates = points.stream()
                .map(each -> each.stream()
                        .map(point -> new Coordinate(point.x(), point.y()))
                        .toList())
                .toList();
    }

    @Benchmark
    public void sightline(Blackhole sink) {
        for (int i = 0; i < SCANS; i++) {
            sink.consume(expand(points.get(i), SeenArea.EVERYTHING, scans.get(i)));
        }
    }

    /** From the beams, and stopping where the laser did not see, which no triangulation tells. */
    @Benchmark
    public void withFrontiers(Blackhole sink) {
        for (Scan scan : scans) {
            ScanView view = new ScanView(scan, scan.pose().orElseThrow(), Mount.above(0.75, 0), 0.1);
            sink.consume(expand(view.obstacles(), view, scan));
        }
    }

    @Benchmark
    public void tinfour(Blackhole sink) {
        vertices.forEach(scan -> sink.consume(new IncrementalTin(0.05).add(scan, null)));
    }

    /** One that is cleared keeps its pool of edges, which is its quickest use. */
    @Benchmark
    public void tinfourReused(Blackhole sink) {
        IncrementalTin tin = new IncrementalTin(0.05);
        for (List<Vertex> scan : vertices) {
            tin.clear();
            sink.consume(tin.add(scan, null));
        }
    }

    @Benchmark
    public void jts(Blackhole sink) {
        for (List<Coordinate> scan : coordinates) {
            DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
            builder.setSites(scan);
            sink.consume(builder.getSubdivision());
        }
    }

    private static Expansion expand(List<Point> points, SeenArea sight, Scan scan) {
        return Expansion.of(
                new Expander(
                        new PointIndex(points),
                        sight,
                        Expander.Settings.DEFAULT,
                        scan.pose().orElseThrow()),
                () -> {});
    }
}
