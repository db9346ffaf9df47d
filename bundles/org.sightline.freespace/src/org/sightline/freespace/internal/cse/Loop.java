package org.sightline.freespace.internal.cse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Box;
import org.sightline.geometry.internal.PointIndex;
import org.sightline.geometry.internal.Polylines;
import org.sightline.geometry.internal.Ring;

/** A cycle in the Voronoi graph, where two branches of the expansion meet around a cluster of points. */
public final class Loop {
    private final List<Point> outline;
    private final Box box;
    private final PointIndex points;

    /** The loops that are smaller. */
    private final List<Loop> inner;

    private Optional<Ring> ring = Optional.empty();
    private Optional<List<Point>> cluster = Optional.empty();

    /** Two sectors that rest on the same three points. */
    record Meeting(Sector first, Sector second) {
        /** The centres from where the branches part, along one to where they meet, and back along the other. */
        List<Point> outline() {
            List<Point> out = new ArrayList<>();
            List<Point> back = new ArrayList<>();
            Sector one = first;
            Sector other = second;
            while (one != other) {
                if (one.depth() >= other.depth()) {
                    out.add(one.centre());
                    one = one.parent().orElseThrow();
                } else {
                    back.add(other.centre());
                    other = other.parent().orElseThrow();
                }
            }
            out.add(one.centre());
            Collections.reverse(out);
            out.addAll(back);
            out.add(one.centre());
            return Collections.unmodifiableList(out);
        }
    }

    private Loop(List<Point> outline, PointIndex points, List<Loop> inner) {
        this.outline = outline;
        this.points = points;
        this.inner = inner;
        box = Box.around(outline);
    }

    /**
     * Gives the loops in order of rising area. A cycle that encloses no point of its own, such as one around only the
     * start chord, is left out.
     */
    static List<Loop> of(List<Meeting> meetings, Expander expander, Runnable checkpoint) {
        record Cycle(Chord last, List<Point> outline, double area) {}
        List<Cycle> cycles = new ArrayList<>();
        for (Meeting meeting : meetings) {
            List<Point> outline = meeting.outline();
            cycles.add(new Cycle(meeting.second.chord(), outline, Polylines.area(outline)));
        }
        cycles.sort(Comparator.comparingDouble(Cycle::area));
        Loop[] loops = new Loop[cycles.size()];
        int count = 0;
        for (Cycle cycle : cycles) {
            checkpoint.run();
            Loop loop = new Loop(
                    cycle.outline, expander.points(), Arrays.asList(loops).subList(0, count));
            // As a rule, one end of the chord between the two branches shows that it encloses something.
            if (expander.isMeasured(cycle.last) && (loop.owns(cycle.last.left()) || loop.owns(cycle.last.right()))
                    || !loop.cluster().isEmpty()) {
                loops[count++] = loop;
            }
        }
        return List.of(Arrays.copyOf(loops, count));
    }

    public List<Point> outline() {
        return outline;
    }

    /** The points that this loop and no smaller one encloses. They are found when they are first asked for. */
    public synchronized List<Point> cluster() {
        if (cluster.isEmpty()) {
            Ring own = ring();
            List<Ring> near = inner.stream()
                    .filter(other -> other.box.isNear(box, 0))
                    .map(Loop::ring)
                    .toList()
                    .reversed();
            cluster = Optional.of(points.within(
                    box, point -> own.encloses(point) && near.stream().noneMatch(other -> other.encloses(point))));
        }
        return cluster.orElseThrow();
    }

    private boolean owns(Point point) {
        for (Loop other : inner) {
            if (other.encloses(point)) {
                return false;
            }
        }
        return encloses(point);
    }

    private boolean encloses(Point point) {
        return box.contains(point) && Polylines.encloses(outline, point);
    }

    private synchronized Ring ring() {
        ring = ring.or(() -> Optional.of(new Ring(outline)));
        return ring.orElseThrow();
    }
}
