package org.sightline.freespace.internal.cse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.sightline.freespace.internal.cse.Sector.Kind;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Box;
import org.sightline.geometry.internal.PointIndex;
import org.sightline.geometry.internal.Polylines;

/**
 * The whole tree of sectors that a vehicle can reach, each by its shortest centre path.
 *
 * @param sectors every parent before its children
 * @param deadEnds the sectors that no passable chord leads out of
 */
public record Expansion(List<Sector> sectors, List<Sector> frontiers, List<Sector> deadEnds, List<Loop> loops) {
    /** Two branches that meet in one circle, and the points that this loop and no smaller one encloses. */
    public record Loop(List<Point> outline, List<Point> cluster) {}

    /** Expands until nothing is left. The checkpoint is called often, and may throw to cancel. */
    public static Expansion of(Expander expander, Runnable checkpoint) {
        List<Sector> sectors = new ArrayList<>();
        List<Sector> frontiers = new ArrayList<>();
        List<Sector> deadEnds = new ArrayList<>();
        List<List<Point>> cycles = new ArrayList<>();
        Map<Set<Point>, Sector> reached = new HashMap<>();
        // Behind the start, branches that went round either end of the start chord can reach the same leaf.
        Set<Chord> crossed = new HashSet<>();
        Set<Set<Point>> closed = new HashSet<>();
        Queue<Sector> waiting = new PriorityQueue<>(Comparator.comparingDouble(Sector::travel));
        waiting.add(expander.start());
        while (!waiting.isEmpty()) {
            checkpoint.run();
            Sector sector = waiting.remove();
            if (sector.exits().isEmpty() && !crossed.add(sector.chord())) {
                continue;
            }
            if (sector.kind() == Kind.FRONTIER) {
                frontiers.add(sector);
            } else if (sector.kind() == Kind.BOUNDED && reached.containsKey(sector.triangle())) {
                // Two branches that meet cross the chord between them from both sides. Once is enough.
                if (closed.add(Set.of(sector.chord().left(), sector.chord().right()))) {
                    cycles.add(cycle(reached.get(sector.triangle()), sector));
                }
            } else {
                sectors.add(sector);
                if (sector.kind() == Kind.BOUNDED) {
                    reached.put(sector.triangle(), sector);
                }
                List<Sector> next = expander.expand(sector);
                if (next.isEmpty() && sector.kind() != Kind.UNBOUNDED) {
                    deadEnds.add(sector);
                }
                waiting.addAll(next);
            }
        }
        return new Expansion(sectors, frontiers, deadEnds, loops(cycles, expander.points(), checkpoint));
    }

    /** The centres from where two branches part, along one to where they meet, and back along the other. */
    private static List<Point> cycle(Sector one, Sector other) {
        List<Sector> out = one.lineage();
        List<Sector> back = other.lineage();
        int shared = 0;
        while (shared < Math.min(out.size(), back.size()) && out.get(shared) == back.get(shared)) {
            shared++;
        }
        return Stream.concat(
                        out.subList(shared - 1, out.size()).stream(),
                        back.subList(shared - 1, back.size()).reversed().stream())
                .map(Sector::centre)
                .toList();
    }

    private static List<Loop> loops(List<List<Point>> cycles, PointIndex points, Runnable checkpoint) {
        List<Map.Entry<List<Point>, Double>> byArea = new ArrayList<>();
        cycles.forEach(cycle -> byArea.add(Map.entry(cycle, Polylines.area(cycle))));
        byArea.sort(Map.Entry.comparingByValue());
        List<Loop> loops = new ArrayList<>();
        Set<Point> taken = new HashSet<>();
        for (Map.Entry<List<Point>, Double> entry : byArea) {
            checkpoint.run();
            List<Point> cycle = entry.getKey();
            List<Point> cluster = points.within(Box.around(cycle)).stream()
                    .filter(point -> !taken.contains(point) && Polylines.encloses(cycle, point))
                    .toList();
            // A cycle around nothing but the made-up start chord is no loop.
            if (!cluster.isEmpty()) {
                taken.addAll(cluster);
                loops.add(new Loop(cycle, cluster));
            }
        }
        return loops;
    }
}
