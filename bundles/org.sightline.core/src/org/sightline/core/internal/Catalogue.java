package org.sightline.core.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.Analysis;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.format.FileHead;
import org.sightline.core.format.Format;
import org.sightline.core.internal.stream.StreamAnalysis;
import org.sightline.model.Document;

/**
 * The analyses and formats that are installed.
 *
 * @param faults a message for each extension that did not load
 */
public record Catalogue(List<Analysis> analyses, List<Format> formats, List<String> faults) {
    private static final class Installed {
        static final Catalogue CATALOGUE = load();
    }

    /** What the extension registry holds, read once. */
    public static Catalogue installed() {
        return Installed.CATALOGUE;
    }

    public Optional<Analysis> analysis(String id) {
        return analyses.stream().filter(analysis -> analysis.id().equals(id)).findFirst();
    }

    public List<Analysis> analysesFor(Format format) {
        return analyses.stream()
                .filter(analysis -> !Collections.disjoint(analysis.inputs(), format.holds()))
                // The first is what opening a file runs, so one that needs no further file goes before one that does.
                .sorted(Comparator.comparing(
                        analysis -> analysis.parameters().stream().anyMatch(Parameter::isRequired)))
                .toList();
    }

    /** The format that claims a file. */
    public Format formatOf(Path file) throws InputException {
        if (Files.isDirectory(file)) {
            return formatOfFolder(file);
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InputException(file, "", "it is a pipe or a device; save its content to a file first");
        }
        FileHead head;
        try {
            head = FileHead.of(file);
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
        for (Format format : formats) {
            if (format.claims(head)) {
                return format;
            }
        }
        if (head.text().isBlank()) {
            throw new InputException(file, "", "it is empty");
        }
        String known = formats.stream().map(format -> "\n  " + format.name()).collect(Collectors.joining());
        throw new InputException(file, "", "it does not start like anything that Sightline reads:" + known);
    }

    /** The content of a file, which must be of a type and, if it is a document, free of errors. */
    public <T> T read(Path file, Class<T> type, Monitor monitor) throws InputException {
        Format format = formatOf(file);
        try {
            Object content = format.read(file, monitor);
            if (!type.isInstance(content)) {
                throw new InputException("this kind of file (" + format.name() + ") does not serve here");
            }
            if (content instanceof Document document) {
                ValidDocuments.require(document, monitor);
            }
            return type.cast(content);
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        } catch (InputException e) {
            throw e.in(file);
        }
    }

    private Format formatOfFolder(Path folder) throws InputException {
        try (Stream<Path> files = Files.list(folder)) {
            List<String> names =
                    files.map(file -> String.valueOf(file.getFileName())).toList();
            return formats.stream()
                    .filter(format -> format.claimsFolder(names))
                    .findFirst()
                    .orElseThrow(() -> new InputException(folder, "", "it is a folder, and holds no bag"));
        } catch (IOException e) {
            throw InputException.unreadable(folder, e);
        }
    }

    private static Catalogue load() {
        List<String> faults = new ArrayList<>();
        List<Analysis> analyses = extensions("analyses", Analysis.class, Analysis::id, faults).stream()
                .map(analysis -> StreamAnalysis.takesSamples(analysis) ? new StreamAnalysis(analysis) : analysis)
                .toList();
        List<Format> formats = extensions("formats", Format.class, Format::id, faults);
        return new Catalogue(analyses, formats, List.copyOf(faults));
    }

    static <T> List<T> extensions(String point, Class<T> type, Function<T, String> id, List<String> faults) {
        Map<String, T> byId = new LinkedHashMap<>();
        IConfigurationElement[] elements =
                Platform.getExtensionRegistry().getConfigurationElementsFor("org.sightline.core", point);
        // By plug-in, and within one as it lists them, which puts its main analysis first.
        Arrays.sort(
                elements,
                Comparator.comparing(element -> element.getContributor().getName()));
        for (IConfigurationElement element : elements) {
            String plugin = "The plug-in " + element.getContributor().getName();
            try {
                T extension = type.cast(element.createExecutableExtension("class"));
                if (byId.containsKey(id.apply(extension))) {
                    faults.add(plugin + " repeats the id " + id.apply(extension));
                } else {
                    byId.put(id.apply(extension), extension);
                }
            } catch (CoreException | RuntimeException | LinkageError e) {
                faults.add(plugin + " did not load: " + e.getMessage());
            }
        }
        return List.copyOf(byId.values());
    }
}
