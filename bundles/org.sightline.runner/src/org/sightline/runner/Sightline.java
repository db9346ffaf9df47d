package org.sightline.runner;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.Analysis;
import org.sightline.core.analysis.ArgumentException;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.core.internal.NotingMonitor;
import org.sightline.core.internal.ValidDocuments;
import org.sightline.core.result.Result;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.SampleSource;
import org.sightline.model.Document;
import org.sightline.runner.internal.Catalogue;
import org.sightline.runner.internal.Request;
import org.sightline.runner.internal.plugins.PluginSensors;
import org.sightline.streams.internal.Selection;
import org.sightline.streams.internal.StreamAnalysis;
import org.sightline.streams.internal.TopicSource;

/**
 * Opens files and runs analyses, from a plug-in or from a plain class path. Arguments and options are texts by name, as
 * on the command line but without the dashes. Only under OSGi does it know the user's plug-ins.
 */
public final class Sightline {
    private Sightline() {}

    /** A bag, an MCAP file, a log or a table of samples, with the main topic of each kind. */
    public static SampleSource openRecording(Path file) throws InputException {
        return openRecording(file, Map.of());
    }

    /**
     * @param options for a ROS recording: {@code topic}, {@code frame}, {@code clock} and {@code vehicle}
     * @throws ArgumentException for an option that is unknown, or that the file has no use for
     */
    public static SampleSource openRecording(Path file, Map<String, String> options) throws InputException {
        SampleSource source = read(file, SampleSource.class);
        if (source instanceof TopicSource topics) {
            requireKnown(options, Selection.PARAMETERS, "A recording");
            return topics.select(Selection.of(new Run(
                    source, options, Monitor.SILENT, Catalogue.installed().formats())));
        }
        requireKnown(options, List.of(), "A recording without topics");
        return source;
    }

    /**
     * All samples of one kind, in memory. What the reader warns of goes to the system's log; to hear it yourself, or to
     * pass through a long recording, use {@link SampleSource#open}.
     */
    public static <T extends Sample> List<T> samples(SampleSource source, Class<T> kind) throws InputException {
        List<T> samples = new ArrayList<>();
        new Run(source, Map.of(), new LoggingMonitor()).forEach(kind, samples::add);
        return List.copyOf(samples);
    }

    /** The content of a file, such as a {@link org.sightline.model.Flash}. Warnings go to the system's log. */
    public static <T> T read(Path file, Class<T> type) throws InputException {
        return Catalogue.installed().read(file, type, new LoggingMonitor());
    }

    /**
     * As {@code sightline run} does. The result holds the warnings.
     *
     * @throws ArgumentException for an id or an argument that is unknown or unusable
     */
    public static Result run(String analysisId, Path input, Map<String, String> arguments) throws InputException {
        return new Request(analysis(analysisId), input, arguments).result(Catalogue.installed(), Monitor.SILENT);
    }

    /**
     * On content that is at hand, such as that of another analysis's {@link Run}. Warnings go to the monitor too.
     *
     * @throws ArgumentException for an id or an argument that is unknown or unusable, or for content of the wrong type
     */
    public static Result run(String analysisId, Object content, Map<String, String> arguments, Monitor monitor)
            throws InputException {
        Analysis analysis = analysis(analysisId);
        requireKnown(arguments, analysis.parameters(), analysisId);
        boolean applies = content instanceof SampleSource
                ? StreamAnalysis.takesSamples(analysis)
                : analysis.inputs().stream().anyMatch(type -> type.isInstance(content));
        if (!applies) {
            throw new ArgumentException(analysisId + " takes one of "
                    + analysis.inputs().stream()
                            .map(Class::getSimpleName)
                            .sorted()
                            .toList());
        }
        Result.Builder result = Result.builder();
        Monitor noting = new NotingMonitor(monitor, result);
        if (content instanceof Document document) {
            ValidDocuments.require(document, PluginSensors.problems(document), noting);
        }
        result.addAll(analysis.run(
                new Run(content, arguments, noting, Catalogue.installed().formats())));
        return result.build();
    }

    private static Analysis analysis(String id) {
        return Catalogue.installed()
                .analysis(id)
                .orElseThrow(() -> new ArgumentException("There is no analysis " + id));
    }

    private static void requireKnown(Map<String, String> given, List<Parameter<?>> known, String owner) {
        for (String name : given.keySet()) {
            if (known.stream().noneMatch(parameter -> parameter.name().equals(name))) {
                throw new ArgumentException(owner + " has no parameter " + name);
            }
        }
    }

    /** Logs each warning once. */
    private static final class LoggingMonitor implements Monitor {
        private final Set<String> told = new HashSet<>();

        @Override
        public void progress(double share) {
            // Nobody watches it.
        }

        @Override
        public void warn(String message) {
            if (told.add(message)) {
                System.getLogger(Sightline.class.getName()).log(System.Logger.Level.WARNING, message);
            }
        }
    }
}
