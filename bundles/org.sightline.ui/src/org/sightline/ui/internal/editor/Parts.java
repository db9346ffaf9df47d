package org.sightline.ui.internal.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.sightline.model.Document;
import org.sightline.model.Named;
import org.sightline.model.document.Features;

/** Puts objects into a document. */
public final class Parts {
    private Parts() {}

    /** Adds an object to the list of a document that takes its kind. */
    public static <T extends EObject> T add(Document document, T child) {
        add(document, listFor(document, child).orElseThrow(), child);
        return child;
    }

    /** An object without a name, or with one that is taken, is named after its kind and a free number. */
    static void add(EObject parent, EReference part, EObject child) {
        if (!part.isMany()) {
            parent.eSet(part, child);
            return;
        }
        @SuppressWarnings("unchecked")
        List<EObject> siblings = (List<EObject>) parent.eGet(part);
        if (child instanceof Named named) {
            Set<String> taken = siblings.stream()
                    .map(sibling -> Objects.toString(((Named) sibling).getName(), ""))
                    .collect(Collectors.toSet());
            String stem = named.getName() == null
                    ? Features.label(child.eClass()) + " "
                    : named.getName().replaceFirst("\\d+$", "");
            for (int number = siblings.size() + 1;
                    named.getName() == null || taken.contains(named.getName());
                    number++) {
                named.setName(stem + number);
            }
        }
        siblings.add(child);
    }

    static Optional<EReference> listFor(Document document, EObject child) {
        return document.eClass().getEAllContainments().stream()
                .filter(part -> part.isMany() && part.getEReferenceType().isInstance(child))
                .findFirst();
    }

    /** Everything can be deleted but the document and its required parts. */
    static boolean canDelete(EObject object) {
        EReference part = object.eContainmentFeature();
        return part != null && (part.isMany() || !part.isRequired());
    }
}
