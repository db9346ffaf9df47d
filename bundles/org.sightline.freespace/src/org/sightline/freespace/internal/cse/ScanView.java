package org.sightline.freespace.internal.cse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sightline.core.stream.Scan;
import org.sightline.core.stream.Scan.Beam;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Angles;

/** A scan seen from above: the points that stand clear of the floor, and the fan that its beams found free. */
public final class ScanView implements Sight {
    /** Neighbouring beams that are this many usual steps apart have a blind gap between them. */
    private static final double GAP_STEPS = 3.5;

    private final Pose sensor;
    private final List<Point> obstacles = new ArrayList<>();
    private final List<Point> floor = new ArrayList<>();
    private final double[] bearings;
    private final double[] reaches;
    private final double widestGap;

    /**
     * Projects a scan.
     *
     * @param sensor where the laser is; of the mount, only the height and the tilt are used
     * @param floorHeight a tilted laser's returns below this are the floor
     */
    public ScanView(Scan scan, Pose sensor, Mount mount, double floorHeight) {
        this.sensor = sensor;
        Mount tilt = Mount.above(mount.position().z(), 0).tilted(mount.roll(), mount.pitch());
        double limit = Double.isNaN(scan.rangeLimit())
                ? scan.beams().stream()
                        .filter(Beam::hasReturn)
                        .mapToDouble(Beam::range)
                        .max()
                        .orElse(0)
                : scan.rangeLimit();
        NavigableMap<Double, Double> fan = new TreeMap<>();
        for (Beam beam : scan.beams()) {
            Point3 unit = tilt.toVehicle(Point.polar(1, beam.bearing()));
            double descent = tilt.position().z() - unit.z();
            // Past where it should have met the floor, a beam has found a hole or a mirror, not free space.
            double toFloor = descent > 1e-9 ? tilt.position().z() / descent : Double.POSITIVE_INFINITY;
            double reach = Math.min(beam.hasReturn() ? beam.range() : limit, toFloor);
            fan.merge(unit.plan().angle(), reach * unit.plan().length(), Math::min);
            if (beam.hasReturn()) {
                Point3 hit = tilt.toVehicle(beam.end());
                (descent > 1e-9 && hit.z() < floorHeight ? floor : obstacles).add(sensor.toWorld(hit.plan()));
            }
        }
        bearings = fan.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        reaches = fan.values().stream().mapToDouble(Double::doubleValue).toArray();
        double[] steps = IntStream.range(1, bearings.length)
                .mapToDouble(i -> bearings[i] - bearings[i - 1])
                .sorted()
                .toArray();
        widestGap = steps.length == 0 ? 0 : Math.min(GAP_STEPS * steps[steps.length / 2], Math.PI / 2);
    }

    public List<Point> obstacles() {
        return obstacles;
    }

    /** The returns that the floor filter dropped. */
    public List<Point> floor() {
        return floor;
    }

    /** Whether the beams on both sides of a place reached past it. */
    @Override
    public boolean sees(Point place) {
        if (bearings.length < 2) {
            return false;
        }
        Point local = sensor.toLocal(place);
        int found = Arrays.binarySearch(bearings, local.angle());
        if (found >= 0) {
            return local.length() <= reaches[found];
        }
        int after = (-found - 1) % bearings.length;
        int before = (after + bearings.length - 1) % bearings.length;
        return Angles.positive(bearings[after] - bearings[before]) <= widestGap
                && local.length() <= Math.min(reaches[before], reaches[after]);
    }
}
