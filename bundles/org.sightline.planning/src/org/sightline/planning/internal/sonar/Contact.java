package org.sightline.planning.internal.sonar;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sightline.core.stream.Echo;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Angles;
import org.sightline.streams.internal.scans.LaserPose;

/**
 * The nearest point of an obstacle: a local minimum of the ring's ranges, or a corner that is remembered.
 *
 * @param sonar the position of the sonar that hears it; empty for a remembered corner
 */
record Contact(Point place, Optional<Point> sonar) {
    /** Two minima with a smaller rise between them, in metres, are taken for one minimum and noise. */
    private static final double PROMINENCE = 0.04;

    static Contact remembered(Point place) {
        return new Contact(place, Optional.empty());
    }

    /**
     * The local minima of the ring's ranges. Each is placed on its sonar's axis, so its distance is accurate, but its
     * direction is off by up to half a cone.
     */
    static List<Contact> minima(Pose vehicle, Collection<Echo> echoes) {
        List<Echo> ring = echoes.stream()
                .sorted(Comparator.comparingDouble(
                        echo -> Angles.positive(echo.mount().orElseThrow().yaw())))
                .toList();
        int count = ring.size();
        return IntStream.range(0, count)
                .filter(i -> rises(ring, i, 1) && rises(ring, i, count - 1))
                .mapToObj(i -> {
                    Pose sonar =
                            vehicle.then(LaserPose.onVehicle(ring.get(i).mount().orElseThrow()));
                    return new Contact(sonar.toWorld(new Point(ring.get(i).range(), 0)), Optional.of(sonar.position()));
                })
                .toList();
    }

    /** Whether the ranges rise clearly from one, going one way round, before any is shorter. */
    private static boolean rises(List<Echo> ring, int from, int step) {
        double range = ring.get(from).range();
        return IntStream.range(1, ring.size())
                        .mapToDouble(
                                i -> ring.get((from + i * step) % ring.size()).range())
                        .filter(other -> other < range || other > range + PROMINENCE)
                        .findFirst()
                        .orElse(0)
                > range;
    }

    boolean isHeard() {
        return sonar.isPresent();
    }

    double distance(Point from) {
        return place.distance(from);
    }

    /** The unit vector to it: the paper's negated gradient. */
    Point direction(Point from) {
        return place.minus(from).times(1 / distance(from));
    }

    double angleTo(Contact other, Point from) {
        return Math.abs(
                Angles.wrap(place.minus(from).angle() - other.place.minus(from).angle()));
    }
}
