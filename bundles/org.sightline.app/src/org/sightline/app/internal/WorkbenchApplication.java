package org.sightline.app.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.sightline.runner.internal.plugins.Extensions;

/** Runs the workbench, and opens the files that the command line names. */
public final class WorkbenchApplication implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws IOException {
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        Location workspace = Platform.getInstanceLocation();
        if (!workspace.lock()) {
            System.err.println("error: another Sightline is using the workspace "
                    + workspace.getURL().getPath()
                    + "\nOpen files there with File > Open File, or set SIGHTLINE_WORKSPACE to another folder.");
            return 1;
        }
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        // A test harness passes arguments of its own, which are no files.
        boolean areFiles = Stream.of(arguments).noneMatch(argument -> argument.startsWith("-"));
        // Before there is a window, which a plug-in that hangs as it loads would freeze.
        Extensions.current().allFaults();
        Display.setAppName("Sightline");
        Display display = PlatformUI.createDisplay();
        try {
            PlatformUI.createAndRunWorkbench(
                    display,
                    new Advisor(areFiles ? Stream.of(arguments).map(Path::of).toList() : List.of()));
            return EXIT_OK;
        } finally {
            display.dispose();
            workspace.release();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getDisplay().syncExec(workbench::close);
        }
    }
}
