package org.sightline.mapping.internal;

import java.util.List;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Polylines;
import org.sightline.streams.internal.OdometryTrack;

/** A timed position from a source other than dead reckoning, such as a satellite fix. */
record TimedPosition(double time, Point place) {
    /**
     * The rigid transform that best fits the first metres of a track to the waymarks of the same times. It is the
     * closed-form least-squares solution in the plane (Procrustes alignment without scaling).
     */
    static Pose align(OdometryTrack track, List<TimedPosition> marks, double metres) {
        Point first = track.at(marks.getFirst().time).position();
        long near = marks.stream()
                .takeWhile(mark -> track.at(mark.time).position().distance(first) <= metres)
                .count();
        List<TimedPosition> early = marks.subList(0, (int) Math.min(near + 1, marks.size()));
        List<Point> reckoned =
                early.stream().map(mark -> track.at(mark.time).position()).toList();
        Point from = Polylines.mean(reckoned);
        Point to = Polylines.mean(early.stream().map(TimedPosition::place).toList());
        double dotSum = 0;
        double crossSum = 0;
        for (int i = 0; i < early.size(); i++) {
            dotSum += reckoned.get(i).minus(from).dot(early.get(i).place.minus(to));
            crossSum += reckoned.get(i).minus(from).cross(early.get(i).place.minus(to));
        }
        return new Pose(to, Math.atan2(crossSum, dotSum)).then(new Pose(from.times(-1), 0));
    }
}
