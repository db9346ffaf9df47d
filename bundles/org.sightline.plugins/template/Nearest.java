package com.example.plugin;

import java.util.*;
import org.sightline.core.InputException;
import org.sightline.core.analysis.*;
import org.sightline.core.result.*;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.*;
import org.sightline.units.*;

/** Finds the nearest return of each scan. */
public final class Nearest extends BasicAnalysis {
    private static final Quantity RANGE = new Quantity("nearest", "Nearest return", Unit.METRE);
    private static final Parameter<Double> LEAST = Parameter.number("least", "Ignore under", Unit.METRE, 0, 10);

    public Nearest() {
        super("nearest", "Nearest return", "How near things come to the laser.", Scan.class, LEAST);
    }

    @Override
    public Result run(Run run) throws InputException {
        double least = run.find(LEAST).orElse(0.0);
        List<Point> ranges = new ArrayList<>();
        List<Point> places = new ArrayList<>();
        run.forEach(Scan.class, scan -> {
            var beams = scan.beams().stream().filter(beam -> beam.hasReturn() && beam.range() >= least);
            beams.min(Comparator.comparingDouble(Scan.Beam::range)).ifPresent(beam -> {
                ranges.add(new Point(scan.number(), beam.range()));
                places.add(scan.pose().orElse(Pose.ORIGIN).toWorld(beam.end()));
            });
        });
        var curve = new Chart.Curve("Nearest return", Ink.BLUE, Pen.THIN, ranges);
        return Result.builder()
                .figure(RANGE, ranges.stream().mapToDouble(Point::y).min().orElse(Double.NaN))
                .part(new Chart("ranges", "By scan", new Quantity("scan", "Scan"), RANGE, List.of(curve)))
                .part(new Plan("plan", "Plan", List.of(new Layer.Marks("Nearest", Ink.RED, places)), List.of()))
                .build();
    }
}
