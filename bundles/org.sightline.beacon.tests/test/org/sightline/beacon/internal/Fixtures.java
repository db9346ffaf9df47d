package org.sightline.beacon.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.Analysis;
import org.sightline.core.analysis.Run;
import org.sightline.core.format.Format;
import org.sightline.core.internal.NotingMonitor;
import org.sightline.core.result.Result;
import org.sightline.core.result.Table;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.SampleSource;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.model.Beacon;
import org.sightline.model.ModelFactory;
import org.sightline.model.Site;
import org.sightline.model.Vehicle;
import org.sightline.model.document.DocumentKind;
import org.sightline.site.internal.Outlines;

/** Simulated sites and sightings, and a way to run analyses on what is in memory. */
final class Fixtures {
    private Fixtures() {}

    static List<Point> line(double... coordinates) {
        return IntStream.range(0, coordinates.length / 2)
                .mapToObj(i -> new Point(coordinates[2 * i], coordinates[2 * i + 1]))
                .toList();
    }

    static Site site(List<List<Point>> walls, List<Point> beacons) {
        Site site = (Site) DocumentKind.SITE.create("simulated");
        walls.forEach(wall -> site.getWalls().add(Outlines.wall("Wall", wall)));
        for (Point place : beacons) {
            Beacon beacon = ModelFactory.eINSTANCE.createBeacon();
            beacon.setName(String.valueOf(site.getBeacons().size()));
            beacon.setX(place.x());
            beacon.setY(place.y());
            site.getBeacons().add(beacon);
        }
        return site;
    }

    static SampleSource source(List<? extends Sample> samples) {
        return _ -> {
            Iterator<? extends Sample> next = samples.iterator();
            return () -> next.hasNext() ? Optional.of(next.next()) : Optional.empty();
        };
    }

    /** Arguments are such as {@code cell=0.5}. The further input stands for the file that any of them names. */
    static Result run(Analysis analysis, Object content, Object further, String... arguments)
            throws IOException, InputException {
        Path file = Files.writeString(Files.createTempFile("sightline", ".txt"), "simulated");
        Format format = (Format) java.lang.reflect.Proxy.newProxyInstance(
                Format.class.getClassLoader(),
                new Class<?>[] {Format.class},
                (_, method, _) -> method.getName().equals("claims") ? true : further);
        Map<String, String> texts = Stream.of(arguments)
                .map(each -> each.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        texts.put(further instanceof Vehicle ? "vehicle" : "beacons", file.toString());
        Result.Builder result = Result.builder();
        try {
            result.addAll(
                    analysis.run(new Run(content, texts, new NotingMonitor(Monitor.SILENT, result), List.of(format))));
            return result.build();
        } finally {
            Files.delete(file);
        }
    }

    /** The poses that {@code beacon-locate} gives, with NaN where it gives none. */
    static List<Pose> locate(List<? extends Sample> samples, List<Point> beacons, String... arguments)
            throws IOException, InputException {
        Table table = run(new BeaconLocateAnalysis(), source(samples), site(List.of(), beacons), arguments)
                .tables()
                .getFirst();
        return table.rows().stream()
                .map(row -> new Pose((double) row.get(1), (double) row.get(2), (double) row.get(3)))
                .toList();
    }
}
