package org.sightline.freespace.internal.cse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.sightline.freespace.internal.cse.Sector.Kind;
import org.sightline.geometry.Circle;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Angles;
import org.sightline.geometry.internal.PointIndex;

/** One sequence of consecutive sectors from the start, and why it ends. */
public record SectorPath(List<Sector> sectors, End end) {
    /**
     * A branch is a nook, and no way to go, if it ends within this many radii of its fork. The circles in a
     * right-angled corner reach √2 radii.
     */
    private static final double NOOK_REACH = 1.5;

    /** In metres. After a shorter way, the vehicle counts as not having moved. */
    private static final double MIN_TRAVEL = 1e-3;

    /** How far a branch is followed to find its narrowest chord, in radii of the fork. The value is heuristic. */
    private static final double LOOK_AHEAD = 2;

    /** Why a way goes no further. */
    public enum End {
        DEAD_END,
        FRONTIER,
        UNBOUNDED,
        LOOP,
        TARGET
    }

    /** Makes the same choice at every fork. */
    public static SectorPath by(Expander expander, Choice choice) {
        return follow(expander, (left, right) -> switch (choice) {
            case LEFT -> left;
            case RIGHT -> right;
            case WIDEST -> narrowest(expander, left) >= narrowest(expander, right) ? left : right;
        });
    }

    /**
     * The shortest way to the centre that is nearest to the target, of the circles that hold it, and on to the target
     * as far as there is room. Where no circle holds it, each fork is decided by the side of the bounding point on
     * which the target lies: the paper's equation 1.
     */
    public static SectorPath towards(Expander expander, Expansion expansion, Point target) {
        return Stream.concat(expansion.sectors().stream(), expansion.frontiers().stream())
                .map(sector -> sector.nearestTo(target))
                .filter(sector -> sector.circle().contains(target))
                .sorted(Comparator.comparingDouble(sector -> sector.centre().distance(target)))
                .filter(sector -> expander.isKnown(List.of(sector.centre(), target)))
                .findFirst()
                .map(sector -> new SectorPath(finish(expander, sector, target).lineage(), End.TARGET))
                .orElseGet(() -> follow(expander, (left, right) -> {
                    Sector fork = left.parent().orElseThrow();
                    return fork.boundingPoint().minus(fork.centre()).cross(target.minus(fork.centre())) > 0
                            ? left
                            : right;
                }));
    }

    /** Where the expansion restarts after a dead end: at the end of the way, turned round. */
    public Pose turnedRound() {
        Sector last = sectors.getLast();
        // A vehicle that is blocked where it stands has not turned towards its last chord.
        boolean hasMoved = last.travel() > MIN_TRAVEL;
        return new Pose(last.centre(), Angles.wrap((hasMoved ? last : sectors.getFirst()).heading() + Math.PI));
    }

    /** The paper's centre path. */
    public List<Point> centres() {
        return sectors.stream().map(Sector::centre).toList();
    }

    /** The paper's left margin: in each sector, the point that lies a margin from the chord's left end. */
    public List<Point> leftMargin(double margin) {
        return sectors.stream()
                .map(sector -> inset(sector, sector.chord().left(), margin))
                .toList();
    }

    public List<Point> rightMargin(double margin) {
        return sectors.stream()
                .map(sector -> inset(sector, sector.chord().right(), margin))
                .toList();
    }

    /** From the centre path to the nearest point. */
    public double clearance(PointIndex points) {
        double clearance = points.clearance(sectors.getFirst().centre());
        for (int i = 1; i < sectors.size(); i++) {
            clearance =
                    points.clearance(sectors.get(i - 1).centre(), sectors.get(i).centre(), clearance);
        }
        return clearance;
    }

    private static Sector finish(Expander expander, Sector last, Point target) {
        double room = expander.settings().threshold() / 2;
        double share = expander.points().clearance(last.centre(), target) >= room
                ? 1
                : Math.clamp(
                        (last.circle().radius() - room) / Math.max(last.centre().distance(target), Double.MIN_NORMAL),
                        0,
                        1);
        Point end = last.centre().towards(target, share);
        return new Sector(
                last,
                Kind.TARGET,
                last.chord(),
                new Circle(end, last.circle().radius() - last.centre().distance(end)));
    }

