package org.sightline.beacon.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sightline.core.internal.site.Outlines;
import org.sightline.geometry.Grid;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Box;
import org.sightline.geometry.internal.Polylines;
import org.sightline.model.Route;
import org.sightline.model.Site;
import org.sightline.model.Zone;

/** A place from which the vehicle must localise. On a route its heading is known. */
record Station(Point place, Optional<Double> heading) {
    static List<Station> along(Route route, double spacing) {
        List<Point> line = Outlines.of(route);
        List<Station> stations = new ArrayList<>();
        for (int i = 1; i < line.size(); i++) {
            List<Point> leg = line.subList(i - 1, i + 1);
            if (!leg.getFirst().equals(leg.getLast())) {
                Optional<Double> heading =
                        Optional.of(leg.getLast().minus(leg.getFirst()).angle());
                Polylines.sample(leg, spacing).forEach(place -> stations.add(new Station(place, heading)));
            }
        }
        return stations;
    }

    /** The middles of the cells of an even grid over a zone, outside the site's obstacles and posts. */
    static List<Station> within(Zone zone, Site site, double spacing) {
        List<Point> outline = Outlines.of(zone);
        Grid grid = SiteAnalysis.grid(Box.around(outline), spacing);
        BitSet inside = SiteAnalysis.cellsWithin(grid, Stream.of(outline));
        inside.andNot(SiteAnalysis.solidCells(grid, site));
        return inside.stream()
                .mapToObj(cell -> new Station(grid.middle(cell), Optional.empty()))
                .toList();
    }
}
