package org.sightline.safety.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sightline.core.control.DriveCommand;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Box;

/** The obstacles around a vehicle, in its own frame, for asking where it can move. */
public final class Surroundings {
    private final Chassis chassis;
    /** For each point: x, y, and how near the outline may come. */
    private final double[] points;

    /** A point that lies within the margin already may stay as near as it is, but come no nearer. */
    public Surroundings(Chassis chassis, List<Point> obstacles, Pose vehicle, double margin) {
        this(chassis, inFrameOf(vehicle, obstacles.stream().map(place -> new Obstacle(place, 0))), margin);
    }

    private Surroundings(Chassis chassis, List<Obstacle> local, double margin) {
        this.chassis = chassis;
        points = new double[3 * local.size()];
        for (int i = 0; i < local.size(); i++) {
            Point place = local.get(i).place();
            double drift = local.get(i).drift();
            points[3 * i] = place.x();
            points[3 * i + 1] = place.y();
            points[3 * i + 2] = Math.min(
                    Math.sqrt(margin * margin + drift * drift), chassis.clearance(place.x(), place.y()) - 1e-6);
        }
    }

    /** Each obstacle's margin grows by its drift. The two are for independent errors, so their squares add. */
    static Surroundings of(Chassis chassis, List<Obstacle> obstacles, Pose vehicle, double margin) {
        return new Surroundings(
                chassis,
                inFrameOf(vehicle, obstacles.stream()).stream()
                        .flatMap(obstacle -> alongOutline(obstacle, chassis))
                        .toList(),
                margin);
    }

    /** Whether there is room after a move. */
    public boolean allows(Pose move) {
        return room(move, 0) >= 0;
    }

    /** How much more than the margin is left after a move. The search ends at the first point with less than enough. */
    public double room(Pose move, double enough) {
        double cos = Math.cos(move.heading());
        double sin = Math.sin(move.heading());
        double room = Double.POSITIVE_INFINITY;
        for (int i = 0; i < points.length && room >= enough; i += 3) {
            double x = points[i] - move.x();
            double y = points[i + 1] - move.y();
            room = Math.min(room, chassis.clearance(cos * x + sin * y, cos * y - sin * x) - points[i + 2]);
        }
        return room;
    }

    /** Whether there is room all along an arc from a move, tried at every few centimetres that a corner travels. */
    public boolean allows(Pose from, DriveCommand command, double seconds, double spacing) {
        int steps = (int) Math.ceil(chassis.cornerSpeed(command) * seconds / spacing);
        return IntStream.rangeClosed(1, steps)
                .allMatch(step -> allows(from.then(Chassis.arc(command, seconds * step / steps))));
    }

    /** The same along several arcs in turn. */
    boolean allows(List<Momentum.Leg> legs, double spacing) {
        Pose pose = Pose.ORIGIN;
        for (int i = 0; i < legs.size() && points.length > 0; i++) {
            Momentum.Leg leg = legs.get(i);
            if (!allows(pose, leg.velocity(), leg.seconds(), spacing)) {
                return false;
            }
            pose = pose.then(Chassis.arc(leg.velocity(), leg.seconds()));
        }
        return true;
    }

    private static List<Obstacle> inFrameOf(Pose vehicle, Stream<Obstacle> obstacles) {
        Point ahead = Point.polar(1, vehicle.heading());
        return obstacles
                .map(obstacle -> {
                    Point offset = obstacle.place().minus(vehicle.position());
                    return new Obstacle(new Point(offset.dot(ahead), ahead.cross(offset)), obstacle.drift());
                })
                .toList();
    }

    /**
     * What may have drifted as far as the outline may lie anywhere along a stretch of it. Moving away from its middle
     * is then not enough, so the ends of that stretch count too.
     */
    private static Stream<Obstacle> alongOutline(Obstacle obstacle, Chassis chassis) {
        Point place = obstacle.place();
        double drift = obstacle.drift();
        if (drift == 0 || drift < chassis.clearance(place.x(), place.y())) {
            return Stream.of(obstacle);
        }
        Box body = chassis.footprint();
        boolean isBeside =
                Math.abs(place.y()) - body.maxY() > Math.max(body.minX() - place.x(), place.x() - body.maxX());
        return Stream.concat(
                Stream.of(obstacle),
                Stream.of(-drift, drift)
                        .map(shift -> isBeside
                                ? new Point(
                                        Math.clamp(place.x() + shift, body.minX(), body.maxX()),
                                        Math.copySign(body.maxY(), place.y()))
                                : new Point(
                                        place.x() < body.middle().x() ? body.minX() : body.maxX(),
                                        Math.clamp(place.y() + shift, body.minY(), body.maxY())))
                        .map(end -> new Obstacle(end, 0)));
    }
}
