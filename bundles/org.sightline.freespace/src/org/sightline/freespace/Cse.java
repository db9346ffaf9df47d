package org.sightline.freespace;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.sightline.core.InputException;
import org.sightline.core.internal.Require;
import org.sightline.core.stream.Scan;
import org.sightline.freespace.internal.cse.Choice;
import org.sightline.freespace.internal.cse.Expander;
import org.sightline.freespace.internal.cse.FreeSpace;
import org.sightline.freespace.internal.cse.ScanView;
import org.sightline.freespace.internal.cse.Sector;
import org.sightline.freespace.internal.cse.SectorPath;
import org.sightline.freespace.internal.cse.SeenArea;
import org.sightline.geometry.Circle;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.PointIndex;
import org.sightline.streams.internal.scans.LaserPose;

/**
 * Circle sector expansion: the free space that a vehicle can reach among points, as empty circles, with a path through
 * it. It gives the numbers of the analysis {@code cse}, in metres and radians.
 *
 * <p>An instance does not change, and serves any thread: each {@code with} method gives another. For n points, an
 * expansion takes O(n log n) as a rule. A value that is out of range or not finite is refused with an {@link
 * IllegalArgumentException}.
 */
public final class Cse {
    /** The height of a laser that has none of its own, which is that of the paper's wheelchair. */
    private static final double HEIGHT = 0.75;

    private static final double LOWEST = 0.01;

    private final Expander.Settings settings;
    private final Choice choice;
    private final Optional<Point> target;
    private final double floor;

    /** Which way the path takes at a fork. */
    public enum Fork {
        LEFT,
        RIGHT,
        /** Where the narrowest gap just ahead is the wider. */
        WIDEST
    }

    /** Why the path goes no further. */
    public enum End {
        /** No gap ahead is wide enough. */
        DEAD_END,
        /** The scan shows nothing of what lies ahead. */
        FRONTIER,
        /** No point lies ahead. */
        UNBOUNDED,
        /** It has come round to itself. */
        LOOP,
        /** The target lies in the free space, and the path is as near to it as there is room. */
        TARGET
    }

    /**
     * The free space from one start, in the frame in which the start is given.
     *
     * @param circles all that can be reached, the one around the start first
     * @param path the centres of the circles along the chosen way, from the start
     * @param leftMargin for each point of the path, how far to the left the vehicle may go
     * @param rightMargin the same to the right
     * @param length of the path
     * @param clearance from the path to the nearest point, or NaN where there are no points
     */
    public record Space(
            List<Circle> circles,
            List<Point> path,
            List<Point> leftMargin,
            List<Point> rightMargin,
            double length,
            double clearance,
            End end) {
        public Space {
            circles = List.copyOf(circles);
            path = List.copyOf(path);
            leftMargin = List.copyOf(leftMargin);
            rightMargin = List.copyOf(rightMargin);
        }
    }

    /** With the defaults of the analysis. */
    public Cse() {
        this(Expander.Settings.DEFAULT, Choice.WIDEST, Optional.empty(), 0.1);
    }

    private Cse(Expander.Settings settings, Choice choice, Optional<Point> target, double floor) {
        this.settings = settings;
        this.choice = choice;
        this.target = target;
        this.floor = floor;
    }

    /** The narrowest gap that the vehicle passes, from 0.01 to 100 m. The default is 0.8 m. */
    public Cse withThreshold(double width) {
        return with(Require.within("threshold", width, 0.01, 100, "m"), settings.margin());
    }

    /** The distance that the two margins keep from the points, up to 100 m. The default is 0.4 m. */
    public Cse withMargin(double distance) {
        return with(settings.threshold(), Require.within("margin", distance, 0, 100, "m"));
    }

    /** The way to take where there is no target. The default is the widest. */
    public Cse withChoice(Fork fork) {
        Choice chosen = switch (fork) {
            case LEFT -> Choice.LEFT;
            case RIGHT -> Choice.RIGHT;
            case WIDEST -> Choice.WIDEST;
        };
        return new Cse(settings, chosen, target, floor);
    }

