package org.sightline.plugins.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sightline.core.InputException;
import org.sightline.core.analysis.ArgumentException;

/** Writes a new plug-in's project, from the examples in {@code template}. */
public final class Scaffold {
    private static final String PACKAGE = "com.example.plugin";

    /** What a plug-in can contribute, each with its example. */
    public enum Part {
        ANALYSIS("analyses", "analysis", "Nearest"),
        FORMAT("formats", "format", "XyFormat"),
        SENSOR("sensorTypes", "sensorType", "Rangefinder"),
        DRIVER("drivers", "driver", "CircleDriver"),
        CONTROLLER("controllers", "controller", "Creep");

        private final String point;
        private final String element;
        private final String example;

        Part(String point, String element, String example) {
            this.point = point;
            this.element = element;
            this.example = example;
        }

        private String extension() {
            return "  <extension point=\"org.sightline.core.%s\">\n    <%s class=\"%s.%s\"/>\n  </extension>\n"
                    .formatted(point, element, PACKAGE, example);
        }
    }

    private Scaffold() {}

    /** An id after a folder's name. */
    public static String idFor(Path folder) {
        String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName())
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]", "");
        return "com.example." + (isPackage(name) ? name : "plugin" + name);
    }

    /** The id is the bundle's name and the Java package. The folder must be new or empty. */
    public static void write(Path folder, String id, Set<Part> parts) throws InputException {
        if (!isPackage(id) || id.startsWith("org.sightline")) {
            throw new ArgumentException(
                    "--id must be a Java package of your own, such as com.example.sonar, not \"" + id + "\"");
        }
        String[] present = folder.toFile().list();
        if (Files.exists(folder) && (present == null || present.length > 0)) {
            throw new InputException(folder, "", "it exists, and is no empty folder. Nothing was written");
        }
        try {
            Map<String, String> files = new HashMap<>();
            for (String name : List.of("README.md", "build.properties", "META-INF/MANIFEST.MF")) {
                files.put(name, template(name + ".in"));
            }
            files.put(
                    "plugin.xml",
                    template("plugin.xml.in")
                            .formatted(
                                    parts.stream().sorted().map(Part::extension).collect(Collectors.joining())));
            for (Part part : parts) {
                files.put(
                        "src/" + id.replace('.', '/') + "/" + part.example + ".java", template(part.example + ".java"));
            }
            for (Map.Entry<String, String> file : files.entrySet()) {
                Path path = folder.resolve(file.getKey());
                Files.createDirectories(path.getParent());
                Files.writeString(path, file.getValue().replace(PACKAGE, id));
            }
        } catch (IOException e) {
            throw InputException.unreadable(folder, e);
        }
    }

    private static boolean isPackage(String name) {
        return name.matches("[a-z0-9_.]+") && javax.lang.model.SourceVersion.isName(name);
    }

    private static String template(String name) throws IOException {
        try (InputStream in = Scaffold.class.getResourceAsStream("/template/" + name.replace("META-INF/", ""))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
