package org.sightline.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sightline.examples.internal.Examples;

/** The examples, each given a fault that a property turns on. */
class PluginFaultsTest {
    private static final String ID = "com.example.faulty";

    @TempDir
    private static Path folder;

    @BeforeAll
    static void install() throws Exception {
        assertEquals(0, Call.in(folder, "new-plugin", "faulty", "--all").status());
        Files.writeString(source("Fault"), """
                package com.example.faulty;
                final class Fault {
                    static void at(String place) {
                        switch (System.getProperty(place, "")) {
                            case "throws" -> throw new IllegalStateException("broken");
                            case "recurses" -> at(place);
                            case "hangs" -> { while (true) java.util.concurrent.locks.LockSupport.park(); }
                            default -> {}
                        }
                    }
                }
                """);
        insert("Nearest", "Scan.class, LEAST);", "load");
        insert("Nearest", "throws InputException {", "run");
        insert("XyFormat", "claims(FileHead head) {", "claim");
        insert("CircleDriver", "poll() {", "poll");
        insert("Rangefinder", "(time, view) -> {", "sense");
        insert("Creep", "isBlocked(Scan scan) {", "drive");
        Call install = Call.in(
                folder,
                "plugin",
                "install",
                Call.in(folder, "plugin", "build", "faulty").out().strip());
        assertEquals(0, install.status(), install.err());
        Files.writeString(folder.resolve("scan.csv"), "scan,angle_deg,range_m\n0,0,2\n0,1,3\n");
        Examples.installDocuments(folder);
        String sensor = "<sensors xsi:type=\"sightline:PluginSensor\" name=\"Probe\" x=\"1 m\""
                + " type=\"rangefinder\"><settings>reach=2.5</settings></sensors>";
        Files.writeString(
                folder.resolve("probe.vehicle"),
                Files.readString(folder.resolve("rover.vehicle")).replaceFirst("<sensors", sensor + "<sensors"));
    }

    private static Path source(String name) {
        return folder.resolve("faulty/src/com/example/faulty/" + name + ".java");
    }

    private static void insert(String name, String after, String place) throws IOException {
        Files.writeString(
                source(name), Files.readString(source(name)).replace(after, after + "Fault.at(\"" + place + "\");"));
    }

