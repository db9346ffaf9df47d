package org.sightline.core.analysis;

import java.util.Map;
import java.util.Optional;
import org.sightline.core.Monitor;
import org.sightline.core.stream.SampleSource;

/** What one run of an analysis is given: its input, the values of its parameters, and a monitor. */
public final class Run {
    private final Object content;
    private final Map<String, String> arguments;
    private final Monitor monitor;

    /** The arguments are texts by parameter name, as users type them. */
    public Run(Object content, Map<String, String> arguments, Monitor monitor) {
        this.content = content;
        this.arguments = Map.copyOf(arguments);
        this.monitor = monitor;
    }

    /** An instance of one of the analysis's inputs, or a {@link SampleSource} where it asked for samples. */
    public Object content() {
        return content;
    }

    public Monitor monitor() {
        return monitor;
    }

    /** The value that was given, or else the default; nothing where there is neither. */
    public <T> Optional<T> find(Parameter<T> parameter) {
        String given = arguments.getOrDefault(parameter.name(), "");
        String text = given.isBlank() ? parameter.defaultText() : given;
        return text.isEmpty() ? Optional.empty() : Optional.of(parameter.parse(text));
    }

    /**
     * The value that was given, or else the default.
     *
     * @throws ArgumentException where there is neither
     */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter).orElseThrow(() -> new ArgumentException("--" + parameter.name() + " must be given"));
    }
}
