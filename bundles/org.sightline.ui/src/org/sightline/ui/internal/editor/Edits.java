package org.sightline.ui.internal.editor;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.CommandStackListener;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.actions.ActionFactory;
import org.sightline.model.Document;
import org.sightline.model.Flash;
import org.sightline.model.Led;
import org.sightline.model.Named;
import org.sightline.model.document.DocumentKind;
import org.sightline.model.document.Features;
import org.sightline.ui.internal.Ui;

/** A document and its one undo stack. Any change to the model becomes a command by being recorded. */
public final class Edits {
    private final BasicCommandStack stack = new BasicCommandStack();
    private final IAction undo = Ui.action("&Undo", null, stack::undo);
    private final IAction redo = Ui.action("&Redo", null, stack::redo);
    private Document document = DocumentKind.SITE.create("");
    private boolean isRecording;

    public Edits() {
        stack.addCommandStackListener(_ -> {
            undo.setEnabled(stack.canUndo());
            undo.setText(stack.canUndo() ? "&Undo " + stack.getUndoCommand().getLabel() : "&Undo");
            redo.setEnabled(stack.canRedo());
            redo.setText(stack.canRedo() ? "&Redo " + stack.getRedoCommand().getLabel() : "&Redo");
        });
    }

    /** Starts on a document, with nothing to undo. */
    public void reset(Document next) {
        document = next;
        stack.flush();
    }

    /** Undo and Redo, by the workbench's ids for them. */
    Map<String, IAction> actions() {
        return Map.of(ActionFactory.UNDO.getId(), undo, ActionFactory.REDO.getId(), redo);
    }

    public Document document() {
        return document;
    }

    public BasicCommandStack stack() {
        return stack;
    }

    /** Hears every edit, undo and redo for as long as a control lives. */
    public void listen(Control owner, Runnable listener) {
        CommandStackListener adapter = _ -> listener.run();
        stack.addCommandStackListener(adapter);
        owner.addListener(SWT.Dispose, _ -> stack.removeCommandStackListener(adapter));
    }

    /** Makes a change as one step of undo. A change made within another is part of that one. */
    public void perform(String label, Runnable change) {
        if (isRecording) {
            change.run();
            return;
        }
        ChangeCommand command = new ChangeCommand(document) {
            @Override
            protected void doExecute() {
                isRecording = true;
                try {
                    change.run();
                } finally {
                    isRecording = false;
                }
            }
        };
        command.setLabel(label);
        stack.execute(command);
    }

    /** Adds a new object of a kind to a part of its parent. */
    public EObject add(EObject parent, EReference part, EClass kind) {
        EObject child = Features.create(kind);
        if (child instanceof Named named && parent.eGet(part) instanceof List<?> siblings) {
            named.setName(Features.label(kind) + " " + (siblings.size() + 1));
        }
        if (child instanceof Led led
                && parent instanceof Flash flash
                && !flash.getLedTypes().isEmpty()) {
            led.setType(flash.getLedTypes().getFirst());
        }
        perform("Add " + Features.label(kind), () -> {
            if (parent.eGet(part) instanceof List<?> siblings) {
                parent.eSet(
                        part, Stream.concat(siblings.stream(), Stream.of(child)).toList());
            } else {
                parent.eSet(part, child);
            }
        });
        return child;
    }

    /** Everything can be deleted but the document and its required parts. */
    public static boolean canDelete(EObject object) {
        EReference part = object.eContainmentFeature();
        return part != null && (part.isMany() || !part.isRequired());
    }

    /** Deletes objects, and clears what in the document refers to them. */
    public void delete(Collection<? extends EObject> objects) {
        perform("Delete", () -> {
            EcoreUtil.UsageCrossReferencer.findAll(objects, document)
                    .values()
                    .forEach(uses -> uses.forEach(EStructuralFeature.Setting::unset));
            objects.forEach(EcoreUtil::remove);
        });
    }
}
