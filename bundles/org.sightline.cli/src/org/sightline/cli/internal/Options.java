package org.sightline.cli.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.runner.internal.Catalogue;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command-line option for each of some parameters. */
public final class Options {
    private final Map<String, OptionSpec> options = new LinkedHashMap<>();

    public Options(List<Parameter<?>> parameters) {
        for (Parameter<?> parameter : parameters) {
            String byDefault = parameter.defaultText().isEmpty() ? "" : "; by default " + parameter.defaultText();
            options.put(
                    parameter.name(),
                    OptionSpec.builder("--" + parameter.name())
                            .paramLabel(parameter.isFile() ? "FILE" : "VALUE")
                            .type(String.class)
                            .initialValue("")
                            .description(Commands.literal(
                                    parameter.help() + " Takes " + parameter.expected() + byDefault + "."))
                            .build());
        }
    }

    public CommandSpec addTo(CommandSpec command) {
        options.values().forEach(command::addOption);
        return command;
    }

    /** As typed, and empty where not given. */
    Map<String, String> texts() {
        Map<String, String> texts = new HashMap<>();
        options.forEach((name, option) -> texts.put(name, option.getValue()));
        return texts;
    }

    /** To look the parameters up in. */
    public Run values() {
        return new Run("", texts(), Monitor.SILENT, Catalogue.installed().formats());
    }
}
