package org.sightline.rosbridge.internal;

import org.sightline.core.control.DriveCommand;
import org.sightline.streams.internal.kinds.Message;

/** Reads drive commands out of messages. */
final class Twists {
    private Twists() {}

    /** Of a Twist or a TwistStamped. What is missing or not finite is zero. */
    static DriveCommand command(Message message) {
        Message twist = message.fields().containsKey("twist") ? message.message("twist") : message;
        return new DriveCommand(
                orZero(twist.message("linear").number("x")),
                orZero(twist.message("angular").number("z")));
    }

    private static double orZero(double value) {
        return Double.isFinite(value) ? value : 0;
    }
}
