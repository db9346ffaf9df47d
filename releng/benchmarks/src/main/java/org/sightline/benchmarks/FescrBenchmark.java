package org.sightline.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;
import org.sightline.core.InputException;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Circle;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.PointIndex;
import org.sightline.planning.internal.fescr.CircleChain;

/** One chain of five circles among 720 points, which are two scans. The mean of 200 places. */
@OperationsPerInvocation(FescrBenchmark.PLACES)
public class FescrBenchmark extends Timed {
    static final int PLACES = 200;

    private static final CircleChain SEARCH = new CircleChain(0.5, 0.7, 1, Math.toRadians(5), 5);

    private final List<Case> cases = new ArrayList<>();

    private record Case(List<Point> points, Pose robot, Point goal) {}

    @Setup
    public void read() throws IOException, InputException {
        List<Scan> scans = Inputs.scans(Inputs.freiburg());
        for (int i = 0; i < PLACES; i++) {
            int at = 1 + i * (scans.size() - 1) / PLACES;
            Pose robot = scans.get(at).pose().orElseThrow();
            List<Point> points = Stream.of(at - 1, at)
                    .flatMap(each -> Inputs.points(scans.get(each)).stream())
                    .toList();
            Case next = new Case(points, robot, ahead(scans.subList(at, scans.size())));
            if (!find(next).equals(PlainChain.find(SEARCH, points, robot, next.goal))) {
                throw new IllegalStateException("The two differ at scan " + at);
            }
            cases.add(next);
        }
    }

    @Benchmark
    public void sightline(Blackhole sink) {
        cases.forEach(each -> sink.consume(find(each)));
    }

    @Benchmark
    public void plain(Blackhole sink) {
        cases.forEach(each -> sink.consume(PlainChain.find(SEARCH, each.points, each.robot, each.goal)));
    }

    /** Where the robot was when it had first come 5 m away. */
    private static Point ahead(List<Scan> rest) {
        List<Point> track =
                rest.stream().map(scan -> scan.pose().orElseThrow().position()).toList();
        return track.stream()
                .filter(place -> place.distance(track.getFirst()) >= 5)
                .findFirst()
                .orElse(track.getLast());
    }

    private static List<Circle> find(Case each) {
        return SEARCH.find(new PointIndex(each.points), each.robot, each.goal, _ -> each.goal).stream()
                .map(CircleChain.Link::circle)
                .toList();
    }
}
