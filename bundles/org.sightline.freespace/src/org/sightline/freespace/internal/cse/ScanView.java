package org.sightline.freespace.internal.cse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sightline.core.stream.Scan;
import org.sightline.core.stream.Scan.Beam;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Angles;
import org.sightline.geometry.internal.ScanPlane;

/** A scan seen from above: the points that stand clear of the floor, and the fan that its beams found free. */
public final class ScanView implements SeenArea {
    /** Neighbouring beams that are this many usual steps apart have a blind gap between them. */
    private static final double GAP_STEPS = 3.5;

    /** A place that lies so near to a beam's direction is on that beam. */
    private static final double ROUNDING = 1e-15;

    private final Point sensor;
    private final Point ahead;
    private final List<Point> obstacles;
    private final List<Point> floor = new ArrayList<>();
    private final List<Ray> fan;
    private final double[] pseudoAngles;
    private final double widestGap;

    /**
     * A beam seen from above.
     *
     * @param pseudoAngle a sort key that rises with the bearing, and is cheaper than an arc tangent
     */
    private record Ray(double pseudoAngle, double bearing, double reach) {}

    /**
     * Projects a scan.
     *
     * @param sensor where the laser is; of the mount, only the height and the tilt are used
     * @param floorHeight a tilted laser's returns below this are the floor
     */
    public ScanView(Scan scan, Pose sensor, Mount mount, double floorHeight) {
        this.sensor = sensor.position();
        ahead = Point.polar(1, sensor.heading());
        ScanPlane plane = ScanPlane.of(Mount.above(mount.position().z(), 0).tilted(mount.roll(), mount.pitch()));
        boolean isLevel = mount.roll() == 0 && mount.pitch() == 0;
        double limit = Double.isNaN(scan.rangeLimit()) ? farthest(scan) : scan.rangeLimit();
        List<Ray> rays = new ArrayList<>(scan.beams().size());
        obstacles = new ArrayList<>(scan.beams().size());
        for (Beam beam : scan.beams()) {
            Point unit = Point.polar(1, beam.bearing());
            Point plan = plane.place(unit);
            double toFloor = plane.toFloor(unit);
            double reach = Math.min(beam.hasReturn() ? beam.range() : limit, toFloor);
            rays.add(new Ray(pseudoAngle(plan), isLevel ? beam.bearing() : plan.angle(), reach * plan.length()));
            if (beam.hasReturn()) {
                Point end = unit.times(beam.range());
                boolean isFloor = toFloor < Double.POSITIVE_INFINITY && plane.height(end) < floorHeight;
                (isFloor ? floor : obstacles).add(toWorld(plane.place(end)));
            }
        }
        fan = merged(rays);
        pseudoAngles = new double[fan.size()];
        Arrays.setAll(pseudoAngles, i -> fan.get(i).pseudoAngle);
        double[] steps = new double[Math.max(fan.size() - 1, 0)];
        Arrays.setAll(steps, i -> fan.get(i + 1).bearing - fan.get(i).bearing);
        Arrays.sort(steps);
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
        if (pseudoAngles.length < 2) {
            return false;
        }
        Point offset = place.minus(sensor);
        Point local = new Point(ahead.dot(offset), ahead.cross(offset));
        double pseudoAngle = pseudoAngle(local.equals(Point.ORIGIN) ? new Point(1, 0) : local);
        int found = Arrays.binarySearch(pseudoAngles, pseudoAngle - ROUNDING);
        int next = found >= 0 ? found : -found - 1;
        Ray after = fan.get(next < pseudoAngles.length ? next : 0);
        if (Math.abs(after.pseudoAngle - pseudoAngle) <= ROUNDING) {
            return local.length() <= after.reach;
        }
        Ray before = fan.get((next > 0 ? next : pseudoAngles.length) - 1);
        return Angles.positive(after.bearing - before.bearing) <= widestGap
                && local.length() <= Math.min(before.reach, after.reach);
    }

    private Point toWorld(Point local) {
        return new Point(
                sensor.x() + ahead.x() * local.x() - ahead.y() * local.y(),
                sensor.y() + ahead.y() * local.x() + ahead.x() * local.y());
    }

    private static double pseudoAngle(Point direction) {
        return Angles.onDiamond(-direction.x(), -direction.y());
    }

    private static double farthest(Scan scan) {
        return scan.beams().stream()
                .filter(Beam::hasReturn)
                .mapToDouble(Beam::range)
                .max()
                .orElse(0);
    }

    /** Sorts the rays by direction, and keeps only the shortest where several share one. */
    private static List<Ray> merged(List<Ray> rays) {
        rays.sort((one, other) -> Double.compare(one.pseudoAngle, other.pseudoAngle));
        List<Ray> fan = new ArrayList<>(rays.size());
        for (Ray ray : rays) {
            if (fan.isEmpty() || fan.getLast().pseudoAngle != ray.pseudoAngle) {
                fan.add(ray);
            } else if (ray.reach < fan.getLast().reach) {
                fan.set(fan.size() - 1, ray);
            }
        }
        return fan;
    }
}
