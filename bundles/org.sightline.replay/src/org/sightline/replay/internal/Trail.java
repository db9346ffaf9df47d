package org.sightline.replay.internal;

import java.util.ArrayList;
import java.util.List;
import org.sightline.core.stream.Odometry;
import org.sightline.geometry.Point;

/** A track of poses in bounded memory. When it is full, it is thinned out to a wider spacing. */
final class Trail {
    private static final int MAX_POSES = 10_000;

    private List<Odometry> poses = new ArrayList<>();
    private double spacing = 0.02;

    /** Adds a pose, whose time counts from the start of the stream. */
    void add(Odometry pose) {
        if (poses.isEmpty()
                || poses.getLast().pose().position().distance(pose.pose().position()) >= spacing) {
            poses.add(pose);
        }
        if (poses.size() > MAX_POSES) {
            List<Odometry> all = poses;
            poses = new ArrayList<>();
            spacing *= 1.5;
            all.forEach(this::add);
        }
    }

    boolean isEmpty() {
        return poses.isEmpty();
    }

    List<Point> between(double from, double to) {
        return poses.stream()
                .filter(each -> each.time() >= from && each.time() <= to)
                .map(each -> each.pose().position())
                .toList();
    }
}
