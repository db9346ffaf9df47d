package org.sightline.simulator.internal.scenes;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;
import org.sightline.geometry.internal.Polylines;
import org.sightline.model.SnowRoad;
import org.sightline.site.internal.Outlines;

/**
 * A height field, such as a road between snow banks. A hit is found by ray marching, and refined by bisection.
 *
 * @param height gives the ground's height at a place
 * @param top an upper bound on the height
 */
public record GroundScene(ToDoubleFunction<Point> height, double top) implements Scene {
    /** The step of the ray marching, in metres. A beam may pass through a feature that is thinner than this. */
    private static final double STEP = 0.05;

    /** The bisection ends at this step, in metres. */
    private static final double PRECISION = 1e-6;

    /** A level road with snow beside it, as far as the eye sees. */
    public static GroundScene of(SnowRoad road) {
        List<Point> centre = Outlines.of(road);
        double halfWidth = road.getWidth() / 2;
        double snow = road.getSnowHeight();
        return new GroundScene(
                place -> IntStream.range(1, centre.size())
                                .anyMatch(i -> Polylines.distance(place, centre.get(i - 1), centre.get(i)) <= halfWidth)
                        ? 0
                        : snow,
                snow);
    }

    @Override
    public double cast(Point3 origin, Point3 direction, double reach) {
        double above = origin.z() > top ? Scene.toLevel(origin, direction, top) : 0;
        while (above < reach && !isUnder(origin, direction, above + STEP)) {
            above += STEP;
        }
        if (above >= reach) {
            return Double.POSITIVE_INFINITY;
        }
        for (double step = STEP / 2; step > PRECISION; step /= 2) {
            if (!isUnder(origin, direction, above + step)) {
                above += step;
            }
        }
        return above;
    }

    private boolean isUnder(Point3 origin, Point3 direction, double distance) {
        return origin.z() + distance * direction.z()
                <= height.applyAsDouble(origin.plan().plus(direction.plan().times(distance)));
    }
}
