package org.sightline.app.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.sightline.examples.internal.Examples;
import org.sightline.ui.internal.analysis.Choices;
import org.sightline.ui.internal.files.WorkspaceFiles;

/** Gives a new workspace its examples, once: a user who deletes them does not get them back. */
final class ExampleProject {
    private static final String INSTALLED = "examplesInstalled";

    private ExampleProject() {}

    /** Gives the example to show first, if it is still there. */
    static Optional<IFile> prepare() throws CoreException {
        IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("org.sightline.app");
        if (!preferences.getBoolean(INSTALLED, false)) {
            IProject project = WorkspaceFiles.project(Examples.PROJECT);
            try {
                Examples.install(project.getLocation().toPath());
            } catch (IOException e) {
                throw new CoreException(Status.error("The examples cannot be written", e));
            }
            project.refreshLocal(IResource.DEPTH_INFINITE, null);
            for (Examples.Example example : Examples.ALL) {
                Choices.remember(project.getFile(example.file()), example.analysis(), example.arguments(Path.of("")));
            }
            preferences.putBoolean(INSTALLED, true);
        }
        return Optional.of(ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .getProject(Examples.PROJECT)
                        .getFile(Examples.FLASH.file()))
                .filter(IFile::exists);
    }
}
