package org.sightline.cli.live.internal;

import java.util.List;
import org.sightline.cli.internal.CommandProvider;
import org.sightline.cli.internal.Terminal;
import picocli.CommandLine.Model.CommandSpec;

/** Adds {@code simulate} and {@code record} where the hardware feature is installed. */
public final class LiveCommands implements CommandProvider {
    @Override
    public List<CommandSpec> commands(Terminal terminal) {
        return List.of(new SimulateCommand(terminal).spec(), new RecordCommand(terminal).spec());
    }
}
