package org.sightline.core.control;

/** A wanted speed ahead in m/s, and a wanted rate of turn to the left in rad/s. */
public record DriveCommand(double speed, double yawRate) {

    /** Stand still. */
    public static final DriveCommand STILL = new DriveCommand(0, 0);

    public DriveCommand {
        if (!Double.isFinite(speed) || !Double.isFinite(yawRate)) {
            throw new IllegalArgumentException("A drive command must be finite");
        }
    }
}
