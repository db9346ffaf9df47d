package org.sightline.simulator.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.Run;
import org.sightline.core.result.Result;
import org.sightline.core.result.Table;
import org.sightline.examples.internal.Examples;
import org.sightline.geometry.Point;
import org.sightline.io.internal.DocumentFormat;
import org.sightline.model.Site;
import org.sightline.model.document.DocumentKind;
import org.sightline.model.document.Documents;
import org.sightline.site.internal.Outlines;

/** The example documents, for simulations. */
public final class Sites {
    private Sites() {}

    static Run run(Object content, Map<String, String> arguments) {
        return new Run(
                content,
                arguments,
                Monitor.SILENT,
                List.of(new DocumentFormat.OfSite(), new DocumentFormat.OfVehicle()));
    }

    public static Setup example(Path folder, String name) throws Exception {
        Examples.installDocuments(folder);
        return Setup.of((Site) Documents.load(folder.resolve(name + ".site")), run("", Map.of()));
    }

    /** Walls of 2.5 m through some corners. */
    public static Site walled(Point... corners) {
        Site site = (Site) DocumentKind.SITE.create("Simulated");
        site.getWalls().add(Outlines.wall("Wall", List.of(corners)));
        return site;
    }

    /** With arguments of the form name=value. */
    public static Run run(Object content, String... arguments) {
        return run(
                content,
                Stream.of(arguments)
                        .map(each -> each.split("=", 2))
                        .collect(Collectors.toMap(each -> each[0], each -> each[1])));
    }

    public static Table table(Result result, String name) {
        return result.tables().stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
