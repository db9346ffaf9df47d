package org.sightline.freespace.internal.cse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.sightline.freespace.internal.cse.Sector.Kind;
import org.sightline.geometry.Point;

/**
 * The whole tree of sectors that a vehicle can reach. It is the shortest-path tree of Dijkstra's algorithm on the
 * Voronoi graph, whose vertices {@link Expander} generates as they are needed.
 *
 * @param sectors every parent before its children
 * @param deadEnds the sectors that no passable chord leads out of
 */
public record Expansion(List<Sector> sectors, List<Sector> frontiers, List<Sector> deadEnds, List<Loop> loops) {
    /** Expands until nothing is left. The checkpoint is called often, and may throw to cancel. */
    public static Expansion of(Expander expander, Runnable checkpoint) {
        List<Sector> sectors = new ArrayList<>(128);
        List<Sector> frontiers = new ArrayList<>();
        List<Sector> deadEnds = new ArrayList<>();
        List<Loop.Meeting> meetings = new ArrayList<>();
        Triangles reached = new Triangles(128);
        // Behind the start, branches that went round either end of the start chord can reach the same leaf.
        Set<Chord> crossed = new HashSet<>();
        Set<Set<Point>> meetingChords = new HashSet<>();
        Queue<Sector> open = new PriorityQueue<>((one, other) -> Double.compare(one.travel(), other.travel()));
        open.add(expander.start());
        while (!open.isEmpty()) {
            checkpoint.run();
            Sector sector = open.remove();
            if (sector.kind() != Kind.BOUNDED && sector.kind() != Kind.START && !crossed.add(sector.chord())) {
                continue;
            }
            Sector first = sector.kind() == Kind.BOUNDED ? reached.first(sector) : sector;
            if (sector.kind() == Kind.FRONTIER) {
                frontiers.add(sector);
            } else if (first != sector) {
                // Two branches that meet cross the chord between them from both sides. Once is enough.
                if (meetingChords.add(
                        Set.of(sector.chord().left(), sector.chord().right()))) {
                    meetings.add(new Loop.Meeting(first, sector));
                }
            } else {
                sectors.add(sector);
                if (!expander.expand(sector, open) && sector.kind() != Kind.UNBOUNDED) {
                    deadEnds.add(sector);
                }
            }
        }
        return new Expansion(sectors, frontiers, deadEnds, Loop.of(meetings, expander, checkpoint));
    }
}
