package org.sightline.runner.internal.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What our own bundles declare, where they run without OSGi. That spares a command most of its start. */
final class ClassPathContributions {
    private static final Pattern EXTENSION =
            Pattern.compile("(?s)point=\"org\\.sightline\\.core\\.(\\w+)\">(.*?)</extension>");
    private static final Pattern CLASS = Pattern.compile("class=\"((org\\.sightline\\.\\w+)\\..*?)\"");
    private static final List<MatchResult> EXTENSIONS = read();

    private ClassPathContributions() {}

    static List<Contribution> to(String point) {
        return EXTENSIONS.stream()
                .filter(extension -> extension.group(1).equals(point))
                .flatMap(extension -> CLASS.matcher(extension.group(2)).results())
                .map(element ->
                        new Contribution(element.group(2), element.group(1), true, () -> create(element.group(1))))
                .toList();
    }

    private static List<MatchResult> read() {
        List<MatchResult> found = new ArrayList<>();
        try {
            for (java.net.URL file : Collections.list(
                    ClassPathContributions.class.getClassLoader().getResources("plugin.xml"))) {
                try (InputStream in = file.openStream()) {
                    found.addAll(EXTENSION
                            .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                            .results()
                            .toList());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return found;
    }

    private static Object create(String name) {
        try {
            return Class.forName(name).getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new PluginFault(name + " cannot be made: " + e, e);
        }
    }
}
