package org.sightline.checks;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sightline.core.analysis.Analysis;
import org.sightline.core.format.Format;
import org.sightline.runner.internal.Catalogue;

/** The source tree, and what its bundles contribute, without OSGi. */
public final class Checkout {
    public static final Path ROOT = Path.of(System.getProperty("sightline.root", "."));

    public static final Catalogue CATALOGUE =
            new Catalogue(contributed("analysis", Analysis.class), contributed("format", Format.class));

    private Checkout() {}

    /** The folders of the product's bundles. */
    public static List<Path> bundles() {
        return list(ROOT.resolve("bundles")).stream()
                .filter(folder -> Files.isDirectory(folder.resolve("src")))
                .toList();
    }

    /** In the order of their names, and none where the folder is absent. */
    public static List<Path> list(Path folder) {
        File[] files = folder.toFile().listFiles();
        return files == null
                ? List.of()
                : Stream.of(files).map(File::toPath).sorted().toList();
    }

    /** A file's text, and none where it is absent. */
    public static String text(Path file) {
        try {
            return Files.exists(file) ? Files.readString(file) : "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static <T> List<T> contributed(String element, Class<T> type) {
        Pattern declaration = Pattern.compile("<" + element + " class=\"(.*?)\"");
        return bundles().stream()
                .flatMap(bundle ->
                        declaration.matcher(text(bundle.resolve("plugin.xml"))).results())
                .map(match -> create(match.group(1), type))
                .toList();
    }

    private static <T> T create(String name, Class<T> type) {
        try {
            return type.cast(Class.forName(name).getConstructor().newInstance());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
