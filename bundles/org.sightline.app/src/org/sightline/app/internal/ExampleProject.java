package org.sightline.app.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.sightline.examples.internal.Examples;
import org.sightline.ui.internal.Ui;
import org.sightline.ui.internal.analysis.Choices;
import org.sightline.ui.internal.files.WorkspaceFiles;

/** The examples in the workspace. A user who deletes them gets them back only by asking for one. */
public final class ExampleProject {
    private static final String INSTALLED = "examplesInstalled";

    private static final Object DOCUMENTS = new Object();

    private ExampleProject() {}

    /** Gives a new workspace its examples, in the background. */
    static void prepare() {
        IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("org.sightline.app");
        if (!preferences.getBoolean(INSTALLED, false)) {
            Job.create("Preparing the examples", (ICoreRunnable) _ -> {
                        install(false);
                        installAll();
                        preferences.putBoolean(INSTALLED, true);
                        try {
                            preferences.flush();
                        } catch (org.osgi.service.prefs.BackingStoreException e) {
                            Ui.log("The workspace's settings were not saved", e);
                        }
                    })
                    .schedule();
        }
    }

    /** Hands an example over on another thread, once it is there. */
    public static void provide(String name, Consumer<IFile> receiver) {
        Job.create("Preparing " + name, (ICoreRunnable) _ -> {
                    IFile file = install(false).getFile(name);
                    if (!file.exists()) {
                        installAll();
                    }
                    receiver.accept(file);
                })
                .schedule();
    }

    /** The recordings take some seconds to simulate. */
    private static synchronized void installAll() throws CoreException {
        install(true);
    }

    private static IProject install(boolean withRecordings) throws CoreException {
        IProject project;
        try {
            synchronized (DOCUMENTS) {
                project = WorkspaceFiles.project(Examples.PROJECT);
                for (Examples.Example example : Examples.ALL) {
                    if (!project.getFile(example.file()).exists()) {
                        Choices.remember(
                                project.getFile(example.file()), example.analysis(), example.arguments(Path.of("")));
                    }
                }
                Examples.installDocuments(project.getLocation().toPath());
            }
            if (withRecordings) {
                Examples.install(project.getLocation().toPath());
            }
        } catch (IOException e) {
            throw new CoreException(Status.error("The examples cannot be written", e));
        }
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
        return project;
    }
}
