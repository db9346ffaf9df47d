package org.sightline.model.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.sightline.model.Catalogued;
import org.sightline.model.Named;
import org.sightline.model.Vertex;
import org.sightline.model.internal.Measure;
import org.sightline.units.Unit;

/** What the model says about itself, for editors and messages: labels, help, units and limits. */
public final class Features {
    private static final String SOURCE = "urn:sightline";

    private static final Map<EAttribute, Limits> LIMITS = new ConcurrentHashMap<>();

    /** Each is NaN where there is none. */
    private record Limits(double min, double above, double max) {}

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

    /** Whether a value came from a catalogue that had no source for it. */
    public static boolean isAssumed(EObject object, EStructuralFeature feature) {
        return object instanceof Catalogued thing
                && thing.getAssumed() != null
                && List.of(thing.getAssumed().split(" ")).contains(feature.getName());
    }

    /** Sets a value as the user's own, so that it is no longer assumed. */
    public static void set(EObject object, EStructuralFeature feature, @Nullable Object value) {
        object.eSet(feature, value);
        if (isAssumed(object, feature) && object instanceof Catalogued thing) {
            thing.setAssumed(Stream.of(thing.getAssumed().split(" "))
                    .filter(name -> !name.equals(feature.getName()))
                    .collect(Collectors.joining(" ")));
        }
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
        Limits limits = LIMITS.computeIfAbsent(
                attribute,
                _ -> new Limits(limit(attribute, "min"), limit(attribute, "above"), limit(attribute, "max")));
        if (value < limits.min) {
            return Optional.of("must be at least " + unit(attribute).format(limits.min));
        }
        if (value <= limits.above) {
            return Optional.of("must be above " + unit(attribute).format(limits.above));
        }
        return value > limits.max
                ? Optional.of("must be at most " + unit(attribute).format(limits.max))
                : Optional.empty();
    }

    private static double limit(EAttribute attribute, String key) {
        String text = EcoreUtil.getAnnotation(attribute, SOURCE, key);
        return text == null ? Double.NaN : unit(attribute).parse(text);
    }
}