    private static Point inset(Sector sector, Point end, double margin) {
        if (sector.kind() == Kind.TARGET) {
            return inset(sector.parent().orElseThrow(), end, margin);
        }
        return sector.centre()
                .towards(end, Math.max(0, 1 - margin / sector.circle().radius()));
    }

    private static SectorPath follow(Expander expander, BinaryOperator<Sector> choice) {
        Triangles passed = new Triangles(32);
        Sector sector = expander.start();
        for (List<Sector> next = expander.expand(sector); !next.isEmpty(); next = expander.expand(sector)) {
            sector = next.size() == 1 ? next.getFirst() : choose(expander, next.getFirst(), next.getLast(), choice);
            if (sector.kind() == Kind.BOUNDED && !passed.add(sector)) {
                return new SectorPath(sector.lineage(), End.LOOP);
            }
        }
        End end = switch (sector.kind()) {
            case FRONTIER -> End.FRONTIER;
            case UNBOUNDED -> End.UNBOUNDED;
            case START, BOUNDED -> End.DEAD_END;
            case TARGET -> End.TARGET;
        };
        List<Sector> sectors = new ArrayList<>(sector.lineage());
        // The last centres can lie past the frontier's chord, in sight but through the gate.
        while (end == End.FRONTIER
                && expander.isMeasured(sector.chord())
                && sectors.size() > 1
                && sector.chord().isPassedBy(sectors.getLast().centre())) {
            sectors.removeLast();
        }
        return new SectorPath(sectors, end);
    }

    /**
     * Avoids a branch that is a nook or that turns back to the start, unless both are. Otherwise the choice decides.
     */
    private static Sector choose(Expander expander, Sector left, Sector right, BinaryOperator<Sector> choice) {
        boolean leftIsFutile = expander.turnsBack(left.chord()) || isNook(expander, left);
        boolean rightIsFutile = expander.turnsBack(right.chord()) || isNook(expander, right);
        if (leftIsFutile == rightIsFutile) {
            return choice.apply(left, right);
        }
        return leftIsFutile ? right : left;
    }

    /**
     * The shortest chord on a branch within {@link #LOOK_AHEAD}. The fork's own two chords are a poor guide, since both
     * end on the obstacle.
     */
    private static double narrowest(Expander expander, Sector branch) {
        Sector fork = branch.parent().orElseThrow();
        double narrowest = Double.POSITIVE_INFINITY;
        Set<Chord> passed = new HashSet<>();
        Optional<Sector> next = Optional.of(branch);
        while (next.isPresent() && passed.add(next.get().chord())) {
            Sector sector = next.get();
            narrowest = Math.min(narrowest, sector.chord().length());
            next = sector.travel() - fork.travel() > LOOK_AHEAD * fork.circle().radius()
                    ? Optional.empty()
                    : expander.expand(sector).stream()
                            .max(Comparator.comparingDouble(each -> each.chord().length()));
        }
        return narrowest;
    }

    /** Whether a branch comes to nothing but dead ends and the blind area beside the start, all close to its fork. */
    private static boolean isNook(Expander expander, Sector branch) {
        Circle fork = branch.parent().orElseThrow().circle();
        Triangles seen = new Triangles(8);
        Deque<Sector> waiting = new ArrayDeque<>(List.of(branch));
        while (!waiting.isEmpty()) {
            Sector sector = waiting.pop();
            double reach =
                    fork.centre().distance(sector.centre()) + sector.circle().radius();
            if (sector.kind() == Kind.FRONTIER
                    && !expander.isMeasured(sector.chord())
                    && reach <= NOOK_REACH * fork.radius()) {
                continue;
            }
            if (sector.kind() != Kind.BOUNDED || reach > NOOK_REACH * fork.radius() || !seen.add(sector)) {
                return false;
            }
            waiting.addAll(expander.expand(sector));
        }
        return true;
    }
}
