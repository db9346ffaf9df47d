package org.sightline.safety.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.sightline.core.stream.Echo;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Angles;

/**
 * What each sonar and bumper heard last. A range says too little of a place to be remembered for long, but a sonar
 * that falls silent just after a near echo may have come too near, which JSON sends like no echo.
 */
final class Echoes {
    /** In seconds. A bumper says nothing when it is let go. */
    private static final double TOUCH_LASTS = 0.25;
    /** In metres. Few sonars have a longer minimum range. */
    private static final double NEAR = 0.5;
    /** In metres. A sensor that looks down for cliffs hears the floor. */
    private static final double FLOOR = 0.02;

    private static final double LEVEL = Math.toRadians(15);

    private final Map<String, Heard> latest = new HashMap<>();

    private record Heard(Echo echo, Pose vehicle, double time) {
        boolean hasLapsed(double now) {
            return echo.isTouch() && now - time > TOUCH_LASTS;
        }

        boolean isNear(Pose now) {
            return echo.range() + vehicle.position().distance(now.position()) < 2 * NEAR && echo.range() < NEAR;
        }

        /** The middle and the ends of the arc on which something lies. */
        Stream<Obstacle> obstacles() {
            return echo.mount().stream()
                    .filter(_ -> Double.isFinite(echo.range()))
                    .flatMap(mount -> Stream.of(-0.5, 0.0, 0.5)
                            .map(side -> mount.toVehicle(Point.polar(echo.range(), side * echo.fieldOfView())))
                            .filter(place -> place.z()
                                    >= Math.min(FLOOR, mount.position().z() - FLOOR)))
                    .map(place -> new Obstacle(vehicle.toWorld(place.plan()), 0));
        }
    }

    void add(Echo echo, Pose vehicle, double now) {
        latest.merge(echo.sensor(), new Heard(echo, vehicle, now), (before, next) -> {
            boolean mayBeTooNear = !Double.isFinite(echo.range()) && before.isNear(vehicle);
            return mayBeTooNear && !before.echo.isTouch() ? new Heard(before.echo, before.vehicle, now) : next;
        });
    }

    Stream<Obstacle> obstacles(double now) {
        return latest.values().stream().filter(heard -> !heard.hasLapsed(now)).flatMap(Heard::obstacles);
    }

    /** Whether a bumper is pressed whose place on the vehicle is not known. */
    boolean isTouchedSomewhere(double now) {
        return latest.values().stream()
                .anyMatch(heard -> heard.echo.isTouch() && heard.echo.mount().isEmpty() && !heard.hasLapsed(now));
    }

    /** Whether a sonar that still reports is about level, and faces within 45° of a direction on the vehicle. */
    boolean watch(double direction, double now) {
        return latest.values().stream()
                .filter(heard -> !heard.echo.isTouch() && now - heard.time <= Heartbeats.LONGEST)
                .flatMap(heard -> heard.echo.mount().stream())
                .filter(mount -> Math.abs(mount.pitch()) <= LEVEL)
                .anyMatch(mount -> Math.abs(Angles.wrap(mount.yaw() - direction)) <= Math.PI / 4);
    }
}
