package org.sightline.plugins.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.apache.commons.io.file.PathUtils;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.format.InputFiles;
import org.sightline.model.internal.files.AtomicFiles;

/** Compiles a plug-in's project against the running product, and packs it as a jar. */
public final class ProjectBuild {
    private ProjectBuild() {}

    /** Gives the jar, which is in the project's {@code target}. */
    public static Path of(Path project) throws InputException {
        Path file = project.resolve(JarFile.MANIFEST_NAME);
        try {
            Manifest manifest = manifest(file);
            String id = values(manifest, Constants.BUNDLE_SYMBOLICNAME)
                    .findFirst()
                    .filter(each -> each.matches("[\\w.-]+"))
                    .orElseThrow(() -> new InputException(file, "", "it has no Bundle-SymbolicName"));
            List<String> includes = includes(project.resolve("build.properties"));
            Path classes = Files.createTempDirectory("sightline-build");
            try {
                compile(project, manifest, classes);
                ProjectCheck.require(project, manifest, classes);
                Path jar = Files.createDirectories(project.resolve("target")).resolve(id + ".jar");
                AtomicFiles.write(jar, out -> pack(project, manifest, includes, classes, out));
                return jar;
            } finally {
                PathUtils.deleteDirectory(classes);
            }
        } catch (IOException e) {
            throw InputException.unreadable(
                    e instanceof NoSuchFileException missing ? Path.of(missing.getFile()) : project, e);
        }
    }

    private static Manifest manifest(Path file) throws IOException, InputException {
        // Without a line end after it, the last header would be dropped.
        String text = text(file).strip() + "\n";
        try {
            Manifest manifest = new Manifest(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
            String now = java.time.format.DateTimeFormatter.ofPattern("yyyyMMddHHmmss", Locale.ROOT)
                    .format(LocalDateTime.now(ZoneOffset.UTC));
            manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
            manifest.getMainAttributes()
                    .putValue(
                            Constants.BUNDLE_VERSION,
                            values(manifest, Constants.BUNDLE_VERSION)
                                    .findFirst()
                                    .orElse("1.0.0.qualifier")
                                    .replace("qualifier", now));
            return manifest;
        } catch (IOException e) {
            throw new InputException(file, "", String.valueOf(e.getMessage()));
        }
    }

    private static String text(Path file) throws IOException {
        try (Reader reader = InputFiles.openText(file, Monitor.SILENT)) {
            return reader.readAllAsString();
        }
    }

    private static Stream<String> values(Manifest manifest, String header) throws IOException {
        try {
            return Stream.ofNullable(ManifestElement.parseHeader(
                            header, manifest.getMainAttributes().getValue(header)))
                    .flatMap(Stream::of)
                    .map(ManifestElement::getValue);
        } catch (BundleException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static void compile(Path project, Manifest manifest, Path classes) throws IOException, InputException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new InputException("This Java has no compiler. Set JAVA_HOME to a JDK 25");
        }
        Stream<Path> installed = visibleTo(manifest)
                .flatMap(bundle -> FileLocator.getBundleFileLocation(bundle).stream())
                .map(File::toPath);
        String classPath = Stream.concat(
                        values(manifest, Constants.BUNDLE_CLASSPATH)
                                .filter(each -> !each.equals("."))
                                .map(project::resolve),
                        installed)
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        List<String> arguments = new ArrayList<>(List.of(
                "-encoding",
                "UTF-8",
                "-g",
                "-proc:none",
                "-implicit:none",
                "-cp",
                classPath,
                "-d",
                classes.toString()));
        for (Path file : files(project.resolve("src"))) {
            if (file.toString().endsWith(".java")) {
                arguments.add(file.toAbsolutePath().normalize().toString());
                requireApi(file);
            }
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        if (compiler.run(null, messages, messages, arguments.toArray(String[]::new)) != 0) {
            throw new InputException(
                    project, "", "it does not compile:\n" + messages.toString().strip());
        }
    }

    /** The bundles that it requires, with those that they pass on. One that imports packages may see any. */
    private static Stream<Bundle> visibleTo(Manifest manifest) throws IOException {
        Set<String> required = values(manifest, Constants.REQUIRE_BUNDLE).collect(Collectors.toSet());
        boolean imports = values(manifest, Constants.IMPORT_PACKAGE).findAny().isPresent();
        return Stream.of(FrameworkUtil.getBundle(Platform.class)
                        .getBundleContext()
                        .getBundles())
                .filter(bundle -> imports || required.contains(bundle.getSymbolicName()))
                .flatMap(ProjectBuild::withReexports)
                .distinct();
    }

    private static Stream<Bundle> withReexports(Bundle bundle) {
        return Stream.concat(
                Stream.of(bundle),
                Stream.ofNullable(bundle.adapt(BundleWiring.class))
                        .flatMap(wiring -> wiring.getRequiredWires(BundleRevision.BUNDLE_NAMESPACE).stream())
                        .filter(wire ->
                                wire.getRequirement().getDirectives().containsValue(Constants.VISIBILITY_REEXPORT))
                        .flatMap(wire -> withReexports(wire.getProvider().getBundle())));
    }

    private static void requireApi(Path source) throws IOException, InputException {
        List<String> lines = text(source).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).matches("\\s*import\\s.*org\\.sightline\\.[\\w.]*internal\\..*")) {
                throw new InputException(
                        source, "line " + (i + 1), "it imports from an internal package, which any release may change");
            }
        }
    }

    private static List<String> includes(Path file) throws IOException, InputException {
        Properties build = new Properties();
        build.load(new StringReader(text(file)));
        String includes = build.getProperty("bin.includes", "").strip();
        if (includes.isEmpty()) {
            throw new InputException(file, "", "it has no bin.includes, which lists what goes into the jar");
        }
        return List.of(includes.split("\\s*,\\s*"));
    }

    private static void pack(Path project, Manifest manifest, List<String> includes, Path classes, OutputStream out)
            throws IOException {
        Map<String, Path> entries = new TreeMap<>();
        for (String include : includes) {
            for (Path root : include.equals(".") ? List.of(project.resolve("src"), classes) : List.of(project)) {
                for (Path file : files(root.resolve(include))) {
                    entries.put(root.relativize(file).normalize().toString().replace(File.separatorChar, '/'), file);
                }
            }
        }
        entries.keySet().removeIf(name -> name.endsWith(".java") || name.equals(JarFile.MANIFEST_NAME));
        JarOutputStream jar = new JarOutputStream(out, manifest);
        for (Map.Entry<String, Path> entry : entries.entrySet()) {
            jar.putNextEntry(new JarEntry(entry.getKey()));
            Files.copy(entry.getValue(), jar);
        }
        jar.finish();
    }

    private static List<Path> files(Path root) throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }
}
