package org.sightline.safety.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sightline.core.control.DriveCommand;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Box;
import org.sightline.geometry.internal.Polylines;

/** Tries commands against what the gate perceives at one moment. */
final class Lookahead {
    /** In metres, around the vehicle's outline. */
    private static final double MARGIN = 0.04;
    /** In metres, between the places that are tried on the ground behind. */
    private static final double GROUND_SPACING = 0.1;

    /** The shares of the longest delay that are tried. In a turn, each leads the vehicle to another place. */
    private static final double[] LATENESS = {1, 0.6, 0.3, 0};

    private final Chassis chassis;
    private final Perception perception;
    private final List<Momentum> momenta;
    private final boolean mayDriveBlind;
    private final double roundTrip;
    private final double now;
    private final double sightAhead;
    private final Surroundings obstacles;
    private final Surroundings unknownPlaces;

    /** Why a command cannot be sent. */
    enum Hindrance {
        OBSTACLE("an obstacle"),
        BLIND_ZONE("what a laser is too near to see"),
        SHORT_SIGHT("the end of the lasers' sight"),
        UNSEEN_GROUND("unseen ground");

        private final String words;

        Hindrance(String words) {
            this.words = words;
        }

        String words() {
            return words;
        }
    }

    /**
     * @param fastest no command that is tried is faster
     * @param roundTrip of the link, in seconds
     */
    Lookahead(
            Chassis chassis,
            Perception perception,
            List<Momentum> momenta,
            DriveCommand fastest,
            boolean mayDriveBlind,
            double roundTrip,
            double now) {
        this.chassis = chassis;
        this.perception = perception;
        this.momenta = momenta;
        this.mayDriveBlind = mayDriveBlind;
        this.roundTrip = roundTrip;
        this.now = now;
        sightAhead = perception.sightAhead(now);
        double way = momenta.stream()
                .mapToDouble(momentum -> Momentum.Leg.length(stopping(momentum, fastest, 1)))
                .max()
                .orElseThrow();
        Pose pose = perception.reckoning().latest().pose();
        obstacles =
                Surroundings.of(chassis, perception.obstacles(chassis.radius() + way + 2 * MARGIN, now), pose, MARGIN);
        unknownPlaces = Surroundings.of(chassis, mayDriveBlind ? List.of() : perception.unknownPlaces(), pose, MARGIN);
    }

    /**
     * The vehicle may answer at once, or as late as is assumed, or in between. On every such way it must come to a
     * stand without touching anything.
     */
    Optional<Hindrance> hindrance(DriveCommand command) {
        // At a crawl, the way that it takes to stop is too short to show what the move runs into.
        double speed = chassis.cornerSpeed(command);
        if (speed > 0 && !obstacles.allows(Pose.ORIGIN, command, MARGIN / 2 / speed, MARGIN)) {
            return Optional.of(Hindrance.OBSTACLE);
        }
        return momenta.stream()
                .flatMap(momentum -> Arrays.stream(LATENESS).mapToObj(share -> stopping(momentum, command, share)))
                .flatMap(way -> hindrance(command, way).stream())
                .findFirst();
    }

    /** The delay lengthens the past that has yet to show in the pose, and the rest is a link that breaks. */
    private List<Momentum.Leg> stopping(Momentum momentum, DriveCommand command, double lateness) {
        double delay = Momentum.DELAY + roundTrip;
        double late = lateness * (delay + Momentum.COMMAND_TIMEOUT);
        return momentum.stoppingAfter(
                command, perception.reckoning().latestTime() - Math.min(late, delay), late - delay);
    }

    private Optional<Hindrance> hindrance(DriveCommand command, List<Momentum.Leg> way) {
        if (!obstacles.allows(way, MARGIN)) {
            return Optional.of(Hindrance.OBSTACLE);
        }
        if (!unknownPlaces.allows(way, MARGIN)) {
            return Optional.of(Hindrance.BLIND_ZONE);
        }

        // A thing that comes into sight may wait some scans to be noticed.
        double needed = Momentum.Leg.length(way)
                + command.speed() * perception.heartbeats().patience();
        if (command.speed() > 0 && sightAhead > 0 && needed > sightAhead) {
            return Optional.of(Hindrance.SHORT_SIGHT);
        }
        boolean isSeen =
                mayDriveBlind || (command.speed() < 0 ? isSeenBehind(way) : command.speed() == 0 || sightAhead > 0);
        return isSeen ? Optional.empty() : Optional.of(Hindrance.UNSEEN_GROUND);
    }

    private boolean isSeenBehind(List<Momentum.Leg> legs) {
        Box body = chassis.footprint();
        double rear = body.minX() - MARGIN;
        List<Point> edge =
                Polylines.sample(List.of(new Point(rear, body.minY()), new Point(rear, body.maxY())), GROUND_SPACING);
        Pose pose = Pose.ORIGIN;
        double untried = 0;
        for (int i = 0; i < legs.size(); i++) {
            Momentum.Leg leg = legs.get(i);
            pose = pose.then(Chassis.arc(leg.velocity(), leg.seconds()));
            untried += chassis.cornerSpeed(leg.velocity()) * leg.seconds();
            if (untried >= GROUND_SPACING || i == legs.size() - 1) {
                untried = 0;
                if (!edge.stream().map(pose::toWorld).allMatch(place -> perception.hasSeenBehind(place, now))) {
                    return false;
                }
            }
        }
        return true;
    }
}
