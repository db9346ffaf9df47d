package org.sightline.examples.internal;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Angles;
import org.sightline.model.Beacon;
import org.sightline.model.Site;
import org.sightline.simulator.internal.scenes.Scene;
import org.sightline.simulator.internal.scenes.WallScene;

/** Simulates what a vehicle's bearing laser and odometry log as it drives through a site. */
final class SightingFiles {
    private static final double BEARING_NOISE = Math.toRadians(0.06);

    private SightingFiles() {}

    /** Bearings without identities, at the pose and time of each scan. */
    static String sightings(Site site, List<Scan> scans) {
        Random random = new Random(2);
        Scene scene = WallScene.of(site);
        StringBuilder table = new StringBuilder(ScanFiles.LABEL + "time_s,bearing_deg\n");
        for (Scan scan : scans) {
            Pose pose = scan.pose().orElseThrow();
            for (Beacon beacon : site.getBeacons()) {
                Point offset = new Point(beacon.getX(), beacon.getY()).minus(pose.position());
                Point unit = offset.times(1 / offset.length());
                if (Double.isInfinite(scene.cast(
                        new Point3(pose.x(), pose.y(), beacon.getZ()),
                        new Point3(unit.x(), unit.y(), 0),
                        offset.length()))) {
                    double bearing =
                            Angles.wrap(offset.angle() - pose.heading() + BEARING_NOISE * random.nextGaussian());
                    table.append(ScanFiles.text(scan.time()))
                            .append(',')
                            .append(ScanFiles.text(Math.toDegrees(bearing)))
                            .append('\n');
                }
            }
        }
        return table.toString();
    }

    /** Poses from the start that drift by 2% of the way and by 0.2° a scan. */
    static String odometry(List<Scan> scans) {
        StringBuilder table = new StringBuilder(ScanFiles.LABEL + "time_s,x_m,y_m,heading_deg\n");
        Pose reckoned = Pose.ORIGIN;
        for (int i = 0; i < scans.size(); i++) {
            Pose move = scans.get(Math.max(i - 1, 0))
                    .pose()
                    .orElseThrow()
                    .to(scans.get(i).pose().orElseThrow());
            reckoned = reckoned.then(new Pose(move.position().times(1.02), move.heading() + Math.toRadians(0.2)));
            table.append(DoubleStream.of(
                                    scans.get(i).time(), reckoned.x(), reckoned.y(), Math.toDegrees(reckoned.heading()))
                            .mapToObj(ScanFiles::text)
                            .collect(Collectors.joining(",")))
                    .append('\n');
        }
        return table.toString();
    }
}
