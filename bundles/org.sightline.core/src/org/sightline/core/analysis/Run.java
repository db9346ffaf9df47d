package org.sightline.core.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.format.Format;
import org.sightline.core.internal.FormatReader;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.SampleSource;
import org.sightline.core.stream.SampleStream;

/** What one run of an analysis is given: its input, the values of its parameters, and a monitor. */
public final class Run {
    private final Object content;
    private final Map<String, String> arguments;
    private final Monitor monitor;
    private final FormatReader reader;

    /** The arguments are texts by parameter name, as users type them. */
    public Run(Object content, Map<String, String> arguments, Monitor monitor) {
        this(content, arguments, monitor, List.of());
    }

    /** With the formats in which the files that parameters name are read. */
    public Run(Object content, Map<String, String> arguments, Monitor monitor, List<Format> formats) {
        this.content = content;
        this.arguments = Map.copyOf(arguments);
        this.monitor = monitor;
        reader = new FormatReader(formats);
    }

    /** The same arguments and monitor, for other content. */
    public Run on(Object other) {
        return new Run(other, arguments, monitor, reader.formats());
    }

    /** The same content and monitor, with other arguments. */
    public Run with(Map<String, String> others) {
        return new Run(content, others, monitor, reader.formats());
    }

    /** The same content and arguments, for work that reports to another monitor. */
    public Run watchedBy(Monitor other) {
        return new Run(content, arguments, other, reader.formats());
    }

    /** An instance of one of the analysis's inputs, or a {@link SampleSource} where it asked for samples. */
    public Object content() {
        return content;
    }

    /** For an analysis of samples: passes once through those of one kind. */
    public <T extends Sample> void forEach(Class<T> kind, Consumer<T> visitor) throws InputException {
        try (SampleStream stream = ((SampleSource) content).open(monitor)) {
            for (Optional<Sample> next = stream.next(); next.isPresent(); next = stream.next()) {
                monitor.progress(Double.NaN);
                next.filter(kind::isInstance).map(kind::cast).ifPresent(visitor);
            }
        }
    }

    public Monitor monitor() {
        return monitor;
    }

    /** The content of a further file, such as a parameter names. A document with errors is refused. */
    public <T> T read(Path file, Class<T> type) throws InputException {
        return reader.read(file, type, monitor);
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
