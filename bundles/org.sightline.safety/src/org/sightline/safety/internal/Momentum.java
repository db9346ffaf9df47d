package org.sightline.safety.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.sightline.core.control.DriveCommand;

/**
 * How the vehicle may be moving by the commands that were sent: it speeds up at once, and slows no faster than its
 * braking. Times are in seconds.
 */
final class Momentum {
    /** A laser's delay, the way of a command and the drive's reaction are taken to add up to no more than this. */
    static final double DELAY = 0.2;
    /** When the link breaks, the vehicle is taken to go on for no longer before it brakes by itself. */
    static final double COMMAND_TIMEOUT = 0.3;

    private static final double STEP = 0.05;
    private static final double HISTORY = 1.5;

    private final Chassis chassis;
    private final Limiter limiter;
    private final Deque<Past> history = new ArrayDeque<>();
    private DriveCommand velocity = DriveCommand.STILL;

    /** A velocity that is kept for a time. */
    record Leg(DriveCommand velocity, double seconds) {
        /** In metres, ahead or back. */
        static double length(List<Leg> legs) {
            return legs.stream()
                    .mapToDouble(leg -> Math.abs(leg.velocity.speed()) * leg.seconds)
                    .sum();
        }
    }

    private record Past(Leg leg, double end) {}

    Momentum(Chassis chassis, Limiter limiter) {
        this.limiter = limiter;
        this.chassis = chassis;
    }

    DriveCommand velocity() {
        return velocity;
    }

    /** A command has been in force for some seconds, until now. */
    void follow(DriveCommand command, double seconds, double now) {
        DriveCommand before = velocity;
        velocity = respond(before, command, seconds);
        history.add(new Past(new Leg(faster(before, velocity), seconds), now));
        while (now - history.getFirst().end > HISTORY) {
            history.remove();
        }
    }

    /** The motion from a time in the past to a standstill, under a command for some seconds and then zero. */
    List<Leg> stoppingAfter(DriveCommand command, double since, double seconds) {
        List<Leg> legs = new ArrayList<>();
        for (Past past : history) {
            if (past.end > since) {
                legs.add(new Leg(past.leg.velocity, Math.min(past.leg.seconds, past.end - since)));
            }
        }
        DriveCommand now = velocity;
        long inForce = Math.max(Math.round(seconds / STEP), 1);
        for (int step = 0; step < inForce || !now.equals(DriveCommand.STILL); step++) {
            DriveCommand next = respond(now, step < inForce ? command : DriveCommand.STILL, STEP);
            legs.add(new Leg(faster(now, next), STEP));
            now = next;
        }
        return legs;
    }

    private DriveCommand respond(DriveCommand from, DriveCommand to, double seconds) {
        return chassis.respond(limiter, from, to, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, seconds);
    }

    private DriveCommand faster(DriveCommand one, DriveCommand other) {
        return chassis.cornerSpeed(one) > chassis.cornerSpeed(other) ? one : other;
    }
}
