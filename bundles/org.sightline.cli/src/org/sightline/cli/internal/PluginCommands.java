package org.sightline.cli.internal;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.sightline.core.result.Result;
import org.sightline.core.result.Table;
import org.sightline.plugins.internal.Installer;
import org.sightline.plugins.internal.ProjectBuild;
import org.sightline.plugins.internal.Scaffold;
import org.sightline.runner.internal.plugins.Extensions;
import org.sightline.units.Quantity;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code sightline new-plugin} and {@code sightline plugin} */
record PluginCommands(Terminal terminal) {
    CommandSpec newPlugin() {
        PositionalParamSpec folder = Commands.path("DIR", "A new or empty folder.");
        OptionSpec id = OptionSpec.builder("--id")
                .paramLabel("ID")
                .type(String.class)
                .initialValue("")
                .description("The plug-in's name and Java package; by default after the folder.")
                .build();
        OptionSpec all = OptionSpec.builder("--all")
                .type(boolean.class)
                .initialValue(false)
                .description("Adds a format, a sensor type, a driver and a controller to the analysis.")
                .build();
        return Commands.command("new-plugin", "Writes the project of a new plug-in.", () -> {
                    Path project = folder.getValue();
                    String given = id.getValue();
                    Scaffold.write(
                            project,
                            given.isEmpty() ? Scaffold.idFor(project) : given,
                            all.<Boolean>getValue()
                                    ? EnumSet.allOf(Scaffold.Part.class)
                                    : Set.of(Scaffold.Part.ANALYSIS));
                    terminal.print("Wrote " + project + ". Its README.md says how to build, install and run it.\n");
                    return 0;
                })
                .addPositional(folder)
                .addOption(id)
                .addOption(all);
    }

    CommandSpec group() {
        return Commands.group("plugin", "Builds, installs, lists and removes plug-ins.")
                .addSubcommand("build", build())
                .addSubcommand("install", install())
                .addSubcommand("list", list())
                .addSubcommand("remove", remove());
    }

    private CommandSpec build() {
        PositionalParamSpec project = Commands.path("DIR", "A project such as new-plugin writes.");
        return Commands.command(
                        "build", "Compiles a project against this Sightline, and prints the path of its jar.", () -> {
                            terminal.print(ProjectBuild.of(project.getValue()) + "\n");
                            return 0;
                        })
                .addPositional(project);
    }

    private CommandSpec install() {
        PositionalParamSpec source = Commands.path("PATH", "A jar, or a p2 repository as a folder or a zip.");
        OptionSpec json = Commands.json();
        return Commands.command(
                        "install",
                        "Installs or updates a plug-in. It will run with all your rights.",
                        () -> print("Installed", Installer.install(source.getValue()), json))
                .addPositional(source)
                .addOption(json);
    }

    private CommandSpec list() {
        OptionSpec json = Commands.json();
        return Commands.command(
                        "list",
                        "Lists your plug-ins, and warns of those that do not load.",
                        () -> print("Plug-ins", Installer.list(), json))
                .addOption(json);
    }

    private CommandSpec remove() {
        PositionalParamSpec id = PositionalParamSpec.builder()
                .index("0")
                .arity("1")
                .required(true)
                .paramLabel("ID")
                .type(String.class)
                .description("As plugin list gives it.")
                .build();
        OptionSpec json = Commands.json();
        return Commands.command(
                        "remove",
                        "Removes a plug-in. Documents keep the sensors that came from it.",
                        () -> print("Removed", Installer.remove(id.getValue()), json))
                .addPositional(id)
                .addOption(json);
    }

    private int print(String title, List<Installer.Plugin> plugins, OptionSpec json) {
        Result.Builder result = Result.builder()
                .part(new Table(
                        "plugins",
                        title,
                        List.of(
                                new Quantity("id", "Id"),
                                new Quantity("version", "Version"),
                                new Quantity("name", "Name")),
                        plugins.stream()
                                .map(each -> List.<Object>of(each.id(), each.version(), each.name()))
                                .toList()));
        Extensions.current().allFaults().forEach(result::warn);
        terminal.print(result.build(), json.getValue(), Integer.MAX_VALUE);
        return 0;
    }
}
