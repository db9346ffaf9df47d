package org.sightline.core.analysis;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.sightline.core.format.Format;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.units.Decimals;
import org.sightline.units.Unit;

/**
 * A typed setting of an analysis. Users type its value in its unit, as its default and limits are written here, and
 * the analysis gets it in SI. It does not change: each {@code with} method gives a copy.
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {
    private final String name;
    private final String label;
    private final Syntax<T> syntax;
    private final String defaultText;
    private final String help;
    private final Set<Class<?>> inputs;
    private final boolean isRequired;

    private record Syntax<T>(
            String expected, Unit unit, List<String> choices, boolean isFile, Function<String, T> parser) {
        Syntax(String expected, Unit unit, Function<String, T> parser) {
            this(expected, unit, List.of(), false, parser);
        }
    }

    private Parameter(
            String name,
            String label,
            Syntax<T> syntax,
            String defaultText,
            String help,
            Set<Class<?>> inputs,
            boolean isRequired) {
        this.isRequired = isRequired;
        this.name = name;
        this.label = label;
        this.syntax = syntax;
        this.defaultText = defaultText;
        this.help = help;
        this.inputs = inputs;
    }

    private static <T> Parameter<T> of(String name, String label, Syntax<T> syntax) {
        return new Parameter<>(name, label, syntax, "", "", Set.of(), false);
    }

    /** A number between two limits, both allowed. The name is the flag on the command line, without its dashes. */
    public static Parameter<Double> number(String name, String label, Unit unit, double min, double max) {
        String expected = "a number from " + Decimals.full(min) + " to " + unit.format(unit.toSi(max));
        return of(name, label, new Syntax<>(expected, unit, text -> {
            double value =
                    unit.parse(text.matches("[-+]?(0,\\d+|\\d+,(\\d{1,2}|\\d{4,}))") ? text.replace(',', '.') : text);
            require(value >= unit.toSi(min) && value <= unit.toSi(max));
            return value;
        }));
    }

    /** A whole number between two limits, both allowed. */
    public static Parameter<Integer> integer(String name, String label, int min, int max) {
        String expected = "a whole number from " + min + (max == Integer.MAX_VALUE ? "" : " to " + max);
        return of(name, label, new Syntax<>(expected, Unit.NONE, text -> {
            int value = Integer.parseInt(text);
            require(value >= min && value <= max);
            return value;
        }));
    }

    /** One of an enum's constants, typed in lower case with hyphens. */
    public static <E extends Enum<E>> Parameter<E> choice(String name, String label, Class<E> type) {
        List<E> constants = List.copyOf(EnumSet.allOf(type));
        List<String> choices = constants.stream()
                .map(each -> each.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        return of(
                name, label, new Syntax<E>("one of " + String.join(", ", choices), Unit.NONE, choices, false, text -> {
                    int index = choices.indexOf(text.toLowerCase(Locale.ROOT));
                    require(index >= 0);
                    return constants.get(index);
                }));
    }

    /** A place, typed as {@code x,y} in metres. */
    public static Parameter<Point> point(String name, String label) {
        return of(name, label, new Syntax<>("x,y in metres", Unit.METRE, text -> {
            double[] values = numbers(text, 2);
            return new Point(values[0], values[1]);
        }));
    }

    /** A pose, typed as {@code x,y,heading_deg}. */
    public static Parameter<Pose> pose(String name, String label) {
        return of(name, label, new Syntax<>("x,y,heading in metres and degrees", Unit.NONE, text -> {
            double[] values = numbers(text, 3);
            return new Pose(values[0], values[1], Math.toRadians(values[2]));
        }));
    }

    /** A name, or any other text. */
    public static Parameter<String> text(String name, String label) {
        return of(name, label, new Syntax<String>("a text", Unit.NONE, text -> text));
    }

    /** A further input file, which the report records beside the main one. */
    public static Parameter<Path> file(String name, String label) {
        return of(name, label, new Syntax<Path>("a file", Unit.NONE, List.of(), true, Path::of));
    }

    /** With a default, written as a user would type it. */
    public Parameter<T> withDefault(String text) {
        parse(text);
        return new Parameter<>(name, label, syntax, text, help, inputs, isRequired);
    }

    /** With a sentence of help. Where there is no default, it says what happens without a value. */
    public Parameter<T> withHelp(String text) {
        return new Parameter<>(name, label, syntax, defaultText, text, inputs, isRequired);
    }

    /** Offered for only these of the analysis's inputs. */
    public Parameter<T> withInputs(Class<?>... kinds) {
        return new Parameter<>(name, label, syntax, defaultText, help, Set.of(kinds), isRequired);
    }

    /** One that has no default, and without which the analysis cannot run. */
    public Parameter<T> required() {
        return new Parameter<>(name, label, syntax, defaultText, help, inputs, true);
    }

    public boolean isRequired() {
        return isRequired;
    }

    public String name() {
        return name;
    }

    public String label() {
        return label;
    }

    public Unit unit() {
        return syntax.unit;
    }

    /** Empty where there is no default. */
    public String defaultText() {
        return defaultText;
    }

    public String help() {
        return help;
    }

    /** What a value looks like, such as {@code a number from 0 to 5 m}. */
    public String expected() {
        return syntax.expected;
    }

    /** Every value, for a choice; otherwise none. */
    public List<String> choices() {
        return syntax.choices;
    }

    public boolean isFile() {
        return syntax.isFile;
    }

    /** Whether it has a meaning for a file that holds these, as {@link Format#holds} gives them. */
    public boolean appliesTo(Set<Class<?>> held) {
        return inputs.isEmpty() || !Collections.disjoint(inputs, held);
    }

    /**
     * Reads what a user typed.
     *
     * @throws ArgumentException that says what was expected
     */
    public T parse(String text) {
        try {
            return syntax.parser.apply(text.strip());
        } catch (IllegalArgumentException e) {
            throw new ArgumentException(label + " (--" + name + ") must be " + expected() + ", not \"" + text + "\"");
        }
    }

    private static double[] numbers(String text, int count) {
        double[] values =
                Arrays.stream(text.split(",", -1)).mapToDouble(Decimals::parse).toArray();
        require(values.length == count && Arrays.stream(values).allMatch(value -> Math.abs(value) <= 1e9));
        return values;
    }

    private static void require(boolean isValid) {
        if (!isValid) {
            throw new IllegalArgumentException();
        }
    }
}
