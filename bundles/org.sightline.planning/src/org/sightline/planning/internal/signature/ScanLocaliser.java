package org.sightline.planning.internal.signature;

import java.util.Optional;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Point;
import org.sightline.streams.internal.scans.LaserPose;

/** Joins the finder and the locator, for a stream of scans. */
final class ScanLocaliser {
    private final SignatureFinder finder;
    private final Locator locator;
    private Locator.Verdict verdict = Locator.Verdict.NONE;
    private Optional<Point> last = Optional.empty();
    private double travel;

    ScanLocaliser(SignatureGraph graph) {
        finder = new SignatureFinder(graph.threshold());
        locator = new Locator(graph);
    }

    /** How the frame of the scans' poses lies in the graph's, as far as is known after this scan. */
    Locator.Verdict accept(Scan scan) {
        finder.accept(scan).ifPresent(seen -> {
            Point place = LaserPose.of(scan).vehicle().position();
            travel += last.map(place::distance).orElse(0.0);
            last = Optional.of(place);
            verdict = locator.accept(seen, place, travel);
        });
        return verdict;
    }
}
