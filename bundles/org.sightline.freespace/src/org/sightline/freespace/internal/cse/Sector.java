package org.sightline.freespace.internal.cse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.sightline.geometry.Circle;
import org.sightline.geometry.Point;

/** An empty circle, grown through a chord of the circle before it. */
public final class Sector {
    /** What ended the growth. */
    public enum Kind {
        /** It did not grow: it is the circle around the vehicle. */
        START,
        /** It met a point, which splits it into two new chords. */
        BOUNDED,
        /** It met nothing, and has the default radius. */
        UNBOUNDED,
        /** It came to where nothing was seen. */
        FRONTIER,
        /** It is the last of a way, and lies at or towards the target. */
        TARGET
    }

    private final @Nullable Sector parent;
    private final Kind kind;
    private final Chord chord;
    private final Circle circle;
    private final Point met;
    private final int metPosition;
    private final double travel;
    private final int depth;

    /** One that is not bounded. */
    Sector(@Nullable Sector parent, Kind kind, Chord chord, Circle circle) {
        this(parent, kind, chord, circle, chord.left(), -1);
    }

    Sector(@Nullable Sector parent, Kind kind, Chord chord, Circle circle, Point met, int metPosition) {
        this.parent = parent;
        this.kind = kind;
        this.chord = chord;
        this.circle = circle;
        this.met = met;
        this.metPosition = metPosition;
        depth = parent == null ? 0 : parent.depth + 1;
        travel = parent == null ? 0 : parent.travel + parent.centre().distance(circle.centre());
    }

    public Optional<Sector> parent() {
        Sector before = parent;
        return before == null ? Optional.empty() : Optional.of(before);
    }

    public Kind kind() {
        return kind;
    }

    /** The chord that it grew through. */
    public Chord chord() {
        return chord;
    }

    public Circle circle() {
        return circle;
    }

    public Point centre() {
        return circle.centre();
    }

    /** The paper's θ. */
    public double heading() {
        return chord.forward().angle();
    }

    /** The paper's β: the angle of the arc ahead of the chord. */
    public double angle() {
        return 2 * Math.atan2(chord.length() / 2, -chord.advance(centre()));
    }

    /** The length of the centre path from the start. */
    public double travel() {
        return travel;
    }

    /** How many sectors lie before it. */
    int depth() {
        return depth;
    }

    /** The sectors from the start to this one. */
    public List<Sector> lineage() {
        List<Sector> lineage = new ArrayList<>();
        for (Sector sector = this; sector != null; sector = sector.parent) {
            lineage.add(sector);
        }
        return lineage.reversed();
    }

    /** The same sector, stopped in its growth where its centre is nearest to a place. */
    Sector nearestTo(Point place) {
        Sector before = parent;
        if (before == null || chord.advance(place) >= chord.advance(centre())) {
            return this;
        }
        return new Sector(
                before,
                kind,
                chord,
                chord.circle(Math.max(chord.advance(place), chord.advance(before.centre()))),
                met,
                metPosition);
    }

    /** The same bounded sector with nothing before it. */
    Sector alone() {
        return new Sector(null, kind, chord, circle, met, metPosition);
    }

    /** The point that a bounded sector met. */
    Point boundingPoint() {
        return met;
    }

    /** Of the two chords that the bounding point splits its own into. */
    Chord leftExit() {
        return new Chord(chord.left(), met, chord.leftPosition(), metPosition);
    }

    Chord rightExit() {
        return new Chord(met, chord.right(), metPosition, chord.rightPosition());
    }

    boolean restsOnThePointsOf(Sector other) {
        return restsOn(other.chord.left()) && restsOn(other.chord.right()) && restsOn(other.met);
    }

    private boolean restsOn(Point point) {
        return chord.left().equals(point) || chord.right().equals(point) || met.equals(point);
    }
}
