package org.sightline.ui.internal.editor;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.sightline.model.Document;
import org.sightline.model.ModelPackage;
import org.sightline.model.document.DocumentKind;
import org.sightline.model.document.Features;
import org.sightline.model.document.Problem;
import org.sightline.runner.internal.plugins.PluginSensors;
import org.sightline.ui.internal.Ui;

/** A document as a tree, in which any part can be selected, added and deleted. */
final class DocumentTree {
    /** A longer list is shown in portions, on request. */
    private static final int MAX_SHOWN = 300;

    private final DocumentEditor editor;
    private final Edits edits;
    private final TreeViewer viewer;
    private Map<EObject, Problem> problems = Map.of();
    private boolean isFollowing;

    DocumentTree(Composite parent, DocumentEditor editor) {
        this.editor = editor;
        edits = editor.allEdits();
        viewer = new TreeViewer(parent, SWT.MULTI | SWT.FULL_SELECTION);
        viewer.setUseHashlookup(true);
        viewer.setDisplayIncrementally(MAX_SHOWN);
        viewer.setContentProvider(new Content());
        viewer.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
        viewer.addSelectionChangedListener(event -> {
            if (!isFollowing) {
                editor.selection().setSelection(event.getSelection());
            }
        });
        editor.selection().listen(control(), () -> following(this::showSelection));
        edits.listen(control(), () -> following(this::showDocument));
        following(this::showDocument);

        control().setMenu(editor.contextMenu(control(), this::fillAddMenu));
    }

    Control control() {
        return viewer.getTree();
    }

    /** What the viewer does meanwhile is not the user's doing, and must not change the shared selection. */
    private void following(Runnable change) {
        isFollowing = true;
        change.run();
        isFollowing = false;
    }

    private void showDocument() {
        findProblems();
        if (viewer.getInput() instanceof Object[] roots && roots[0] == edits.document()) {
            viewer.refresh();
        } else {
            viewer.setInput(new Object[] {edits.document()});
            viewer.expandToLevel(2);
        }
        showSelection();
    }

    private void showSelection() {
        viewer.setSelection(
                new StructuredSelection(selected().stream().limit(MAX_SHOWN).toList()),
                selected().size() == 1);
    }

    /** Offers what can be added to the selected object and to each object that holds it. */
    void fillAddMenu(IMenuManager menu) {
        if (editor.edits().isEmpty()) {
            return;
        }
        for (EObject parent =
                        selected().isEmpty() ? edits.document() : selected().getFirst();
                parent != null;
                parent = parent.eContainer()) {
            for (EReference part : parent.eClass().getEAllContainments()) {
                if (part.isMany() || !parent.eIsSet(part)) {
                    offer(menu, parent, part);
                }
            }
            menu.add(new Separator());
        }
    }

    private void offer(IMenuManager menu, EObject parent, EReference part) {
        for (EClassifier type : ModelPackage.eINSTANCE.getEClassifiers()) {
            if (type instanceof EClass kind
                    && !kind.isAbstract()
                    && kind != ModelPackage.Literals.PLUGIN_SENSOR
                    && part.getEReferenceType().isSuperTypeOf(kind)) {
                menu.add(Ui.action(
                        "Add " + Features.label(kind),
                        Ui.icon("add"),
                        () -> editor.reveal(edits.add(parent, part, kind))));
            }
        }
    }

    private List<EObject> selected() {
        return editor.selection().objects();
    }

    private void findProblems() {
        problems = PluginSensors.allProblems(edits.document()).stream()
                .collect(Collectors.toMap(
                        Problem::subject, problem -> problem, (one, other) -> one.isError() ? one : other));
    }

    private static ISharedImages sharedImages() {
        return PlatformUI.getWorkbench().getSharedImages();
    }

    private static final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return (Object[]) input;
        }

        @Override
        public Object[] getChildren(Object element) {
            return ((EObject) element).eContents().toArray();
        }

        @Override
        public @Nullable Object getParent(Object element) {
            // The viewer also asks about its own row that stands for the rest of a long list.
            return element instanceof EObject object ? object.eContainer() : null;
        }

        @Override
        public boolean hasChildren(Object element) {
            return element instanceof EObject object && !object.eContents().isEmpty();
        }
    }

    /** An object's name, and then its problem or else its figures. */
    private final class Labels extends LabelProvider implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
        private final ResourceManager images = JFaceResources.managerFor(viewer.getTree());
        private final ImageDescriptor part = Ui.icon("part");
        private final Map<DocumentKind, ImageDescriptor> roots = new EnumMap<>(DocumentKind.class);

        @Override
        public StyledString getStyledText(Object element) {
            if (!(element instanceof EObject object)) {
                return new StyledString("Show more…", StyledString.COUNTER_STYLER);
            }
            String name = Features.describe(object);
            String details = problems.containsKey(object)
                    ? problems.get(object).message().replace(name + ": ", "")
                    : object instanceof Document ? "" : figures(object);
            return new StyledString(name).append("   " + details, StyledString.QUALIFIER_STYLER);
        }

        @Override
        public Image getImage(Object element) {
            if (problems.containsKey(element)) {
                return sharedImages()
                        .getImage(
                                problems.get(element).isError()
                                        ? ISharedImages.IMG_OBJS_ERROR_TSK
                                        : ISharedImages.IMG_OBJS_WARN_TSK);
            }
            return images.get(
                    element instanceof Document document
                            ? roots.computeIfAbsent(DocumentKind.of(document), kind -> Ui.icon(kind.extension()))
                            : part);
        }

        private String figures(EObject object) {
            return object.eClass().getEAllStructuralFeatures().stream()
                    .flatMap(feature -> switch (object.eGet(feature)) {
                        case Double number ->
                            Stream.of(Features.label(feature) + " "
                                    + Features.unit((EAttribute) feature).brief(number));
                        case EObject target
                        when !((EReference) feature).isContainment() ->
                            Stream.of(NearbyDocuments.label(edits.document(), target));
                        case null, default -> Stream.<String>empty();
                    })
                    .limit(5)
                    .collect(Collectors.joining(" · "));
        }
    }
}