    /** A place that the path makes for, in the frame of the result. By default there is none. */
    public Cse withTarget(Point place) {
        return new Cse(settings, choice, Optional.of(Require.place("target", place)), floor);
    }

    /** The height, up to 10 m, below which a tilted laser's returns are the floor. The default is 0.1 m. */
    public Cse withFloor(double height) {
        return new Cse(settings, choice, target, Require.within("floor's height", height, 0, 10, "m"));
    }

    /**
     * Expands among points, in their frame. All space between them counts as free.
     *
     * @throws InputException where the start lies within a millimetre of a point
     */
    public Space expand(Collection<Point> points, Pose start) throws InputException {
        points.forEach(point -> Require.place("point", point));
        return expand(List.copyOf(points), SeenArea.EVERYTHING, start);
    }

    /** As {@link #expand(Collection, Pose)}, for points that are given by their coordinates. */
    public Space expand(double[] x, double[] y, Pose start) throws InputException {
        return expand(Require.points(x, y), start);
    }

    /**
     * Expands from the laser, as far as its beams found free space. The result is in the frame of the scan's pose, or
     * without one in the vehicle's. The laser is level and 0.75 m up, unless {@link Scan#mount} says otherwise.
     *
     * @throws InputException where a return lies within a millimetre of the laser
     */
    public Space expand(Scan scan) throws InputException {
        List<Scan.Beam> beams = scan.beams();
        beams.forEach(beam -> Require.finite("bearing", beam.bearing()));
        Mount mount = scan.mount().orElse(Mount.above(HEIGHT, 0));
        Point3 place = mount.position();
        Require.finite("mount's height and tilt", place.z() + mount.roll() + mount.pitch());
        // A base frame that lies at the laser's own height says nothing of the ground.
        if (place.z() < LOWEST) {
            mount = new Mount(new Point3(place.x(), place.y(), HEIGHT), mount.roll(), mount.pitch(), mount.yaw());
        }
        Pose laser = LaserPose.of(scan).sensor();
        ScanView view = new ScanView(scan, Require.pose("laser", laser), mount, floor);
        // A scanner that sees all around may be mounted any way round, so the start faces as the vehicle does.
        boolean seesAround =
                !beams.isEmpty() && beams.getLast().bearing() - beams.getFirst().bearing() > Math.toRadians(340);
        return expand(view.obstacles(), view, seesAround ? laser.then(new Pose(0, 0, -mount.yaw())) : laser);
    }

    private Cse with(double threshold, double margin) {
        return new Cse(
                new Expander.Settings(threshold, margin, settings.startAngle(), settings.defaultRadius()),
                choice,
                target,
                floor);
    }

    private Space expand(List<Point> points, SeenArea sight, Pose start) throws InputException {
        PointIndex index = new PointIndex(points);
        if (!Expander.canStart(index, Require.pose("start", start).position())) {
            throw new InputException("a point within a millimetre of the start leaves no room for a circle");
        }
        FreeSpace space = FreeSpace.of(new Expander(index, sight, settings, start), choice, target, () -> {});
        SectorPath way = space.way();
        double clearance = way.clearance(index);
        End end = switch (way.end()) {
            case DEAD_END -> End.DEAD_END;
            case FRONTIER -> End.FRONTIER;
            case UNBOUNDED -> End.UNBOUNDED;
            case LOOP -> End.LOOP;
            case TARGET -> End.TARGET;
        };
        return new Space(
                space.expansion().sectors().stream().map(Sector::circle).toList(),
                way.centres(),
                way.leftMargin(settings.margin()),
                way.rightMargin(settings.margin()),
                way.sectors().getLast().travel(),
                Double.isFinite(clearance) ? clearance : Double.NaN,
                end);
    }
}
