package org.sightline.simulator.internal.compare;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sightline.core.InputException;
import org.sightline.core.analysis.ArgumentException;
import org.sightline.core.analysis.Run;
import org.sightline.core.control.Controller;
import org.sightline.core.control.ControllerType;
import org.sightline.model.Vehicle;

/** A controller with its settings, as in {@code fescr circles=7}. */
record ControllerChoice(String label, ControllerType type, Map<String, String> arguments) {
    private static final String SITE = "site";

    /** Parses a list of controllers, separated by semicolons, or by commas that stand before a name. */
    static List<ControllerChoice> parse(String text, List<ControllerType> types) {
        if (text.matches("[;,\\s]*")) {
            throw new ArgumentException("--controllers names none");
        }
        return Stream.of(text.split(";|,(?=\\s*\\p{Alpha})"))
                .map(String::strip)
                .filter(each -> !each.isEmpty())
                .distinct()
                .map(each -> of(each, types))
                .toList();
    }

    private static ControllerChoice of(String text, List<ControllerType> types) {
        String[] words = text.split("\\s+(?=(--)?[\\w-]+=)");
        ControllerType type = types.stream()
                .filter(each -> each.id().equalsIgnoreCase(words[0]))
                .findFirst()
                .orElseThrow(() -> new ArgumentException("--controllers names \"" + words[0] + "\", which is none of "
                        + types.stream().map(ControllerType::id).collect(Collectors.joining(", "))));
        Map<String, String> arguments = new HashMap<>();
        for (String word : List.of(words).subList(1, words.length)) {
            String[] parts = word.replaceFirst("^--", "").split("=", 2);
            type.parameters().stream()
                    .filter(parameter -> parameter.name().equals(parts[0]))
                    .findFirst()
                    .orElseThrow(() ->
                            new ArgumentException("the controller " + type.id() + " has no parameter " + parts[0]))
                    .parse(parts[1]);
            arguments.put(parts[0], parts[1]);
        }
        return new ControllerChoice(text, type, arguments);
    }

    /** Creates the controller. If it has a parameter called {@code site}, that defaults to the task's site. */
    Controller create(Run run, Vehicle vehicle, Path site) throws InputException {
        Map<String, String> all = new HashMap<>(Map.of(SITE, site.toString()));
        all.putAll(arguments);
        return type.create(run.on(vehicle).with(all));
    }
}
