package org.sightline.model.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sightline.model.Named;
import org.sightline.model.Vertex;
import org.sightline.model.internal.Measure;
import org.sightline.units.Unit;

/** What the model says about itself, for editors and messages: labels, help, units and limits. */
public final class Features {
    private static final String SOURCE = "urn:sightline";

    private Features() {}

    /** A new object with its required parts: a flash gets its camera, a wall its two vertices. */
    public static EObject create(EClass kind) {
        EObject object = EcoreUtil.create(kind);
        for (EReference part : kind.getEAllContainments()) {
            List<EObject> children = new ArrayList<>();
            for (int i = 0; i < part.getLowerBound(); i++) {
                EObject child = create(part.getEReferenceType());
                if (child instanceof Vertex vertex) {
                    vertex.setX(i > 0 ? 1 : 0);
                    vertex.setY(i > 1 ? 1 : 0);
                }
                children.add(child);
            }
            if (!children.isEmpty()) {
                object.eSet(part, part.isMany() ? children : children.getFirst());
            }
        }
        return object;
    }

    /** The name of a class or a feature, for people: {@code Field of view}. */
    public static String label(ENamedElement element) {
        String given = EcoreUtil.getAnnotation(element, SOURCE, "label");
        if (given != null) {
            return given;
        }
        String words = element.getName().replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
        return (Character.toUpperCase(words.charAt(0)) + words.substring(1)).replaceFirst("^Led", "LED");
    }

    /** An object for people, by its name or else its position: {@code LED type HIR204}, {@code LED 3}. */
    public static String describe(EObject object) {
        String kind = label(object.eClass());
        if (object instanceof Named named
                && named.getName() != null
                && !named.getName().isBlank()) {
            return named.getName().startsWith(kind) ? named.getName() : kind + " " + named.getName();
        }
        if (object.eContainer() != null
                && object.eContainer().eGet(object.eContainingFeature()) instanceof List<?> siblings) {
            return kind + " " + (siblings.indexOf(object) + 1);
        }
        return kind;
    }

    /** A sentence on what a class or a feature means. */
    public static String help(EModelElement element) {
        return Objects.requireNonNullElse(EcoreUtil.getDocumentation(element), "");
    }

    /** Whether the feature is book-keeping that users do not edit. */
    public static boolean isHidden(EStructuralFeature feature) {
        return EcoreUtil.getAnnotation(feature, SOURCE, "hidden") != null;
    }

    /** Another way to state an attribute's value, which is that value times a factor. */
    public record Alias(String label, double factor, String help) {}

    public static Optional<Alias> alias(EStructuralFeature feature) {
        return Optional.ofNullable(EcoreUtil.getAnnotation(feature, SOURCE, "alias"))
                .map(label -> new Alias(
                        label,
                        Double.parseDouble(EcoreUtil.getAnnotation(feature, SOURCE, "aliasFactor")),
                        EcoreUtil.getAnnotation(feature, SOURCE, "aliasHelp")));
    }

    public static Unit unit(EAttribute attribute) {
        return Measure.unitOf(attribute.getEAttributeType());
    }

    /** What is wrong with an SI value of a numeric attribute, such as {@code must be above 0 mm}. */
    public static Optional<String> fault(EAttribute attribute, double value) {
        if (!Double.isFinite(value)) {
            return Optional.of("must be a finite number");
        }
        return breach(attribute, "min", "at least", limit -> value < limit)
                .or(() -> breach(attribute, "above", "above", limit -> value <= limit))
                .or(() -> breach(attribute, "max", "at most", limit -> value > limit));
    }

    private static Optional<String> breach(EAttribute attribute, String key, String words, DoublePredicate isBroken) {
        String limit = EcoreUtil.getAnnotation(attribute, SOURCE, key);
        if (limit == null) {
            return Optional.empty();
        }
        Unit unit = unit(attribute);
        double value = unit.parse(limit);
        return isBroken.test(value) ? Optional.of("must be " + words + " " + unit.format(value)) : Optional.empty();
    }
}
