package org.sightline.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;
import org.sightline.core.InputException;
import org.sightline.core.stream.Scan;
import org.sightline.examples.internal.Examples;
import org.sightline.geometry.Point;
import org.sightline.snowedge.internal.Detector;
import org.sightline.snowedge.internal.PaperDetector;
import org.sightline.snowedge.internal.RoadTracker;
import org.sightline.snowedge.internal.Settings;

/** One of 200 simulated scans of 361 beams, in a snowfall. */
@OperationsPerInvocation(SnowEdgeBenchmark.SCANS)
public class SnowEdgeBenchmark extends Timed {
    static final int SCANS = 200;

    /** Half of the paper's band about the roadline, for this mount. */
    private static final double BIN = 0.09;

    private static final int ANGLES = 180;
    private static final double REACH = 80;

    private final double[] cosines = IntStream.range(0, ANGLES)
            .mapToDouble(i -> Math.cos(Math.toRadians(i)) / BIN)
            .toArray();
    private final double[] sines = IntStream.range(0, ANGLES)
            .mapToDouble(i -> Math.sin(Math.toRadians(i)) / BIN)
            .toArray();
    private final double[][] votes = new double[ANGLES][2 * (int) (REACH / BIN) + 2];
    private List<Scan> scans;

    @Setup
    public void read() throws IOException, InputException {
        List<Scan> all = Inputs.scans(Inputs.example(Examples.SNOWFALL.file()));
        scans = IntStream.range(0, SCANS).mapToObj(i -> all.get(i % all.size())).toList();
    }

    @Benchmark
    public void sightline(Blackhole sink) {
        Detector detector = new RoadTracker(Settings.DEFAULT);
        for (Scan scan : scans) {
            Detector.Step step = detector.detect(scan);
            sink.consume(step.found());
            detector = step.next();
        }
    }

    /** Our own form of the paper's method, whose transform spans only the lines that a road can make. */
    @Benchmark
    public void paper(Blackhole sink) {
        scans.forEach(scan -> sink.consume(new PaperDetector(Settings.DEFAULT).detect(scan)));
    }

    /** That method, and a transform over every line in the laser's reach. */
    @Benchmark
    public void paperWithFullHough(Blackhole sink) {
        paper(sink);
        for (Scan scan : scans) {
            List<Point> points = scan.beams().stream()
                    .filter(beam -> beam.range() < REACH)
                    .map(Scan.Beam::end)
                    .toList();
            double highest = 0;
            for (int angle = 0; angle < ANGLES; angle++) {
                double[] row = votes[angle];
                Arrays.fill(row, 0);
                for (Point point : points) {
                    row[(int) (point.x() * cosines[angle] + point.y() * sines[angle] + row.length / 2)] +=
                            point.length();
                }
                for (double vote : row) {
                    highest = vote > highest ? vote : highest;
                }
            }
            sink.consume(highest);
        }
    }
}
