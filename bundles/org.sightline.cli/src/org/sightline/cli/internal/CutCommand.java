package org.sightline.cli.internal;

import java.nio.file.Path;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.internal.NotingMonitor;
import org.sightline.core.result.Result;
import org.sightline.core.stream.SampleSource;
import org.sightline.ros.internal.Cut;
import org.sightline.runner.internal.Catalogue;
import org.sightline.units.Quantity;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code sightline cut} */
record CutCommand(Catalogue catalogue, Terminal terminal) {

    CommandSpec spec() {
        OptionSpec json = Commands.json();
        OptionSpec out = Commands.outFile();
        PositionalParamSpec input = Commands.path("INPUT", "A recording.");
        Options options = new Options(Cut.PARAMETERS);
        return options.addTo(Commands.command("cut", "Writes a recording, or a stretch of it, as MCAP.", () -> {
                    terminal.print(cut(input.getValue(), out.getValue(), Cut.of(options.values())), json.getValue());
                    return 0;
                })
                .addPositional(input)
                .addOption(out)
                .addOption(json));
    }

    private Result cut(Path input, Path out, Cut cut) throws InputException {
        Result.Builder result = Result.builder();
        Monitor monitor = new NotingMonitor(terminal.monitor(input.toString()), result);
        try {
            long messages = cut.write(catalogue.read(input, SampleSource.class, monitor), out, monitor);
            return result.figure(new Quantity("file", "File"), out.toString())
                    .figure(new Quantity("messages", "Messages"), messages)
                    .build();
        } catch (InputException e) {
            throw e.in(input);
        }
    }
}
