package org.sightline.snowedge.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;

/** One sweep of a 3D lidar with a label on each point, from which the scans of a tilted 2D laser are cut. */
final class LabelledSweep {
    private static final int BEAMS = 361;
    private static final int COLUMNS = 1440;
    /** The lidars' rings are at most this far apart. */
    private static final double RING_GAP = Math.toRadians(1.2);

    private final Map<Long, List<Hit>> byAzimuth = new HashMap<>();

    /** What the people who labelled a point took it for. */
    enum Label {
        ROAD,
        FLAKE,
        OTHER
    }

    private record Hit(double elevation, double range, Label label) {}

    /** A scan, and the edges as y where its beams leave the labelled road; NaN where they never do. */
    record Slice(Scan scan, double left, double right) {}

    /** With the lidar at the origin. */
    void add(Point3 point, Label label) {
        byAzimuth
                .computeIfAbsent(column(point.plan()), _ -> new ArrayList<>())
                .add(new Hit(
                        Math.atan2(point.z(), point.plan().length()),
                        Math.hypot(point.plan().length(), point.z()),
                        label));
    }

    Slice cut(double height, double pitch, double yaw) {
        List<Scan.Beam> beams = new ArrayList<>();
        List<Map.Entry<Double, Label>> ground = new ArrayList<>();
        for (int i = 0; i < BEAMS; i++) {
            double bearing = Math.PI * (i / (BEAMS - 1.0) - 0.5);
            Optional<Hit> hit = cast(new Mount(new Point3(0, 0, 0), 0, pitch, yaw).toVehicle(Point.polar(1, bearing)));
            beams.add(new Scan.Beam(bearing, hit.map(Hit::range).orElse(0.0), Double.NaN));
            hit.filter(each -> each.label != Label.FLAKE)
                    .ifPresent(each -> ground.add(Map.entry(each.range * Math.sin(bearing), each.label)));
        }
        Scan scan = new Scan(0, 0, Optional.empty(), 100, beams).withMount(Mount.above(height, pitch));
        return new Slice(scan, edge(ground), edge(ground.reversed()));
    }

    /** Midway between the last point of road and the next. */
    private static double edge(List<Map.Entry<Double, Label>> ground) {
        int last = ground.stream().map(Map.Entry::getValue).toList().lastIndexOf(Label.ROAD);
        return last < 0 || last == ground.size() - 1
                ? Double.NaN
                : (ground.get(last).getKey() + ground.get(last + 1).getKey()) / 2;
    }

    /** Between the rings above and below where they met one surface, and otherwise the nearer ring's own return. */
    private Optional<Hit> cast(Point3 direction) {
        double elevation = Math.asin(direction.z());
        List<Hit> near = byAzimuth.getOrDefault(column(direction.plan()), List.of()).stream()
                .filter(hit -> Math.abs(hit.elevation - elevation) <= RING_GAP)
                .sorted(Comparator.comparingDouble(hit -> Math.abs(hit.elevation - elevation)))
                .toList();
        return near.stream()
                .findFirst()
                .flatMap(nearest -> near.stream()
                        .filter(other -> other.elevation > elevation != nearest.elevation > elevation
                                && other.label != Label.FLAKE)
                        .findFirst()
                        .filter(other ->
                                nearest.label != Label.FLAKE && Math.abs(other.range / nearest.range - 1) < 0.3)
                        .map(other -> {
                            double share = (elevation - nearest.elevation) / (other.elevation - nearest.elevation);
                            return new Hit(
                                    elevation, 1 / ((1 - share) / nearest.range + share / other.range), nearest.label);
                        })
                        .or(() -> Optional.of(nearest)
                                .filter(hit -> hit.label == Label.FLAKE
                                        || Math.abs(hit.elevation - elevation) < RING_GAP / 6)));
    }

    private static long column(Point direction) {
        return Math.floorMod(Math.round(direction.angle() / Math.TAU * COLUMNS), COLUMNS);
    }
}
