package org.sightline.ui.internal.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.sightline.model.Document;
import org.sightline.ui.internal.Ui;

/** Delete, Cut, Copy, Paste and Select All. What is copied can be pasted into any document of the same kind. */
final class SelectionActions {
    private static List<EObject> clipboard = List.of();

    private final DocumentEditor editor;
    private final Edits edits;
    private final ModelSelection selection;
    private final Map<String, IAction> actions = new LinkedHashMap<>();

    SelectionActions(DocumentEditor editor, Edits edits, ModelSelection selection) {
        this.editor = editor;
        this.edits = edits;
        this.selection = selection;
        ISharedImages images = PlatformUI.getWorkbench().getSharedImages();
        List<IAction> copying = List.of(
                add(ActionFactory.CUT, "Cu&t", images.getImageDescriptor(ISharedImages.IMG_TOOL_CUT), () -> {
                    copy();
                    edits.delete(copyable());
                }),
                add(ActionFactory.COPY, "&Copy", images.getImageDescriptor(ISharedImages.IMG_TOOL_COPY), this::copy));
        IAction delete = add(
                ActionFactory.DELETE,
                "&Delete",
                images.getImageDescriptor(ISharedImages.IMG_TOOL_DELETE),
                () -> edits.delete(removable()));
        add(ActionFactory.PASTE, "&Paste", images.getImageDescriptor(ISharedImages.IMG_TOOL_PASTE), this::paste);
        add(
                ActionFactory.SELECT_ALL,
                "Select &All",
                null,
                () -> editor.edits().ifPresent(_ -> selection.select(editor.everything())));
        Runnable enable = () -> {
            boolean canCopy = !copyable().isEmpty();
            copying.forEach(action -> action.setEnabled(canCopy));
            delete.setEnabled(!removable().isEmpty());
        };
        enable.run();
        selection.addSelectionChangedListener(_ -> enable.run());
    }

    /** By the workbench's ids for them. */
    Map<String, IAction> actions() {
        return actions;
    }

    private IAction add(ActionFactory factory, String text, @Nullable ImageDescriptor icon, Runnable effect) {
        IAction action = Ui.action(text, icon, effect);
        action.setActionDefinitionId(factory.getCommandId());
        actions.put(factory.getId(), action);
        return action;
    }

    private List<EObject> removable() {
        return selection.objects().stream().filter(Parts::canDelete).toList();
    }

    /** What a paste could put back. */
    private List<EObject> copyable() {
        return removable().stream()
                .filter(object -> object.eContainer() instanceof Document
                        && object.eContainmentFeature().isMany())
                .toList();
    }

    private void copy() {
        clipboard = List.copyOf(EcoreUtil.copyAll(copyable()));
    }

    private void paste() {
        List<EObject> copies = EcoreUtil.copyAll(clipboard).stream()
                .filter(copy -> Parts.listFor(edits.document(), copy).isPresent())
                .toList();
        if (!copies.isEmpty() && editor.edits().isPresent()) {
            edits.perform("Paste", () -> {
                copies.forEach(copy -> Parts.add(edits.document(), copy));
                editor.settle(copies);
            });
            selection.select(copies);
            // The next paste lands one step further on.
            clipboard = List.copyOf(EcoreUtil.copyAll(copies));
        }
    }
}
