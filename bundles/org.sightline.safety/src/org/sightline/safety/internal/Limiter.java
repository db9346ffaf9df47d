package org.sightline.safety.internal;

import org.sightline.core.control.DriveCommand;

/** How a drive keeps to its accelerations when a command changes both its speed and its rate of turn. */
public enum Limiter {
    /** Both arrive together, so that it brakes along its curve. */
    IN_STEP,
    /** Each changes as fast as it may, as under the usual differential drive controller of ROS. */
    PER_AXIS;

    /** A velocity after some seconds on its way to another. */
    DriveCommand towards(
            DriveCommand from, DriveCommand to, double acceleration, double turnAcceleration, double seconds) {
        double forSpeed = Math.abs(to.speed() - from.speed()) / acceleration;
        double forTurn = Math.abs(to.yawRate() - from.yawRate()) / turnAcceleration;
        double both = this == IN_STEP ? Math.max(forSpeed, forTurn) : 0;
        return new DriveCommand(
                part(from.speed(), to.speed(), seconds, Math.max(forSpeed, both)),
                part(from.yawRate(), to.yawRate(), seconds, Math.max(forTurn, both)));
    }

    private static double part(double from, double to, double seconds, double needed) {
        return needed <= seconds ? to : from + (to - from) * seconds / needed;
    }
}
