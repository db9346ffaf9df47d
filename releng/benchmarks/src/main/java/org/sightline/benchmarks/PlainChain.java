package org.sightline.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sightline.geometry.Circle;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Angles;
import org.sightline.planning.internal.fescr.CircleChain;

/** FESCR as its paper states it: every child is measured against every point, and then they are sorted. */
final class PlainChain {
    private final CircleChain rules;
    private final double[] xs;
    private final double[] ys;
    private final Point goal;
    private final List<Circle> chain = new ArrayList<>();
    private List<Circle> longest = List.of();
    private int expansions;

    private record Child(Circle circle, double facing, int tier, double deviation) {}

    private PlainChain(CircleChain rules, List<Point> points, Point goal) {
        this.rules = rules;
        this.goal = goal;
        xs = points.stream().mapToDouble(Point::x).toArray();
        ys = points.stream().mapToDouble(Point::y).toArray();
    }

    static List<Circle> find(CircleChain rules, List<Point> points, Pose robot, Point goal) {
        PlainChain search = new PlainChain(rules, points, goal);
        return search.extend(search.circleAt(robot.position()), robot.heading()) ? search.chain : search.longest;
    }

    private boolean extend(Circle circle, double facing) {
        chain.add(circle);
        longest = chain.size() > longest.size() ? List.copyOf(chain) : longest;
        boolean isAllowed = expansions++ < 150 + rules.circles();
        if (isAllowed && (chain.size() == rules.circles() || circle.contains(goal))) {
            return true;
        }
        for (Child child : isAllowed ? children(circle, facing) : List.<Child>of()) {
            if (expansions <= 150 + rules.circles() && extend(child.circle, child.facing)) {
                return true;
            }
        }
        chain.removeLast();
        return false;
    }

    private List<Child> children(Circle parent, double facing) {
        double footprint = Math.hypot(rules.width(), rules.length()) / 2;
        boolean isFree = parent.radius() >= footprint;
        double turn = isFree
                ? Math.PI
                : Math.max(0, Math.asin(parent.radius() / footprint) - Math.asin(rules.width() / (2 * footprint)));
        double course = goal.minus(parent.centre()).angle();
        List<Child> children = new ArrayList<>();
        for (double back : isFree ? new double[] {0} : new double[] {0, Math.PI}) {
            for (int step = -(int) (turn / rules.angleStep()); step * rules.angleStep() <= turn; step++) {
                double direction = (isFree ? course : facing + back) + step * rules.angleStep();
                child(parent, direction, direction - back, Math.abs(Angles.wrap(direction - course)))
                        .ifPresent(children::add);
            }
        }
        children.sort(Comparator.comparingInt(Child::tier)
                .thenComparingDouble(child -> child.tier == 1 ? -child.circle.radius() : 0)
                .thenComparingDouble(Child::deviation));
        return children;
    }

    private Optional<Child> child(Circle parent, double direction, double facing, double deviation) {
        Point centre = parent.centre().plus(Point.polar(parent.radius(), direction));
        for (Circle earlier : chain) {
            if (earlier.centre().distance(centre) < earlier.radius() - 1e-9) {
                return Optional.empty();
            }
        }
        Circle circle = circleAt(centre);
        int tier = 2 * parent.radius() * Math.sin(deviation / 2) > circle.radius()
                ? 2
                : circle.radius() < rules.maxRadius() ? 1 : 0;
        return circle.radius() < rules.width() / 2
                ? Optional.empty()
                : Optional.of(new Child(circle, facing, tier, deviation));
    }

    private Circle circleAt(Point centre) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < xs.length; i++) {
            double square = (xs[i] - centre.x()) * (xs[i] - centre.x()) + (ys[i] - centre.y()) * (ys[i] - centre.y());
            if (square < least) {
                least = square;
            }
        }
        return new Circle(centre, Math.min(Math.sqrt(least), rules.maxRadius()));
    }
}
