package org.sightline.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The Linux archive, as someone meets it who has nothing else: no Java, no Maven, and a folder that cannot be
 * written.
 */
class ReleaseTest {
    private static final Path ROOT = Path.of(System.getProperty("sightline.root"));

    @TempDir
    private static Path folder;

    private static Path home;

    @BeforeAll
    static void packAndUnpack() throws Exception {
        Call packing = Call.in(folder, "package", "dist");
        assertEquals(0, packing.status(), packing.err());
        home = Files.createDirectory(folder.resolve("my programs"));
        String unpack = "tar -xzf dist/*linux*x86_64.tar.gz --strip-components=1"
                + " -C 'my programs' && chmod -R a-w 'my programs'";
        assertEquals(
                0,
                Call.of(new ProcessBuilder("sh", "-c", unpack).directory(folder.toFile()))
                        .status());
    }

    @AfterAll
    static void allowTheCleanUp() throws Exception {
        Call.of(new ProcessBuilder("chmod", "-R", "u+w", "my programs").directory(folder.toFile()));
    }

    private static Call sightline(String... arguments) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(home.resolve("sightline").toString()).directory(folder.toFile());
        builder.command().addAll(List.of(arguments));
        builder.environment().clear();
        builder.environment()
                .putAll(Map.of(
                        "PATH",
                        "/usr/bin:/bin",
                        "HOME",
                        folder.resolve("a user").toString(),
                        "JAVA_HOME",
                        "/none"));
        return Call.of(builder);
    }

    private static String succeeds(String... arguments) throws Exception {
        Call call = sightline(arguments);
        assertEquals(0, call.status(), call.err());
        assertFalse(call.err().contains("warning"), call.err());
        return call.out();
    }

    private static Map<Path, Long> installedFiles() throws IOException {
        try (Stream<Path> files = Files.walk(home)) {
            return files.collect(
                    Collectors.toMap(file -> file, file -> file.toFile().lastModified()));
        }
    }

    @Test
    void aPlugInIsGeneratedBuiltInstalledRunAndRemoved() throws Exception {
        Map<Path, Long> before = installedFiles();
        succeeds("new-plugin", "my sonar", "--all");
        assertTrue(Files.readAllLines(folder.resolve("my sonar/src/com/example/mysonar/Nearest.java"))
                        .size()
                < 40);
        succeeds("plugin", "install", succeeds("plugin", "build", "my sonar").strip());
        assertEquals(
                "com.example.mysonar",
                sightline("plugin", "list", "--json").json().get("/tables/plugins/0/id"));
        assertTrue(sightline("list", "--json")
                .json()
                .values()
                .containsAll(List.of("nearest", "xy-points", "rangefinder", "circle", "creep")));

        // The driver's room has a radius of 3 m.
        succeeds("record", "circle://room", "--scans=3", "--out", "room.mcap");
        assertEquals(
                3,
                sightline("run", "nearest", "room.mcap", "--out", "report", "--json")
                        .number("/summary/nearest_m"));
        assertTrue(Stream.of("report.html", "ranges.png", "plan.svg")
                .allMatch(name -> Files.exists(folder.resolve("report/" + name))));
        Files.writeString(folder.resolve("square.xy"), "XY\n1 1\n1 -1\n-1 1\n-1 -1\n");
        assertEquals(
                Math.sqrt(2),
                sightline("run", "cse", "square.xy", "--json").number("/tables/sectors/0/radius_m"),
                1e-9);

        succeeds("plugin", "remove", "com.example.mysonar");
        assertEquals(2, sightline("run", "nearest", "room.mcap").status());
        assertEquals(
                List.of(),
                List.of(folder.resolve("a user/.local/share/sightline/plugins/plugins")
                        .toFile()
                        .list()));
        assertEquals(before, installedFiles());
    }

    @Test
    void theNoticesNameEveryLibraryAndTheJavadocIsThere() throws IOException {
        List<String> named = Pattern.compile("`([\\w.-]+)`")
                .matcher(Files.readString(home.resolve("NOTICES.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
        for (String bundle : home.resolve("plugins").toFile().list()) {
            assertTrue(bundle.startsWith("org.sightline.") || named.stream().anyMatch(bundle::startsWith), bundle);
        }
        assertTrue(Files.exists(home.resolve("headless/bundles.info")), "The quick start was not prepared");
        assertTrue(Files.exists(home.resolve("docs/api/org/sightline/core/sensor/SensorType.html")));
        assertTrue(Files.exists(home.resolve("docs/api/org/sightline/freespace/Cse.html")));
    }

    @Test
    void theClassPathIsTheArchivesOwnJar() throws Exception {
        assertEquals(
                home.resolve("headless/sightline.jar").toRealPath().toString(),
                succeeds("classpath").strip());
    }

    @Test
    void theOtherArchivesHaveTheirLauncherIconAndWidgets() throws Exception {
        assumeTrue(
                Files.exists(ROOT.resolve("releng/product/target/products/sightline/win32")),
                "Only the profile release builds them");
        String listing = Call.of(new ProcessBuilder("sh", "-c", "tar -tzf dist/*macos*").directory(folder.toFile()))
                .out();
        for (File archive : folder.resolve("dist").toFile().listFiles((_, name) -> name.endsWith(".zip"))) {
            try (ZipFile zip = new ZipFile(archive)) {
                listing += zip.stream().map(ZipEntry::getName).collect(Collectors.joining("\n"));
            }
        }
        for (String part : List.of(
                "MacOS/sightline",
                "Eclipse/headless/sightline.jar",
                ".icns",
                "swt.cocoa",
                "sightline.cmd",
                ".ico",
                "swt.win32",
                "content.jar",
                "\nplugins/org.eclipse.gef_")) {
            assertTrue(listing.contains(part), part);
        }
    }
}
