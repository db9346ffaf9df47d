package org.sightline.examples.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Polylines;
import org.sightline.model.Laser;
import org.sightline.model.Site;
import org.sightline.model.VehiclePose;
import org.sightline.model.document.DocumentException;
import org.sightline.model.document.Documents;
import org.sightline.simulator.internal.scenes.GroundScene;
import org.sightline.simulator.internal.scenes.Scene;
import org.sightline.simulator.internal.scenes.SimulatedLaser;
import org.sightline.simulator.internal.scenes.WallScene;
import org.sightline.site.internal.Outlines;
import org.sightline.streams.internal.scans.LaserMount;

/** Drives a site's first vehicle along its first route, and scans on the way. The same site gives the same scans. */
final class SimulatedDrive {
    private SimulatedDrive() {}

    /** A site that has a route, and whose first pose has a vehicle with a laser. */
    static Site drivable(Path file) throws DocumentException {
        Site site = (Site) Documents.load(file);
        if (laser(site).isEmpty() || site.getRoutes().isEmpty()) {
            throw new DocumentException(
                    file, 0, "simulating scans takes a route, and a pose whose vehicle has a laser");
        }
        return site;
    }

    static Optional<Laser> laser(Site site) {
        return site.getPoses().stream()
                .map(VehiclePose::getVehicle)
                .filter(Objects::nonNull)
                .findFirst()
                .flatMap(LaserMount::firstLaser);
    }

    /** With a scan at every spacing, at a speed in m/s. */
    static List<Scan> through(Path file, double spacing, double speed) throws DocumentException {
        Site site = drivable(file);
        Laser laser = laser(site).orElseThrow();
        Mount mount = LaserMount.of(laser);
        boolean isOutdoors = !site.getSnowRoads().isEmpty();
        Scene scene = isOutdoors ? GroundScene.of(site.getSnowRoads().getFirst()) : WallScene.of(site);
        List<Point> places = Polylines.sample(Outlines.of(site.getRoutes().getFirst()), spacing);
        Random random = new Random(1);
        List<Scan> scans = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            Point ahead = places.get(Math.min(i + 2, places.size() - 1)).minus(places.get(Math.max(i - 1, 0)));
            // A car sways on its springs, by about a degree.
            double sway = isOutdoors ? Math.toRadians(1) : 0;
            Mount swaying =
                    mount.tilted(mount.roll() + sway * Math.sin(i / 7.0), mount.pitch() + sway / 2 * Math.sin(i / 3.0));
            scans.add(SimulatedLaser.of(laser)
                    .scan(i, i * spacing / speed, scene, new Pose(places.get(i), ahead.angle()), swaying, random));
        }
        return scans;
    }
}