    private static Call with(String fault, String... arguments) throws Exception {
        ProcessBuilder builder = Call.builder(folder, arguments);
        builder.environment().put("SIGHTLINE_JAVA_OPTS", "-Dsightline.patience=2 -D" + fault);
        return Call.of(builder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run=throws   | 1 | run nearest scan.csv | failed: java.lang.IllegalStateException: broken (Fault.java:5)
            run=recurses | 1 | run nearest scan.csv | failed: java.lang.StackOverflowError
            run=hangs    | 1 | run nearest scan.csv | hangs: it has not answered for 2 s (Fault.java:7)
            load=throws  | 0 | info scan.csv        | cannot be made: java.lang.IllegalStateException: broken
            load=hangs   | 0 | info scan.csv        | hangs
            claim=throws | 0 | info scan.csv        | Turned off: the format xy-points
            sense=throws | 1 | simulate --port=0 --vehicle=probe.vehicle | The simulation has stopped
            poll=throws  | 1 | record circle://room --scans=1 --out a.mcap | the driver circle
            """)
    void isNamed(String fault, int status, String call, String words) throws Exception {
        Call result = with(fault, call.split(" "));
        assertEquals(status, result.status(), result.err());
        assertTrue(result.err().contains(ID) && result.err().contains(words), result.err());
        assertFalse(result.err().contains("\tat "), result.err());
    }

    @Test
    void aControllerThatHangsLosesItsErrandAndNothingElse() throws Exception {
        Call call = with(
                "drive=hangs", "run", "compare-planners", "course.site", "--controllers=creep", "--seeds=1", "--json");
        assertTrue(
                call.json().values().stream().anyMatch(text -> text.contains("creep of the plug-in " + ID + " hangs")),
                call.out());
    }

    @Test
    void aSensorIsAnalysedWithItsPlugInAndNamedWithoutIt() throws Exception {
        Path file = folder.resolve("probe.vehicle");
        assertEquals(
                2.5,
                Call.in(folder, "run", "sensor-coverage", "probe.vehicle", "--json")
                        .number("/tables/sensors/0/range_m"),
                1e-9);
        Call without =
                Call.in(Files.createDirectory(folder.resolve("elsewhere")), "run", "sensor-coverage", file.toString());
        assertEquals(0, without.status());
        assertTrue(without.err().contains("no installed plug-in has the sensor type rangefinder"), without.err());
    }

    @Test
    void aSensorsTwinRunsInTheSimulator() throws Exception {
        Process simulator = Call.builder(folder, "simulate", "--port=0", "--vehicle=probe.vehicle")
                .start();
        try {
            Call.in(folder, "record", simulator.inputReader().readLine(), "--out", "probe.mcap", "--scans=30");
        } finally {
            simulator.destroy();
        }
        assertTrue(Call.in(folder, "info", "probe.mcap", "--json").json().containsValue("/range"));
    }

    @Test
    void whatIsNoPlugInOrDoesNotFitIsRefusedAndChangesNothing() throws Exception {
        assertTrue(Call.in(folder, "plugin", "install", "scan.csv")
                .err()
                .contains("scan.csv: it is neither a jar nor a zip"));
        assertTrue(Call.in(folder, "plugin", "install", "faulty").err().contains("it is a project"));
        writeJar(folder.resolve("needy.jar"), "needy", "absent.library");
        Call needy = Call.in(folder, "plugin", "install", "needy.jar");
        assertTrue(needy.status() == 1 && needy.err().contains("absent.library"), needy.err());
        Map<String, String> left = Call.in(folder, "plugin", "list", "--json").json();
        assertEquals(ID, left.get("/tables/plugins/0/id"));
        assertNull(left.get("/tables/plugins/1/id"));
    }

    /** The repository is made by p2's own publisher application, as a third party's build would. */
    @Test
    void aFeatureIsInstalledFromARepository() throws Exception {
        Path site = Files.createDirectories(folder.resolve("site builder"));
        Files.copy(
                folder.resolve("faulty/target/" + ID + ".jar"),
                Files.createDirectories(site.resolve("in/plugins")).resolve("a.jar"));
        Files.writeString(Files.createDirectories(site.resolve("in/features/f")).resolve("feature.xml"), """
                <feature id="com.example.kit" label="Kit" version="2.0.0">
                  <requires><import feature="org.sightline.core.feature"/></requires>
                  <plugin id="com.example.faulty" version="0.0.0"/>
                </feature>""");
        String repository = "file:" + site.resolve("p2");
        Call.in(
                site,
                "-application",
                "org.eclipse.equinox.p2.publisher.FeaturesAndBundlesPublisher",
                "-source",
                "in",
                "-metadataRepository",
                repository,
                "-artifactRepository",
                repository,
                "-publishArtifacts",
                "-compress");
        assertEquals(
                "com.example.kit",
                Call.in(site, "plugin", "install", "p2", "--json").json().get("/tables/plugins/0/id"));
        assertEquals(2, Call.in(site, "run", "nearest", "../scan.csv", "--json").number("/summary/nearest_m"));

        Path zipped = Files.createDirectory(folder.resolve("zipped"));
        java.util.spi.ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "-cMf", zipped + "/p2.zip", "-C", site + "/p2", ".");
        assertEquals(
                "com.example.kit",
                Call.in(zipped, "plugin", "install", "p2.zip", "--json").json().get("/tables/plugins/0/id"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plugin.xml           | </extension>      | ''            | plugin.xml, line 7: The element
            plugin.xml           | core.analyses     | core.analysis | no extension point
            build.properties     | bin.includes      | includes      | it has no bin.includes
            plugin.xml           | Nearest           | Nearst        | has no class
            META-INF/MANIFEST.MF | ;singleton:=true  | ''            | singleton
            META-INF/MANIFEST.MF | org.sightline.core | picocli      | does not compile
            """)
    void aSlipInADeclarationFailsTheBuild(String file, String right, String wrong, String words, @TempDir Path own)
            throws Exception {
        Call.in(own, "new-plugin", "slip");
        Path path = own.resolve("slip").resolve(file);
        Files.writeString(path, Files.readString(path).replace(right, wrong));
        Call build = Call.in(own, "plugin", "build", "slip");
        assertTrue(build.status() == 1 && build.err().contains(words), build.err());
    }

    @Test
    void aRebuiltPlugInIsReplacedUnderItsDependantInAMovedFolder(@TempDir Path own) throws Exception {
        Call.in(own, "new-plugin", "base");
        Path manifest = own.resolve("base/META-INF/MANIFEST.MF");
        Files.writeString(manifest, Files.readString(manifest).replace(".qualifier", ""));
        Path first = Files.createDirectory(own.resolve("first"));
        Call.in(
                first,
                "plugin",
                "install",
                Call.in(first, "plugin", "build", "../base").out().strip());
        writeJar(first.resolve("user.jar"), "user", "com.example.base");
        Call.in(first, "plugin", "install", "user.jar");
        assertTrue(Call.in(first, "plugin", "remove", "com.example.base").err().contains("is needed by user"));

        Path moved = Files.move(first, own.resolve("moved"));
        Path source = own.resolve("base/src/com/example/base/Nearest.java");
        Files.writeString(
                source, Files.readString(source).replace("orElse(0.0);", "orElse(2.5); System.out.println(least);"));
        assertEquals(
                0,
                Call.in(
                                moved,
                                "plugin",
                                "install",
                                Call.in(moved, "plugin", "build", "../base")
                                        .out()
                                        .strip())
                        .status());
        assertEquals(
                3,
                Call.in(moved, "run", "nearest", folder.resolve("scan.csv").toString(), "--json")
                        .number("/summary/nearest_m"));
        assertFalse(Files.exists(first));
    }

    private static void writeJar(Path file, String id, String required) throws IOException {
        java.util.jar.Manifest manifest = new java.util.jar.Manifest();
        Map.of(
                        "Manifest-Version",
                        "1.0",
                        "Bundle-ManifestVersion",
                        "2",
                        "Bundle-SymbolicName",
                        id,
                        "Require-Bundle",
                        required)
                .forEach(manifest.getMainAttributes()::putValue);
        new java.util.jar.JarOutputStream(Files.newOutputStream(file), manifest).close();
    }
}
