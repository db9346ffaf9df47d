package org.sightline.hardware.internal.drive;

import java.util.List;
import java.util.stream.IntStream;
import org.sightline.core.control.DriveCommand;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;

/** The obstacles around a vehicle, in its own frame, for asking where it can move. */
public final class Surroundings {
    private final Chassis chassis;
    /** For each point: x, y, and how near the outline may come. */
    private final double[] points;

    /** A point that lies within the margin already may stay as near as it is, but come no nearer. */
    public Surroundings(Chassis chassis, List<Point> obstacles, Pose vehicle, double margin) {
        this.chassis = chassis;
        points = new double[3 * obstacles.size()];
        Point ahead = Point.polar(1, vehicle.heading());
        for (int i = 0; i < obstacles.size(); i++) {
            Point offset = obstacles.get(i).minus(vehicle.position());
            points[3 * i] = offset.dot(ahead);
            points[3 * i + 1] = ahead.cross(offset);
            points[3 * i + 2] = Math.min(margin, chassis.clearance(points[3 * i], points[3 * i + 1]) - 1e-6);
        }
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
        int steps = (int) Math.ceil(
                (Math.abs(command.speed()) + Math.abs(command.yawRate()) * chassis.radius()) * seconds / spacing);
        return IntStream.rangeClosed(1, steps)
                .allMatch(step -> allows(from.then(Chassis.arc(command, seconds * step / steps))));
    }
}
