package org.sightline.ui.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.sightline.model.document.DocumentKind;
import org.sightline.model.document.Documents;
import org.sightline.model.internal.files.FileFaults;
import org.sightline.ui.internal.Ui;

/** Creates a document of the kind that its extension names. */
public final class NewDocumentWizard extends Wizard implements INewWizard, IExecutableExtension {
    private DocumentKind kind = DocumentKind.FLASH;

    @Override
    public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
        kind = DocumentKind.valueOf((String) data);
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        IProject[] projects = ResourcesPlugin.getWorkspace().getRoot().getProjects();
        boolean hasPlace =
                Ui.adapt(selection.getFirstElement(), IResource.class).isPresent() || projects.length == 0;
        WizardNewFileCreationPage page =
                new WizardNewFileCreationPage("file", hasPlace ? selection : new StructuredSelection(projects[0])) {
                    @Override
                    protected void createAdvancedControls(Composite parent) {
                        // Links and resource filters have no place here.
                    }

                    @Override
                    protected IStatus validateLinkedResource() {
                        return Status.OK_STATUS;
                    }
                };
        String title = "New " + kind.type().getSimpleName();
        setWindowTitle(title);
        page.setTitle(title);
        page.setDescription("Choose a folder and a name.");
        page.setFileExtension(kind.extension());
        page.setFileName("untitled." + kind.extension());
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        WizardNewFileCreationPage page = (WizardNewFileCreationPage) getStartingPage();
        IFile file = ResourcesPlugin.getWorkspace()
                .getRoot()
                .getFile(page.getContainerFullPath().append(page.getFileName()));
        Path path = WorkspaceFiles.path(file);
        if (Files.exists(path)) {
            page.setErrorMessage(path + " exists already.");
            return false;
        }
        try {
            Files.createDirectories(path.getParent());
            Documents.save(kind.create(file.getFullPath().removeFileExtension().lastSegment()), path);
        } catch (IOException e) {
            page.setErrorMessage(FileFaults.cause(e));
            return false;
        }
        WorkspaceFiles.open(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), path);
        return true;
    }
}
