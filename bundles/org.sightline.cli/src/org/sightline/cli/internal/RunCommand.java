package org.sightline.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import org.sightline.core.InputException;
import org.sightline.core.analysis.Analysis;
import org.sightline.core.internal.Catalogue;
import org.sightline.core.internal.Outcome;
import org.sightline.core.internal.Request;
import org.sightline.core.result.Result;
import org.sightline.core.result.Table;
import org.sightline.model.internal.files.FileFaults;
import org.sightline.report.internal.Exports;
import org.sightline.units.Quantity;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code sightline run ID}, with an option for each parameter that the analysis declares. */
final class RunCommand {
    private final Catalogue catalogue;
    private final Analysis analysis;
    private final Terminal terminal;
    private final Options options;
    private final OptionSpec json = Commands.json();
    private final OptionSpec out = OptionSpec.builder("--out")
            .paramLabel("DIR")
            .type(Path.class)
            .description("Writes the report, JSON, CSV and pictures into this folder.")
            .build();
    private final PositionalParamSpec inputs = PositionalParamSpec.builder()
            .arity("1..*")
            .required(true)
            .paramLabel("INPUT")
            .type(Path[].class)
            .description("Each is analysed on its own.")
            .build();

    RunCommand(Catalogue catalogue, Analysis analysis, Terminal terminal) {
        this.catalogue = catalogue;
        this.analysis = analysis;
        this.terminal = terminal;
        options = new Options(analysis.parameters());
    }

    CommandSpec spec() {
        return options.addTo(Commands.command(analysis.id(), analysis.description(), this::run)
                .addPositional(inputs)
                .addOption(out)
                .addOption(json));
    }

    private int run() throws InputException {
        Map<String, String> arguments = options.texts();
        Path[] files = inputs.getValue();
        Optional<Path> folder = Optional.ofNullable(out.getValue());
        if (files.length > 1) {
            return runEach(List.of(files), arguments, folder);
        }
        terminal.print(run(new Request(analysis, files[0], arguments), folder), json.getValue());
        return ExitCode.OK;
    }

    /** Gives a row of summary figures for each input. One that fails does not stop the others. */
    private int runEach(List<Path> files, Map<String, String> arguments, Optional<Path> folder) throws InputException {
        Result.Builder all = Result.builder();
        Set<Quantity> columns = new LinkedHashSet<>();
        List<Map<Quantity, Object>> summaries = new ArrayList<>();
        SequencedMap<String, Result> results = new LinkedHashMap<>();
        Set<String> folderNames = new HashSet<>();
        for (Path file : files) {
            String name = String.valueOf(file.getFileName());
            for (int copy = 2; !folderNames.add(name); copy++) {
                name = file.getFileName() + "-" + copy;
            }
            String ownFolder = name + "-" + analysis.id();
            try {
                Result result =
                        run(new Request(analysis, file, arguments), folder.map(parent -> parent.resolve(ownFolder)));
                Map<Quantity, Object> summary =
                        new LinkedHashMap<>(Map.of(new Quantity("input", "Input"), file.toString()));
                result.summary().forEach(figure -> summary.put(figure.quantity(), figure.value()));
                result.warnings()
                        .forEach(warning ->
                                all.warn(warning.startsWith(file.toString()) ? warning : file + ": " + warning));
                columns.addAll(summary.keySet());
                summaries.add(summary);
                results.put(name, result);
            } catch (InputException e) {
                all.warn("Not analysed: " + e.getMessage());
            }
        }
        List<List<Object>> rows = summaries.stream()
                .map(summary -> columns.stream()
                        .map(column -> summary.getOrDefault(column, Double.NaN))
                        .toList())
                .toList();
        all.figure(new Quantity("inputs", "Inputs"), files.size())
                .figure(new Quantity("failed", "Failed"), files.size() - rows.size())
                .part(new Table("runs", "Runs", List.copyOf(columns), rows));
        Optional<Result> combined = analysis.combine(results);
        combined.ifPresent(all::addAll);
        if (combined.isPresent() && folder.isPresent()) {
            terminal.note("Report: " + write(Outcome.ofSeveral(analysis, files, arguments, all.build()), folder.get()));
        }
        terminal.print(all.build(), json.getValue(), Integer.MAX_VALUE);
        return rows.size() == files.size() ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private Result run(Request request, Optional<Path> folder) throws InputException {
        Outcome outcome = request.run(catalogue, terminal.monitor(request.file().toString()));
        if (folder.isPresent()) {
            terminal.note("Report: " + write(outcome, folder.get()));
        }
        return outcome.result();
    }

    /** Gives the report's path. */
    static Path write(Outcome outcome, Path folder) throws InputException {
        try {
            return Exports.writeAll(outcome, folder);
        } catch (IOException e) {
            throw new InputException(folder, "", "cannot write the results: " + FileFaults.cause(e));
        }
    }
}
