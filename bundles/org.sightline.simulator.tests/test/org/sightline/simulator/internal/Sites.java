package org.sightline.simulator.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.Run;
import org.sightline.core.internal.site.Outlines;
import org.sightline.examples.internal.Examples;
import org.sightline.geometry.Point;
import org.sightline.io.internal.DocumentFormat;
import org.sightline.model.Site;
import org.sightline.model.document.DocumentKind;
import org.sightline.model.document.Documents;

/** The example documents, for simulations. */
final class Sites {
    private Sites() {}

    static Run run(Object content, Map<String, String> arguments) {
        return new Run(
                content,
                arguments,
                Monitor.SILENT,
                List.of(new DocumentFormat.OfSite(), new DocumentFormat.OfVehicle()));
    }

    static Setup example(Path folder, String name) throws Exception {
        Examples.installDocuments(folder);
        return Setup.of((Site) Documents.load(folder.resolve(name + ".site")), run("", Map.of()));
    }

    /** Walls of 2.5 m through some corners. */
    static Site walled(Point... corners) {
        Site site = (Site) DocumentKind.SITE.create("Simulated");
        site.getWalls().add(Outlines.wall("Wall", List.of(corners)));
        return site;
    }
}
