package org.sightline.cli.internal;

import java.io.OutputStream;
import java.io.PrintStream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The command line within OSGi, which plug-ins need. */
public final class CliApplication implements IApplication {
    @Override
    @NonNullByDefault({})
    public Object start(IApplicationContext context) {
        int status = Main.execute((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
        // The launcher takes every status but 0 for a crash, and says so on standard output.
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        return status;
    }

    @Override
    public void stop() {
        // A command ends by itself, or with the process.
    }
}
