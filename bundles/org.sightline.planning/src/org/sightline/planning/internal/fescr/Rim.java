package org.sightline.planning.internal.fescr;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import java.util.Queue;
import org.sightline.geometry.internal.Angles;

/** The places on a circle's rim that the robot can drive to, from the course outwards. */
final class Rim implements Iterator<Rim.Place> {
    private final double course;
    private final double turn;
    private final double angleStep;
    private final Queue<Place> listed = new PriorityQueue<>();

    /** Where the robot turns freely, places are listed in pairs as they are needed. So many steps out is the next. */
    private int steps;

    /** The nearest to the course is the least; of equals, the one ahead, and then the one to the right. */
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

    /** For a robot that can turn so far to either side of the way that it faces, and freely if that is π. */
    Rim(double course, double facing, double turn, double angleStep) {
        this.course = course;
        this.turn = turn;
        this.angleStep = angleStep;
        for (; turn < Math.PI && (steps - 1) * angleStep <= turn; steps++) {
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
        if (steps <= turn / angleStep) {
            list(middle, isBackwards, -steps);
        }
        if (steps > 0 && steps * angleStep <= turn) {
            list(middle, isBackwards, steps);
        }
    }

    private void list(double middle, boolean isBackwards, int step) {
        double direction = middle + step * angleStep;
        listed.add(new Place(direction, isBackwards, Math.abs(Angles.wrap(direction - course)), step));
    }
}
