package org.sightline.planning.internal.sonar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Angles;
import org.sightline.geometry.internal.PointIndex;
import org.sightline.geometry.internal.Polylines;
import org.sightline.planning.internal.GridAStar;

/** The graph so far: its edges, what happened on them, the corners that are remembered, and the edges left to trace. */
final class Roadmap {
    /** A place within this many metres of an edge is on it. */
    static final double ON_EDGE = 0.15;

    /** An exit is identified by the point this many metres along it. */
    private static final double PROBE_DISTANCE = 0.45;

    /** Events or corners within this many metres of each other are the same. */
    private static final double SAME_PLACE = 0.3;

    private final List<List<Point>> edges = new ArrayList<>();
    private final List<Point> driven = new ArrayList<>();
    private final List<Event> events = new ArrayList<>();
    private final List<Point> corners = new ArrayList<>();
    private final List<Exit> exits = new ArrayList<>();
    private final List<Point> tried = new ArrayList<>();
    private PointIndex traced = new PointIndex(List.of());

    /** An edge that leaves a node between two obstacles. */
    record Exit(Point node, Point left, Point right) {
        Point probe() {
            double first = right.minus(node).angle();
            return node.plus(Point.polar(
                    PROBE_DISTANCE, first + Angles.positive(left.minus(node).angle() - first) / 2));
        }
    }

    List<List<Point>> edges() {
        return edges;
    }

    List<Event> events() {
        return events;
    }

    List<Point> corners() {
        return corners;
    }

    List<Point> meetPoints() {
        return events.stream()
                .filter(event -> event.kind().isMeetPoint())
                .map(Event::place)
                .toList();
    }

    boolean isTraced(Point place) {
        return traced.clearance(place) < ON_EDGE;
    }

    void drove(Point place) {
        if (driven.isEmpty() || driven.getLast().distance(place) > ON_EDGE / 3) {
            driven.add(place);
        }
    }

    void addEdge(List<Point> line) {
        if (line.size() > 1) {
            edges.add(line);
            traced = new PointIndex(edges.stream()
                    .flatMap(edge -> Polylines.sample(edge, ON_EDGE / 3).stream())
                    .toList());
        }
    }

    /** Records an event, unless one of its kind is already recorded at that place. */
    void note(Event.Kind kind, Point place) {
        if (events.stream()
                .noneMatch(event -> (event.kind() == kind || event.kind().isMeetPoint() && kind.isMeetPoint())
                        && event.place().distance(place) < SAME_PLACE)) {
            events.add(new Event(kind, place));
        }
    }

    /** It takes the place of an earlier estimate of the same corner. */
    void remember(Point corner) {
        corners.removeIf(old -> old.distance(corner) < SAME_PLACE);
        corners.add(corner);
    }

    /** An edge leaves a node between each two of its obstacles. */
    void addNode(Event.Kind kind, Point place, List<Contact> obstacles) {
        note(kind, place);
        List<Point> round = obstacles.stream()
                .map(Contact::place)
                .sorted(Comparator.comparingDouble(each -> each.minus(place).angle()))
                .toList();
        IntStream.range(0, round.size() > 1 ? round.size() : 0)
                .forEach(i -> exits.add(new Exit(place, round.get((i + 1) % round.size()), round.get(i))));
    }

    /** The cheapest of the exits that are neither traced nor tried. It counts as tried from now on. */
    Optional<Exit> takeExit(ToDoubleFunction<Exit> cost) {
        exits.removeIf(exit -> traced.clearance(exit.probe()) < 1.4 * ON_EDGE
                || tried.stream().anyMatch(probe -> probe.distance(exit.probe()) < ON_EDGE));
        Optional<Exit> next = exits.stream().min(Comparator.comparingDouble(cost));
        next.ifPresent(exit -> tried.add(exit.probe()));
        return next;
    }

    /** A planner that keeps to where the robot has driven. */
    GridAStar ways() {
        return GridAStar.along(new PointIndex(driven), ON_EDGE);
    }
}
