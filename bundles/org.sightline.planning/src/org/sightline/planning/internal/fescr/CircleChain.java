package org.sightline.planning.internal.fescr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.sightline.geometry.Circle;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Angles;
import org.sightline.geometry.internal.PointIndex;
import org.sightline.geometry.internal.Polylines;

/**
 * The paper's search (sections 4.1 and 4.2): each circle is centred on the rim of the one before, and is as large as
 * the points allow. It takes O(c a log n) for c circles and a angles where it need not back up.
 *
 * @param width and length are the robot's, whose middle is the first centre
 * @param circles the first included
 */
public record CircleChain(double width, double length, double maxRadius, double angleStep, int circles) {
    /** Backing up is exponential in a dead end. After so many parents, the longest chain so far is taken. */
    private static final int MAX_EXPANSIONS = 150;

    private static final double ROUNDING = 1e-9;

    /** A circle, and the way that the robot faces on reaching its centre. */
    public record Link(Circle circle, double facing, boolean isBackwards) {
        public Point centre() {
            return circle.centre();
        }
    }

    /** The paper's three sets, in the order in which they are tried. */
    private enum Tier {
        FULL_AND_ON_COURSE,
        ON_COURSE,
        OFF_COURSE
    }

    private record Child(Link link, Tier tier, double deviation) {}

    private static final Comparator<Child> BEST_FIRST = Comparator.comparing(Child::tier)
            .thenComparingDouble(child -> child.tier == Tier.ON_COURSE ? -child.link.circle.radius() : 0)
            .thenComparingDouble(Child::deviation);

    double minRadius() {
        return width / 2;
    }

    /** Equation 2. */
    double footprintRadius() {
        return Math.hypot(width, length) / 2;
    }

    /** Equation 3: how far the robot can turn within a circle before a corner leaves it. */
    double turnWithin(double radius) {
        return radius >= footprintRadius()
                ? Math.PI
                : Math.max(0, Math.asin(radius / footprintRadius()) - Math.asin(width / (2 * footprintRadius())));
    }

    /**
     * The first chain that is complete, or whose last circle holds the goal.
     *
     * @param aim gives the place that the next circle of a chain makes for
     */
    public List<Link> find(PointIndex points, Pose robot, Point goal, Function<List<Link>, Point> aim) {
        List<Link> chain =
                new ArrayList<>(List.of(new Link(circleAt(points, robot.position()), robot.heading(), false)));
        List<Link> longest = List.copyOf(chain);
        Deque<Iterator<Link>> untried = new ArrayDeque<>();
        for (int expansions = 0; expansions < MAX_EXPANSIONS + circles; expansions++) {
            if (chain.size() == circles || chain.getLast().circle.contains(goal)) {
                return chain;
            }
            untried.push(children(points, chain, aim.apply(chain)).iterator());
            while (!untried.getFirst().hasNext()) {
                untried.pop();
                chain.removeLast();
                if (chain.isEmpty()) {
                    return longest;
                }
            }
            chain.add(untried.getFirst().next());
            longest = chain.size() > longest.size() ? List.copyOf(chain) : longest;
        }
        return longest;
    }

    private List<Link> children(PointIndex points, List<Link> chain, Point aim) {
        Link parent = chain.getLast();
        double radius = parent.circle.radius();
        double course = aim.minus(parent.centre()).angle();
        double turn = turnWithin(radius);
        List<Child> children = new ArrayList<>();
        for (boolean isBackwards : turn < Math.PI ? List.of(false, true) : List.of(false)) {
            double middle = turn < Math.PI ? parent.facing + (isBackwards ? Math.PI : 0) : course;
            for (int step = -(int) (turn / angleStep); step * angleStep <= turn; step++) {
                double direction = middle + step * angleStep;
                Point centre = parent.centre().plus(Point.polar(radius, direction));
                if (isOutside(chain, centre)) {
                    Link link =
                            new Link(circleAt(points, centre), direction - (isBackwards ? Math.PI : 0), isBackwards);
                    children.add(classify(link, radius, Math.abs(Angles.wrap(direction - course))));
                }
            }
        }
        return children.stream()
                .filter(child -> child.link.circle.radius() >= minRadius())
                .sorted(BEST_FIRST)
                .map(Child::link)
                .toList();
    }

    /** A child is on course if it covers the place where the course leaves its parent. */
    private Child classify(Link link, double parentRadius, double deviation) {
        double radius = link.circle.radius();
        boolean isOnCourse = 2 * parentRadius * Math.sin(deviation / 2) <= radius;
        return new Child(
                link,
                !isOnCourse ? Tier.OFF_COURSE : radius >= maxRadius ? Tier.FULL_AND_ON_COURSE : Tier.ON_COURSE,
                deviation);
    }

    private static boolean isOutside(List<Link> chain, Point place) {
        return chain.stream().allMatch(link -> link.centre().distance(place) >= link.circle.radius() - ROUNDING);
    }

    /** Equation 1. */
    private Circle circleAt(PointIndex points, Point centre) {
        return new Circle(centre, Math.min(points.clearance(centre), maxRadius));
    }

    /** Along the centres. */
    static double length(List<Link> chain) {
        return Polylines.length(chain.stream().map(Link::centre).toList());
    }
}
