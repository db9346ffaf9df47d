package org.sightline.app.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.model.ModelPackage;
import org.sightline.model.Sensor;
import org.sightline.model.Vehicle;
import org.sightline.model.document.Documents;
import org.sightline.ui.internal.editor.DocumentEditor;
import org.sightline.ui.internal.editor.Edits;
import org.sightline.ui.internal.files.WorkspaceFiles;

class DocumentsTest extends Journey {
    private static List<String> markers(IFile file) {
        try {
            return Stream.of(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
                    .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
                    .toList();
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
    }

    private static DocumentEditor openCopy(String name) throws IOException {
        Robot.open(Files.copy(example(name), example("copy-of-" + name), StandardCopyOption.REPLACE_EXISTING));
        return editor(DocumentEditor.class);
    }

    @Test
    void aPropertyIsChangedUndoneRedoneAndSaved() throws IOException {
        DocumentEditor editor = openCopy("wheelchair.vehicle");
        Sensor laser =
                ((Vehicle) editor.edits().orElseThrow().document()).getSensors().getFirst();
        Robot.run(() -> editor.reveal(laser));
        Robot.setProperty("Pitch", "12.5");
        assertEquals(Math.toRadians(12.5), laser.getPitch(), 1e-12);
        Robot.setProperty("Pitch", "120");
        assertEquals(Math.toRadians(12.5), laser.getPitch(), 1e-12);

        Robot.run(() -> Robot.page().activate(editor));
        Robot.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(Math.toRadians(10), laser.getPitch(), 1e-12);
        assertFalse(editor.isDirty());
        Robot.command(IWorkbenchCommandConstants.EDIT_REDO);
        Robot.command(IWorkbenchCommandConstants.FILE_SAVE);
        assertEquals(
                Files.readString(example("wheelchair.vehicle")).replace("pitch=\"10°\"", "pitch=\"12.5°\""),
                Files.readString(example("copy-of-wheelchair.vehicle")));
    }

    @Test
    void aCameraIsAddedAndGivenItsFlash() throws IOException {
        DocumentEditor editor = openCopy("test-car.vehicle");
        Edits edits = editor.edits().orElseThrow();
        IFile file = Robot.example("copy-of-test-car.vehicle");
        Robot.run(() -> editor.reveal(edits.add(
                edits.document(), ModelPackage.Literals.VEHICLE__SENSORS, ModelPackage.Literals.BEACON_CAMERA)));
        Robot.command(IWorkbenchCommandConstants.FILE_SAVE);
        Robot.until("a marker", () -> markers(file).equals(List.of("Beacon camera 5: Flash is missing")));
        Robot.setProperty("Flash", "ring.flash");
        Robot.run(() -> Robot.page().saveEditor(editor, false));
        assertTrue(Files.readString(WorkspaceFiles.path(file)).contains("<flash href=\"ring.flash#/\"/>"));
        Robot.until("the marker to go", () -> markers(file).isEmpty());
    }

    @Test
    void everyKindOfPartIsAddedAndDeletedWithUndo() throws IOException {
        for (String name : List.of("improved.flash", "test-car.vehicle", "basement.site")) {
            Edits edits = openCopy(name).edits().orElseThrow();
            for (EReference part : edits.document().eClass().getEAllContainments()) {
                for (EClassifier type : ModelPackage.eINSTANCE.getEClassifiers()) {
                    if (!part.isRequired()
                            && type instanceof EClass kind
                            && !kind.isAbstract()
                            && part.getEReferenceType().isSuperTypeOf(kind)) {
                        UndoHarness.check(edits, () -> edits.add(edits.document(), part, kind));
                        UndoHarness.check(
                                edits,
                                () -> edits.delete(edits.document().eContents().stream()
                                        .filter(kind::isInstance)
                                        .limit(1)
                                        .toList()));
                    }
                }
            }
            closeEditors();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"flash", "vehicle", "site"})
    void theNewWizardMakesADocumentAndOpensIt(String kind) {
        Robot.get(() -> {
            IWorkbenchWizard wizard = PlatformUI.getWorkbench()
                    .getNewWizardRegistry()
                    .findWizard("org.sightline.ui.new." + kind)
                    .createWizard();
            wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(Robot.example("ring.flash")));
            WizardDialog dialog = new WizardDialog(Robot.window().getShell(), wizard);
            dialog.setBlockOnOpen(false);
            return dialog.open();
        });
        Robot.press("Finish");
        assertEquals(
                "untitled",
                editor(DocumentEditor.class).edits().orElseThrow().document().getName());
        assertTrue(Robot.example("untitled." + kind).exists());
    }

    @Test
    void aFileFromANewerVersionIsRefusedAndOpensOnceMended() throws IOException, CoreException {
        String text = Files.readString(example("ring.flash"));
        Path path =
                Files.writeString(example("newer.flash"), text.replace("formatVersion=\"1\"", "formatVersion=\"99\""));
        Robot.open(path);
        Robot.awaitText("newer.flash, line 2: it has format version 99, from a newer Sightline");
        DocumentEditor editor = editor(DocumentEditor.class);
        assertFalse(editor.isSaveAsAllowed() || editor.isDirty());
        Robot.until(
                "a marker",
                () -> markers(Robot.example("newer.flash")).toString().contains("format version 99"));

        Files.setLastModifiedTime(Files.writeString(path, text), FileTime.fromMillis(0));
        WorkspaceFiles.refresh(path);
        Robot.until("the reload", () -> editor.edits().isPresent());
    }

    @Test
    void unsavedWorkFollowsAProjectThatIsRenamedAndOutlastsOneThatIsDeleted() throws Exception {
        IProject project = WorkspaceFiles.project("Before");
        Path file =
                Files.copy(example("ring.flash"), project.getLocation().toPath().resolve("a.flash"));
        Robot.open(file);
        DocumentEditor editor = editor(DocumentEditor.class);
        Edits edits = editor.edits().orElseThrow();
        Robot.run(() -> edits.perform("Rename", () -> edits.document().setName("Moved")));
        project.move(IPath.fromOSString("/After"), true, null);
        IFile moved = project.getWorkspace().getRoot().getProject("After").getFile("a.flash");
        Robot.until(
                "the editor to follow",
                () -> moved.equals(editor.getEditorInput().getAdapter(IFile.class)));
        Robot.run(() -> Robot.page().saveEditor(editor, false));
        assertEquals("Moved", Documents.load(WorkspaceFiles.path(moved)).getName());
        Robot.run(() -> edits.perform("Rename", () -> edits.document().setName("Homeless")));
        moved.getProject().delete(true, null);
        assertTrue(Robot.get(editor::isDirty));
    }
}
