package org.sightline.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EReference;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.Analysis;
import org.sightline.core.format.Format;
import org.sightline.core.format.PointSet;
import org.sightline.core.internal.Catalogue;
import org.sightline.core.internal.NotingMonitor;
import org.sightline.core.internal.site.OccupancyMap;
import org.sightline.core.result.Result;
import org.sightline.core.stream.Odometry;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.SampleSource;
import org.sightline.core.stream.SampleStream;
import org.sightline.core.stream.Scan;
import org.sightline.core.stream.Sighting;
import org.sightline.model.Document;
import org.sightline.model.document.Features;
import org.sightline.model.document.Validation;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code sightline info} */
record InfoCommand(Catalogue catalogue, Terminal terminal) {
    CommandSpec spec() {
        OptionSpec json = Commands.json();
        PositionalParamSpec file = Commands.path("FILE", "A document, a table or a recording.");
        return Commands.command("info", "Says what a file holds.", () -> {
                    terminal.print(describe(file.getValue()), json.getValue());
                    return 0;
                })
                .addOption(json)
                .addPositional(file);
    }

    private Result describe(Path file) throws InputException {
        Format format = catalogue.formatOf(file);
        Result.Builder result = Result.builder().figure(new Quantity("format", "Format"), format.id());
        Monitor monitor = new NotingMonitor(terminal.monitor(file.toString()), result);
        try {
            switch (format.read(file, monitor)) {
                case SampleSource source -> describe(source, monitor, result);
                case Document document -> describe(document, result);
                case PointSet set ->
                    result.figure(new Quantity("points", "Points"), set.points().size());
                case OccupancyMap map ->
                    result.figure(new Quantity("columns", "Columns"), map.grid().columns())
                            .figure(new Quantity("rows", "Rows"), map.grid().rows())
                            .figure(
                                    new Quantity("resolution", "Resolution", Unit.METRE),
                                    map.grid().cellSize())
                            .figure(
                                    new Quantity("occupied", "Occupied", Unit.PERCENT),
                                    (double) map.occupied().cardinality()
                                            / map.grid().size())
                            .figure(
                                    new Quantity("free", "Free", Unit.PERCENT),
                                    (double) map.free().cardinality()
                                            / map.grid().size());
                default -> {}
            }
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
        String analyses =
                catalogue.analysesFor(format).stream().map(Analysis::id).collect(Collectors.joining(", "));
        return result.figure(new Quantity("analyses", "Analyses"), analyses.isEmpty() ? "none" : analyses)
                .build();
    }

    private static void describe(Document document, Result.Builder result) {
        result.figure(new Quantity("name", "Name"), Objects.requireNonNullElse(document.getName(), ""));
        for (EReference part : document.eClass().getEAllContainments()) {
            if (document.eGet(part) instanceof List<?> items) {
                String label = Features.label(part);
                result.figure(new Quantity(label.toLowerCase(Locale.ROOT).replace(' ', '_'), label), items.size());
            }
        }
        Validation.problems(document).forEach(problem -> result.warn(problem.message() + "."));
    }

    private static void describe(SampleSource source, Monitor monitor, Result.Builder result) throws InputException {
        IntSummaryStatistics beams = new IntSummaryStatistics();
        DoubleSummaryStatistics ranges = new DoubleSummaryStatistics();
        DoubleSummaryStatistics times = new DoubleSummaryStatistics();
        long poses = 0;
        long sightings = 0;
        try (SampleStream stream = source.open(monitor)) {
            for (Optional<Sample> next = stream.next(); next.isPresent(); next = stream.next()) {
                Sample sample = next.get();
                poses += sample instanceof Odometry ? 1 : 0;
                sightings += sample instanceof Sighting ? 1 : 0;
                if (sample instanceof Scan scan) {
                    beams.accept(scan.beams().size());
                    scan.beams().stream()
                            .filter(Scan.Beam::hasReturn)
                            .mapToDouble(Scan.Beam::range)
                            .forEach(ranges);
                }
                // Corrected logs stamp some odometry with 0, so it does not count towards the duration.
                if (!(sample instanceof Odometry) && Double.isFinite(sample.time())) {
                    times.accept(sample.time());
                }
            }
        }
        result.figure(new Quantity("scans", "Scans"), beams.getCount())
                .figure(new Quantity("poses", "Odometry poses"), poses)
                .figure(new Quantity("sightings", "Sightings"), sightings)
                .figure(new Quantity("duration", "Duration", Unit.SECOND), times.getMax() - times.getMin());
        if (beams.getCount() > 0) {
            result.figure(new Quantity("beams", "Most beams in a scan"), beams.getMax())
                    .figure(
                            new Quantity("no_return", "Beams with no return", Unit.PERCENT),
                            1 - (double) ranges.getCount() / beams.getSum())
                    .figure(new Quantity("min_range", "Shortest range", Unit.METRE), ranges.getMin())
                    .figure(new Quantity("max_range", "Longest range", Unit.METRE), ranges.getMax());
        }
    }
}
