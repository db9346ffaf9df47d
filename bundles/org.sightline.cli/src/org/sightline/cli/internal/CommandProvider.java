package org.sightline.cli.internal;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** Commands that another feature adds, as a service in a fragment of this bundle. */
public interface CommandProvider {
    List<CommandSpec> commands(Terminal terminal);
}
