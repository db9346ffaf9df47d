package org.sightline.mapping.internal;

import java.util.List;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Polylines;
import org.sightline.streams.internal.OdometryTrack;

/** Where something other than dead reckoning puts the vehicle at a time. */
record Waymark(double time, Point place) {
    /** The frame in which the first metres of a track best fit the waymarks of the same times. */
    static Pose align(OdometryTrack track, List<Waymark> marks, double metres) {
        Point first = track.at(marks.getFirst().time).position();
        long near = marks.stream()
                .takeWhile(mark -> track.at(mark.time).position().distance(first) <= metres)
                .count();
        List<Waymark> early = marks.subList(0, (int) Math.min(near + 1, marks.size()));
        List<Point> reckoned =
                early.stream().map(mark -> track.at(mark.time).position()).toList();
        Point from = Polylines.mean(reckoned);
        Point to = Polylines.mean(early.stream().map(Waymark::place).toList());
        double along = 0;
        double across = 0;
        for (int i = 0; i < early.size(); i++) {
            along += reckoned.get(i).minus(from).dot(early.get(i).place.minus(to));
            across += reckoned.get(i).minus(from).cross(early.get(i).place.minus(to));
        }
        return new Pose(to, Math.atan2(across, along)).then(new Pose(from.times(-1), 0));
    }
}
