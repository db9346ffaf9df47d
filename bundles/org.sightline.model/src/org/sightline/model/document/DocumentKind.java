package org.sightline.model.document;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.sightline.model.Document;
import org.sightline.model.Flash;
import org.sightline.model.ModelPackage;
import org.sightline.model.Site;
import org.sightline.model.Vehicle;

/** The kinds of document, and what a new one of each holds. */
public enum DocumentKind {
    FLASH(Flash.class),
    VEHICLE(Vehicle.class),
    SITE(Site.class);

    private final Class<? extends Document> type;

    DocumentKind(Class<? extends Document> type) {
        this.type = type;
    }

    /** The kind that a file's name says it is. */
    public static Optional<DocumentKind> ofFile(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(kind -> lower.endsWith("." + kind.extension()))
                .findFirst();
    }

    public static DocumentKind of(Document document) {
        return Arrays.stream(values())
                .filter(kind -> kind.type.isInstance(document))
                .findFirst()
                .orElseThrow();
    }

    public Class<? extends Document> type() {
        return type;
    }

    /** Without the dot. */
    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A document with its required parts at their defaults, and nothing else. */
    public Document create(String name) {
        EClass kind = (EClass) ModelPackage.eINSTANCE.getEClassifier(type.getSimpleName());
        Document document = (Document) Features.create(kind);
        document.setName(name);
        return document;
    }
}
