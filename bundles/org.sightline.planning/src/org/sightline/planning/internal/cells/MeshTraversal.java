package org.sightline.planning.internal.cells;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Layer;
import org.sightline.core.result.Pen;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.PointIndex;
import org.sightline.planning.internal.GridAStar;

/**
 * One trip over a mesh by trial and error: an edge that turns out blocked is marked, and the route is planned again.
 */
final class MeshTraversal {
    /** A centre may lie beside a wall, so it counts as visited from this many metres away. */
    static final double NODE_TOLERANCE = 0.5;

    /** An edge is open if a path along it, say round a door post, is at most this many times as long plus a metre. */
    private static final double MAX_DETOUR_FACTOR = 1.4;

    private final Mesh mesh;
    private final Mesh.Weights weights;
    private final double radius;
    private final Point goal;
    private final Set<Set<Point>> blocked = new LinkedHashSet<>();
    private List<Point> route;
    /** Where the robot stood when it counted as at the route's first node. */
    private Point anchor;

    MeshTraversal(Mesh mesh, Mesh.Weights weights, double radius, Point start, Point goal) {
        this.mesh = mesh;
        this.weights = weights;
        this.radius = radius;
        this.goal = goal;
        anchor = start;
        route = mesh.route(start, goal, weights, (_, _) -> false);
    }

    /** The rest of the route, which is empty if no route exists. */
    List<Point> route() {
        return route;
    }

    List<List<Point>> blocked() {
        return blocked.stream().map(List::copyOf).toList();
    }

    /** Plans a path to the next node among the obstacles seen. If there is none, it blocks the edge and replans. */
    Optional<List<Point>> leg(PointIndex obstacles, Point robot) {
        Point next = route.get(1);
        double near = route.size() > 2 ? NODE_TOLERANCE : 0;
        double limit = MAX_DETOUR_FACTOR * anchor.distance(next) + 1;
        Optional<List<Point>> way = GridAStar.among(obstacles, radius, anchor, next)
                .between(anchor, next, near, limit)
                .flatMap(open -> robot.equals(anchor)
                        ? Optional.of(open)
                        : GridAStar.among(obstacles, radius, robot, next).between(robot, next, near, 3 * limit));
        if (way.isEmpty()) {
            block();
        }
        return way;
    }

    void block() {
        blocked.add(new LinkedHashSet<>(route.subList(0, 2)));
        route = mesh.route(route.getFirst(), goal, weights, (from, to) -> blocked.contains(Set.of(from, to)));
    }

    void arriveAt(Point robot) {
        anchor = robot;
        route = route.subList(1, route.size());
    }

    List<Layer> layers() {
        return List.of(
                new Layer.Lines("Mesh", Ink.GREY, Pen.THIN, mesh.edges()),
                new Layer.Lines("Blocked edges", Ink.RED, Pen.BOLD, blocked()));
    }
}
