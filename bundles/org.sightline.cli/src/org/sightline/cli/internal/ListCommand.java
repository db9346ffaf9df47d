package org.sightline.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.sightline.core.analysis.Analysis;
import org.sightline.core.format.Format;
import org.sightline.core.result.Result;
import org.sightline.core.result.Table;
import org.sightline.runner.internal.Catalogue;
import org.sightline.runner.internal.plugins.Extensions;
import org.sightline.units.Quantity;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code sightline list} */
record ListCommand(Catalogue catalogue, Terminal terminal) {
    CommandSpec spec() {
        OptionSpec json = Commands.json();
        return Commands.command(
                        "list",
                        "Lists the analyses, formats, sensor types, drivers and"
                                + " controllers, those of plug-ins included.",
                        () -> {
                            terminal.print(list(), json.getValue(), Integer.MAX_VALUE);
                            return 0;
                        })
                .addOption(json);
    }

    private Result list() {
        Quantity id = new Quantity("id", "Id");
        Quantity name = new Quantity("name", "Name");
        List<List<Object>> analyses = new ArrayList<>();
        for (Analysis analysis : catalogue.analyses()) {
            String formats = catalogue.formats().stream()
                    .filter(format -> catalogue.analysesFor(format).contains(analysis))
                    .map(Format::id)
                    .collect(Collectors.joining(", "));
            analyses.add(List.of(analysis.id(), analysis.name(), formats));
        }
        List<List<Object>> formats = new ArrayList<>();
        catalogue.formats().forEach(format -> formats.add(List.of(format.id(), format.name())));
        Extensions devices = Extensions.current();

        return Result.builder()
                .part(new Table(
                        "analyses", "Analyses", List.of(id, name, new Quantity("formats", "Applies to")), analyses))
                .part(new Table("formats", "Formats", List.of(id, name), formats))
                .part(new Table(
                        "sensor_types",
                        "Sensor types",
                        List.of(id, name),
                        devices.sensorTypes().stream()
                                .map(each -> List.<Object>of(each.id(), each.name()))
                                .toList()))
                .part(new Table(
                        "drivers",
                        "Drivers",
                        List.of(id, name),
                        devices.drivers().stream()
                                .map(each -> List.<Object>of(each.id(), each.name()))
                                .toList()))
                .part(new Table(
                        "controllers",
                        "Controllers",
                        List.of(id, name),
                        devices.controllers().stream()
                                .map(each -> List.<Object>of(each.id(), each.name()))
                                .toList()))
                .build();
    }
}
