package org.sightline.site.internal.dxf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.sightline.core.InputException;
import org.sightline.geometry.Circle;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Angles;

/**
 * Turns DXF entities into polylines, in their own coordinates. The numbers by which values are read are DXF group
 * codes: 10 and 11 are points, 40 is a radius or an axis ratio, 50 and 51 are an arc's angles, 41 and 42 are an
 * ellipse's, 42 is also a vertex's bulge, and 230 is the z of the extrusion direction.
 */
final class Curves {
    private static final double MAX_SEGMENT_ANGLE = Math.toRadians(10);

    /** Marks a corner that shapes a smoothed polyline, and does not lie on it. */
    private static final int SPLINE_FRAME = 16;

    /** The flag of a polyline that returns to its first corner. */
    private static final int CLOSED = 1;

    /** The flags of a POLYLINE that is a polygon mesh or a polyface mesh, and so no line. */
    private static final int MESH = 16 | 64;

    private Curves() {}

    /**
     * Nothing for a kind that is no line.
     *
     * @param vertices the records that follow a POLYLINE
     */
    static Optional<List<Point>> of(Entity entity, List<Entity> vertices) throws InputException {
        List<Point> points = switch (entity.kind()) {
            case "LINE" -> List.of(entity.point(10), entity.point(11));
            case "CIRCLE" -> new Circle(entity.point(10), entity.number(40, 0)).outline(36);
            case "ARC" ->
                arc(
                        entity.point(10),
                        Point.polar(entity.number(40, 0), 0),
                        1,
                        Math.toRadians(entity.number(50, 0)),
                        sweep(Math.toRadians(entity.number(51, 0) - entity.number(50, 0))));
            case "ELLIPSE" ->
                arc(
                        entity.point(10),
                        entity.point(11),
                        entity.number(40, 1) * (isMirrored(entity) ? -1 : 1),
                        entity.number(41, 0),
                        sweep(entity.number(42, Math.TAU) - entity.number(41, 0)));
            case "LWPOLYLINE" -> polyline(entity, List.of(entity));
            case "POLYLINE" -> entity.hasFlag(MESH) ? List.of() : polyline(entity, vertices);
            default -> List.of();
        };
        // These kinds are drawn in a plane of their own, whose x runs the other way when it is seen from behind.
        boolean isFlipped = isMirrored(entity) && !Set.of("LINE", "ELLIPSE").contains(entity.kind());
        return Optional.of(points.stream()
                        .map(point -> isFlipped ? new Point(-point.x(), point.y()) : point)
                        .toList())
                .filter(line -> line.size() > 1);
    }

    static boolean isMirrored(Entity entity) throws InputException {
        return entity.number(230, 1) < 0;
    }

    private static List<Point> polyline(Entity entity, List<Entity> holders) throws InputException {
        List<Point> corners = new ArrayList<>();
        Map<Integer, Double> bulges = new HashMap<>();
        for (Entity holder : holders) {
            if (holder.kind().equals("VERTEX") && holder.hasFlag(SPLINE_FRAME)) {
                continue;
            }
            double x = 0;
            for (Map.Entry<Integer, String> group : holder.groups()) {
                switch (group.getKey()) {
                    case 10 -> x = holder.number(group.getValue());
                    case 20 -> corners.add(new Point(x, holder.number(group.getValue())));
                    case 42 -> bulges.put(corners.size() - 1, holder.number(group.getValue()));
                    default -> {}
                }
            }
        }
        if (entity.hasFlag(CLOSED) && !corners.isEmpty()) {
            corners.add(corners.getFirst());
        }
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            points.add(corners.get(i));
            double bulge = bulges.getOrDefault(i, 0.0);
            if (Math.abs(bulge) > 1e-6 && i + 1 < corners.size()) {
                // A bulge is the tangent of a quarter of the arc's angle.
                Point half = corners.get(i + 1).minus(corners.get(i)).times(0.5);
                Point centre = corners.get(i)
                        .plus(half)
                        .plus(new Point(-half.y(), half.x()).times((1 - bulge * bulge) / (2 * bulge)));
                List<Point> arc = arc(centre, corners.get(i).minus(centre), 1, 0, 4 * Math.atan(bulge));
                points.addAll(arc.subList(1, arc.size() - 1));
            }
        }
        return points;
    }

    private static double sweep(double turn) {
        return Angles.positive(turn) < 1e-9 ? Math.TAU : Angles.positive(turn);
    }

    /** Along an ellipse with a major half-axis, and a minor one that is a ratio of it. */
    private static List<Point> arc(Point centre, Point major, double ratio, double from, double turn) {
        int pieces = Math.max(1, (int) Math.ceil(Math.abs(turn) / MAX_SEGMENT_ANGLE));
        Point minor = new Point(-major.y(), major.x()).times(ratio);
        return IntStream.rangeClosed(0, pieces)
                .mapToDouble(piece -> from + turn * piece / pieces)
                .mapToObj(angle -> centre.plus(major.times(Math.cos(angle))).plus(minor.times(Math.sin(angle))))
                .toList();
    }
}
