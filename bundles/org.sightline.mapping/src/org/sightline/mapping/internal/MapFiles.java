package org.sightline.mapping.internal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.sightline.core.result.FileSet;
import org.sightline.geometry.Grid;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Angles;
import org.sightline.model.ModelFactory;
import org.sightline.model.Site;
import org.sightline.model.Underlay;
import org.sightline.model.VehiclePose;
import org.sightline.model.document.DocumentKind;
import org.sightline.model.document.Documents;
import org.sightline.site.internal.MapTracer;
import org.sightline.site.internal.OccupancyMap;
import org.sightline.units.Decimals;

/** A map as files that ROS and the site editor open. */
final class MapFiles {
    private static final byte OCCUPIED = 0;
    private static final byte FREE = (byte) 254;
    private static final byte UNKNOWN = (byte) 205;

    private MapFiles() {}

    /** {@code map.yaml} and {@code map.pgm}, and {@code map.site} with the map as its underlay and as walls. */
    static FileSet of(OccupancyMap map, Pose start) {
        return new FileSet(
                "files",
                "Map and site",
                Map.of("map.yaml", yaml(map.grid()), "map.pgm", image(map), "map.site", site(map, start)));
    }

    private static byte[] yaml(Grid grid) {
        return """
                image: map.pgm
                resolution: %s
                origin: [%s, %s, 0.0]
                negate: 0
                occupied_thresh: 0.65
                free_thresh: 0.196
                """.formatted(
                        Decimals.full(grid.cellSize()),
                        Decimals.full(grid.origin().x()),
                        Decimals.full(grid.origin().y()))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] image(OccupancyMap map) {
        Grid grid = map.grid();
        byte[] header = ("P5\n" + grid.columns() + " " + grid.rows() + "\n255\n").getBytes(StandardCharsets.US_ASCII);
        ByteBuffer image = ByteBuffer.allocate(header.length + grid.size()).put(header);
        for (int row = grid.rows() - 1; row >= 0; row--) {
            for (int cell = row * grid.columns(); cell < (row + 1) * grid.columns(); cell++) {
                image.put(map.occupied().get(cell) ? OCCUPIED : map.free().get(cell) ? FREE : UNKNOWN);
            }
        }
        return image.array();
    }

    private static byte[] site(OccupancyMap map, Pose start) {
        Site site = (Site) DocumentKind.SITE.create("Map");
        site.setDescription("Traced from a map that was built from a recording.");
        Underlay underlay = ModelFactory.eINSTANCE.createUnderlay();
        underlay.setFile("map.yaml");
        site.setUnderlay(underlay);
        site.getWalls().addAll(MapTracer.walls(map));
        VehiclePose pose = ModelFactory.eINSTANCE.createVehiclePose();
        pose.setName("Start");
        pose.setX(Decimals.tidy(start.x()));
        pose.setY(Decimals.tidy(start.y()));
        pose.setHeading(Angles.wrap(start.heading()));
        site.getPoses().add(pose);
        return Documents.bytes(site);
    }
}
