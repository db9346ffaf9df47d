package org.sightline.planning.internal.signature;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.sightline.freespace.internal.cse.Chord;
import org.sightline.freespace.internal.cse.Expansion;
import org.sightline.freespace.internal.cse.Sector;
import org.sightline.freespace.internal.cse.SeenArea;
import org.sightline.geometry.Circle;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Polylines;

/** The tree of an expansion, without its direction, and the signatures in it. */
final class ForkTree {
    /** In metres, as are the rest. A branch that ends sooner is a nook that comes and goes with the noise. */
    private static final double MIN_BRANCH_DEPTH = 0.35;

    private static final double MIN_SIGNATURE_LENGTH = 0.4;
    private static final double MAX_SIGNATURE_LENGTH = 6;
    private static final double PATH_SPACING = 0.25;

    /** A signature may pass over so many forks, since a chair or a person makes one. */
    private static final int MAX_SKIPPED_FORKS = 2;

    private final Map<Sector, List<Link>> links = new LinkedHashMap<>();
    private final Set<Sector> forks = new LinkedHashSet<>();

    private record Link(Sector from, Chord chord, Sector to) {}

    ForkTree(Expansion expansion, SeenArea seen, double threshold) {
        Stream.concat(expansion.sectors().stream(), expansion.frontiers().stream())
                .forEach(sector -> sector.parent().ifPresent(parent -> {
                    Chord chord = sector.chord();
                    links.computeIfAbsent(parent, _ -> new ArrayList<>()).add(new Link(parent, chord, sector));
                    links.computeIfAbsent(sector, _ -> new ArrayList<>())
                            .add(new Link(sector, chord.reversed(), parent));
                }));
        links.forEach((sector, ways) -> {
            if (ways.stream()
                                    .filter(way -> way.chord.length() >= threshold && leadsOn(way, sector.centre()))
                                    .count()
                            == 3
                    && isSeen(sector.circle(), seen)) {
                forks.add(sector);
            }
        });
    }

    /** Finds the signatures by a depth-first search from each fork. Each is given once, in one of its directions. */
    List<Signature> signatures() {
        List<Signature> found = new ArrayList<>();
        Set<Sector> done = new HashSet<>();
        for (Sector fork : forks) {
            done.add(fork);
            links.getOrDefault(fork, List.of())
                    .forEach(first -> follow(first, first, List.of(fork.centre()), 0, done, found));
        }
        return found;
    }

    private void follow(
            Link first, Link last, List<Point> before, int skipped, Set<Sector> done, List<Signature> found) {
        Point centre = last.to.centre();
        boolean isFork = forks.contains(last.to);
        List<Point> path = isFork || centre.distance(before.getLast()) >= PATH_SPACING
                ? Stream.concat(before.stream(), Stream.of(centre)).toList()
                : before;
        if (isFork
                && !done.contains(last.to)
                && Math.min(first.chord.middle().distance(last.chord.middle()), centre.distance(path.getFirst()))
                        >= MIN_SIGNATURE_LENGTH) {
            found.add(new Signature(
                    SignatureDescriptor.of(
                            first.from.circle().radius(),
                            first.chord,
                            last.to.circle().radius(),
                            last.chord),
                    path,
                    1));
        }
        if (Polylines.length(path) < MAX_SIGNATURE_LENGTH && (!isFork || skipped < MAX_SKIPPED_FORKS)) {
            onwards(last).forEach(next -> follow(first, next, path, skipped + (isFork ? 1 : 0), done, found));
        }
    }

    private boolean leadsOn(Link link, Point fork) {
        return link.to.kind() != Sector.Kind.BOUNDED
                || link.to.centre().distance(fork) >= MIN_BRANCH_DEPTH
                || onwards(link).anyMatch(next -> leadsOn(next, fork));
    }

    private Stream<Link> onwards(Link link) {
        return links.getOrDefault(link.to, List.of()).stream().filter(next -> next.to != link.from);
    }

    /** A circle that reaches into a shadow may not be empty. */
    private static boolean isSeen(Circle circle, SeenArea seen) {
        return new Circle(circle.centre(), 0.7 * circle.radius())
                .outline(8).stream().allMatch(seen::sees);
    }
}
