package org.sightline.planning.internal.fescr;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import java.util.Queue;
import org.sightline.geometry.internal.Angles;

/** The places on a circle's rim that the robot can drive to, from the course outwards. */
final class Rim implements Iterator<Rim.Place> {
    private final double course;
    private final double maxTurn;
    private final double angleStep;
    private final Queue<Place> listed = new PriorityQueue<>();

    /** How many angle steps to the side the next pair lies. If the robot turns freely, pairs are listed on demand. */
    private int steps;

    /** Places sort by their deviation from the course. Ties go to the one ahead, and then to the one on the right. */
    record Place(double direction, boolean isBackwards, double deviation, int step) implements Comparable<Place> {
        double facing() {
            return direction - (isBackwards ? Math.PI : 0);
        }

        @Override
        public int compareTo(Place other) {
            if (deviation != other.deviation) {
                return Double.compare(deviation, other.deviation);
            }
            return isBackwards == other.isBackwards ? step - other.step : isBackwards ? 1 : -1;
        }
    }

    /** The robot can turn by {@code maxTurn} radians to either side of the way that it faces; π means freely. */
    Rim(double course, double facing, double maxTurn, double angleStep) {
        this.course = course;
        this.maxTurn = maxTurn;
        this.angleStep = angleStep;
        for (; maxTurn < Math.PI && (steps - 1) * angleStep <= maxTurn; steps++) {
            listPair(facing, false);
            listPair(facing + Math.PI, true);
        }
    }

    @Override
    public boolean hasNext() {
        if (listed.isEmpty()) {
            listPair(course, false);
            steps++;
        }
        return !listed.isEmpty();
    }

    /** The next, where it {@link #hasNext}. */
    Place peek() {
        return listed.element();
    }

    @Override
    public Place next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return listed.remove();
    }

    private void listPair(double middle, boolean isBackwards) {
        if (steps <= maxTurn / angleStep) {
            list(middle, isBackwards, -steps);
        }
        if (steps > 0 && steps * angleStep <= maxTurn) {
            list(middle, isBackwards, steps);
        }
    }

    private void list(double middle, boolean isBackwards, int step) {
        double direction = middle + step * angleStep;
        listed.add(new Place(direction, isBackwards, Math.abs(Angles.wrap(direction - course)), step));
    }
}
