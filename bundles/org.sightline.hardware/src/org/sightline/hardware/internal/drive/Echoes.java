package org.sightline.hardware.internal.drive;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sightline.core.stream.Echo;
import org.sightline.geometry.Point;

/**
 * What each sonar and bumper heard last, in the vehicle's frame. A range says too little of a place to be remembered.
 */
final class Echoes {
    /** In seconds. A bumper says nothing when it is let go. */
    private static final double TOUCH_LASTS = 0.25;

    private final Map<String, Heard> latest = new HashMap<>();

    private record Heard(Echo echo, double time) {}

    void add(Echo echo, double now) {
        latest.put(echo.sensor(), new Heard(echo, now));
    }

    void clear() {
        latest.clear();
    }

    /** The middle and the ends of each arc on which something lies. */
    List<Point> points(double now) {
        return latest.values().stream()
                .filter(heard -> !heard.echo.isTouch() || now - heard.time < TOUCH_LASTS)
                .map(Heard::echo)
                .filter(echo -> Double.isFinite(echo.range()))
                .flatMap(echo -> Stream.of(-0.5, 0.0, 0.5)
                        .map(side -> echo.mount()
                                .orElseThrow()
                                .toVehicle(Point.polar(echo.range(), side * echo.fieldOfView()))
                                .plan()))
                .toList();
    }
}
