package org.sightline.planning.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.Run;
import org.sightline.core.result.Result;
import org.sightline.core.result.Table;
import org.sightline.core.stream.SampleSource;
import org.sightline.examples.internal.Examples;
import org.sightline.geometry.internal.Box;
import org.sightline.io.internal.DocumentFormat;
import org.sightline.io.internal.carmen.CarmenFormat;
import org.sightline.model.Site;
import org.sightline.model.document.DocumentKind;
import org.sightline.model.document.Documents;
import org.sightline.planning.internal.signature.GraphFormat;
import org.sightline.site.internal.Outlines;

/** The example documents, and runs on them. */
public final class Fixtures {
    private Fixtures() {}

    public static Run run(Object content, String... arguments) {
        return new Run(
                content,
                Stream.of(arguments)
                        .map(each -> each.split("=", 2))
                        .collect(Collectors.toMap(each -> each[0], each -> each[1])),
                Monitor.SILENT,
                List.of(new DocumentFormat.OfSite(), new DocumentFormat.OfVehicle(), new GraphFormat()));
    }

    public static Site example(Path folder, String name) throws IOException {
        Examples.installDocuments(folder);
        return (Site) Documents.load(folder.resolve(name + ".site"));
    }

    /** With one wall through the corners of a box. */
    public static Site room(Box box) {
        Site site = (Site) DocumentKind.SITE.create("Simulated");
        site.getWalls().add(Outlines.wall("Wall", box.outline()));
        return site;
    }

    public static SampleSource publicLog(String name) throws Exception {
        Path data = Path.of(System.getProperty("sightline.data"));
        assumeTrue(Files.exists(data), "Skipped: the public data folder " + data + " is absent");
        Path log = data.resolve("carmen/corrected/" + name + "-corrected.log.gz");
        assertTrue(Files.exists(log), log + " is missing");
        return (SampleSource) new CarmenFormat().read(log, Monitor.SILENT);
    }

    public static Table table(Result result, String name) {
        return result.tables().stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public static double number(Result result, String key) {
        return ((Number) result.figure(key)).doubleValue();
    }
}
