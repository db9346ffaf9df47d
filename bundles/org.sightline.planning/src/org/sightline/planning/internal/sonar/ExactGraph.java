package org.sightline.planning.internal.sonar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sightline.freespace.internal.cse.Chord;
import org.sightline.freespace.internal.cse.Expander;
import org.sightline.freespace.internal.cse.Expansion;
import org.sightline.freespace.internal.cse.Sector;
import org.sightline.freespace.internal.cse.SeenArea;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.PointIndex;
import org.sightline.geometry.internal.Polylines;
import org.sightline.streams.internal.scans.ThinnedPoints;

/**
 * The Voronoi graph of a site's walls, from points on them a centimetre or so apart, as far as a disc can reach.
 *
 * @param clear the middles of the pieces whose two obstacles lie far enough apart in direction to be told apart
 */
record ExactGraph(List<List<Point>> edges, List<Point> meetPoints, List<Point> clear) {
    static final double SPACING = 0.02;

    /** Shorter chords join two points of one wall. */
    private static final double MIN_CHORD = 0.25;

    private static final double SAMPLE_SPACING = 0.05;

    static ExactGraph of(PointIndex walls, Pose start, EdgeTracer.Ring ring, Runnable checkpoint) {
        Expander.Settings paper = Expander.Settings.DEFAULT;
        Expander first = new Expander(
                walls,
                SeenArea.EVERYTHING,
                new Expander.Settings(MIN_CHORD, 0, paper.startAngle(), ring.maxClearance()),
                start);
        ExactGraph graph = new ExactGraph(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Expansion.of(first, checkpoint).sectors().stream()
                .filter(sector -> sector.kind() == Sector.Kind.BOUNDED
                        && first.isMeasured(sector.chord())
                        && sector.circle().radius() >= ring.minClearance())
                .findFirst()
                .ifPresent(sector -> graph.grow(first.around(sector), ring, checkpoint));
        return graph;
    }

    private void grow(Expander expander, EdgeTracer.Ring ring, Runnable checkpoint) {
        Set<Set<Point>> crossed = new HashSet<>();
        Deque<Sector> queue = new ArrayDeque<>(List.of(expander.start()));
        while (!queue.isEmpty()) {
            checkpoint.run();
            Sector sector = queue.remove();
            List<Sector> next = expander.expand(sector).stream()
                    .filter(each -> each.chord().length() >= MIN_CHORD)
                    .toList();
            if (next.size() + sector.parent().stream().count() > 2) {
                meetPoints.add(sector.centre());
            }
            for (Sector child : next) {
                if (crossed.add(Set.of(child.chord().left(), child.chord().right()))
                        && addEdge(sector.centre(), child, ring)) {
                    queue.add(child);
                }
            }
        }
    }

    /** Adds an edge as far as its clearance is within the ring's limits, and returns whether that is all of it. */
    private boolean addEdge(Point from, Sector to, EdgeTracer.Ring ring) {
        Chord chord = to.chord();
        List<Point> all = Polylines.sample(List.of(from, to.centre()), SAMPLE_SPACING);
        List<Point> passable = all.stream()
                .takeWhile(place -> place.distance(chord.left()) >= ring.minClearance() - SAMPLE_SPACING
                        && place.distance(chord.left()) <= ring.maxClearance())
                .toList();
        if (passable.size() > 1) {
            edges.add(passable);
            passable.stream()
                    .filter(place -> Contact.remembered(chord.left()).angleTo(Contact.remembered(chord.right()), place)
                            > ring.resolution() + ring.cone())
                    .forEach(clear::add);
        }
        return passable.size() == all.size();
    }

    /** The share of the graph's clear part that lies near some edges. */
    double coveredBy(List<Point> traced, double near) {
        PointIndex index = new PointIndex(traced);
        ThinnedPoints<Point> even = ThinnedPoints.plain();
        clear.forEach(even::add);
        return even.points().stream()
                .mapToInt(place -> index.clearance(place) <= near ? 1 : 0)
                .average()
                .orElse(Double.NaN);
    }
}
