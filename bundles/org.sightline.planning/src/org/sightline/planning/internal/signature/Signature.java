package org.sightline.planning.internal.signature;

import java.util.List;
import java.util.stream.IntStream;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;

/**
 * An edge of the graph: the free space between two forks.
 *
 * @param path along the circles' centres, from the first fork to the second
 * @param sightings how often it was seen
 */
record Signature(SignatureDescriptor shape, List<Point> path, int sightings) {
    /** In metres. Two forks that are nearer to each other are one. */
    static final double SAME_FORK = 0.3;

    /** Older sightings count as no more than so many, so a signature follows a place that changes. */
    private static final int MAX_SIGHTING_WEIGHT = 30;

    Point from() {
        return path.getFirst();
    }

    Point to() {
        return path.getLast();
    }

    Point middle() {
        return path.get(path.size() / 2);
    }

    Signature reversed() {
        return new Signature(shape.reversed(), path.reversed(), sightings);
    }

    Signature moved(Pose frame) {
        return new Signature(shape, path.stream().map(frame::toWorld).toList(), sightings);
    }

    boolean liesAt(Point from, Point to) {
        return from().distance(from) < SAME_FORK && to().distance(to) < SAME_FORK;
    }

    /** The weighted mean of this signature and another sighting of it. */
    Signature joined(Signature other) {
        double share = (double) other.sightings / (Math.min(sightings, MAX_SIGHTING_WEIGHT) + other.sightings);
        Point first = other.from().minus(from()).times(share);
        Point last = other.to().minus(to()).times(share);
        return new Signature(
                shape.mixed(other.shape, share),
                IntStream.range(0, path.size())
                        .mapToObj(i -> path.get(i).plus(first.towards(last, i / (path.size() - 1.0))))
                        .toList(),
                (int) Math.min((long) sightings + other.sightings, Integer.MAX_VALUE));
    }
}
