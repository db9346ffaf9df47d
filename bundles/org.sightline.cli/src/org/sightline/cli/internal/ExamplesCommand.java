package org.sightline.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.sightline.core.InputException;
import org.sightline.examples.internal.Examples;
import org.sightline.report.internal.PlainText;
import org.sightline.runner.internal.Catalogue;
import org.sightline.runner.internal.Outcome;
import org.sightline.runner.internal.Request;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code sightline examples} */
record ExamplesCommand(Catalogue catalogue, Terminal terminal) {
    CommandSpec spec() {
        PositionalParamSpec folder = Commands.path("DIR", "Where they go. Examples that are there already are kept.");
        return Commands.command(
                        "examples", "Writes the example files into a folder, and analyses three of them.", () -> {
                            run(folder.getValue());
                            return 0;
                        })
                .addPositional(folder);
    }

    private void run(Path folder) throws InputException {
        try {
            Examples.install(folder);
        } catch (IOException e) {
            throw InputException.unreadable(folder, e);
        }
        for (Examples.Example example : Examples.TOUR) {
            Request request = new Request(
                    catalogue.analysis(example.analysis()).orElseThrow(),
                    folder.resolve(example.file()),
                    example.arguments(folder));
            Outcome outcome = request.run(catalogue, terminal.monitor(example.file()));
            Path report = RunCommand.write(outcome, folder.resolve("reports").resolve(example.analysis()));
            outcome.result().warnings().forEach(terminal::warn);
            terminal.print("\n" + outcome.title() + "\n" + PlainText.summary(outcome.result()) + "  Report: "
                    + report.toAbsolutePath() + "\n");
        }
    }
}
