package org.sightline.flash.internal.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sightline.geometry.Circle;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Angles;
import org.sightline.model.Flash;
import org.sightline.model.internal.flash.BoardRules;

/** Finds room on a board for one LED after another. */
public final class Packer {
    private static final Point[] DIRECTIONS = IntStream.range(0, 720)
            .mapToObj(i -> Point.polar(1, Math.TAU * i / 720))
            .toArray(Point[]::new);

    /** Room for rounding coordinates to a micrometre afterwards. */
    private static final double SLACK = 2e-6;

    private final Flash flash;
    private final List<Circle> placed = new ArrayList<>();

    /** The flash gives the board and its keep-out zones. Its own LEDs do not count. */
    public Packer(Flash flash) {
        this.flash = flash;
    }

    /** Takes the first free place on a circle, counter-clockwise from an azimuth. */
    public Optional<Point> onCircle(double radius, double azimuth, double diameter) {
        double reach = diameter / 2 + flash.getBoard().getGap() + SLACK;
        List<Circle> near = new ArrayList<>();
        for (Circle other : placed) {
            if (Math.abs(other.centre().length() - radius) < reach + other.radius()) {
                near.add(other);
            }
        }
        int first = (int) Math.round(Angles.positive(azimuth) / Math.TAU * DIRECTIONS.length);
        int stride = Math.clamp((long) (DIRECTIONS.length * diameter / 8 / (Math.TAU * radius)), 1, 10);
        for (int step = 0; step < DIRECTIONS.length; step += stride) {
            Point place = DIRECTIONS[(first + step) % DIRECTIONS.length].times(radius);
            if (isClear(place, reach, near)
                    && BoardRules.obstruction(flash, place.x(), place.y(), diameter + 2 * SLACK)
                            .isEmpty()) {
                take(place, diameter);
                return Optional.of(place);
            }
        }
        return Optional.empty();
    }

    /** Counts a place as taken, free or not. */
    public void take(Point place, double diameter) {
        placed.add(new Circle(place, diameter / 2));
    }

    /** As {@link #onCircle}, on the free circle between two limits that is nearest to the wanted one. */
    Optional<Point> nearCircle(double radius, double azimuth, double diameter, double smallest, double largest) {
        for (double offset = 0; radius + offset <= largest || radius - offset >= smallest; offset += diameter / 4) {
            Optional<Point> place =
                    radius + offset <= largest ? onCircle(radius + offset, azimuth, diameter) : Optional.empty();
            if (place.isEmpty() && offset > 0 && radius - offset >= smallest) {
                place = onCircle(radius - offset, azimuth, diameter);
            }
            if (place.isPresent()) {
                return place;
            }
        }
        return Optional.empty();
    }

    private static boolean isClear(Point place, double reach, List<Circle> others) {
        for (Circle other : others) {
            Point apart = place.minus(other.centre());
            if (apart.dot(apart) < (reach + other.radius()) * (reach + other.radius())) {
                return false;
            }
        }
        return true;
    }
}
