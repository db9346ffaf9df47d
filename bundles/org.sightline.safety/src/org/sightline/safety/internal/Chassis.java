package org.sightline.safety.internal;

import org.sightline.core.control.DriveCommand;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Box;
import org.sightline.model.BeaconReading;
import org.sightline.model.Drive;
import org.sightline.model.Laser;
import org.sightline.model.SonarRing;
import org.sightline.model.Steering;
import org.sightline.model.Vehicle;
import org.sightline.vehicle.internal.Body;

/**
 * What driving needs to know of a vehicle.
 *
 * @param turningRadius the least; 0 for one that turns on the spot
 * @param braking in m/s²
 * @param minRange the longest that is stated for any of its lasers, or 0
 * @param seesBySonar whether it has a sonar ring and no laser that measures ranges
 */
public record Chassis(
        Box footprint,
        double maxSpeed,
        double maxYawRate,
        double turningRadius,
        double braking,
        double minRange,
        boolean seesBySonar) {
    /** The model has no figure for it. */
    private static final double STEERING_LOCK = Math.toRadians(35);

    public static Chassis of(Vehicle vehicle) {
        Drive drive = vehicle.getDrive();
        return new Chassis(
                new Body(vehicle.getFootprint()).fromAbove(),
                drive.getMaxSpeed(),
                drive.getMaxYawRate(),
                drive.getSteering() == Steering.ACKERMANN ? drive.getWheelbase() / Math.tan(STEERING_LOCK) : 0,
                drive.getBraking(),
                vehicle.getSensors().stream()
                        .mapToDouble(sensor -> sensor instanceof Laser laser ? laser.getMinRange() : 0)
                        .max()
                        .orElse(0),
                vehicle.getSensors().stream().anyMatch(SonarRing.class::isInstance)
                        && vehicle.getSensors().stream()
                                .noneMatch(sensor ->
                                        sensor instanceof Laser laser && laser.getBeacons() != BeaconReading.BEARING));
    }

    /** Where a speed and a rate of turn lead in some seconds, in the vehicle's own frame. */
    public static Pose arc(DriveCommand command, double seconds) {
        double half = command.yawRate() * seconds / 2;
        return new Pose(
                Point.polar(command.speed() * seconds * (half == 0 ? 1 : Math.sin(half) / half), half), 2 * half);
    }

    /** The same curve, faster or slower. */
    public static DriveCommand scaled(DriveCommand command, double factor) {
        return new DriveCommand(command.speed() * factor + 0.0, command.yawRate() * factor + 0.0);
    }

    /** A velocity after some seconds under a command. A rate that falls does so by the vehicle's braking. */
    public DriveCommand respond(
            Limiter limiter,
            DriveCommand from,
            DriveCommand to,
            double acceleration,
            double turnAcceleration,
            double seconds) {
        return limiter.towards(
                from,
                to,
                from.speed() * (to.speed() - from.speed()) < 0 ? braking : acceleration,
                from.yawRate() * (to.yawRate() - from.yawRate()) < 0 ? turnBraking() : turnAcceleration,
                seconds);
    }

    /** No part of its outline moves faster. */
    public double cornerSpeed(DriveCommand velocity) {
        return Math.abs(velocity.speed()) + Math.abs(velocity.yawRate()) * radius();
    }

    /** In rad/s². Its wheels are taken to brake half way out to its farthest corner. */
    private double turnBraking() {
        return braking / (radius() / 2);
    }

    /** The nearest that it can do, on the same curve if it can steer that. */
    public DriveCommand limit(DriveCommand wanted) {
        double tightest = turningRadius > 0 ? Math.abs(wanted.speed()) / turningRadius : Double.MAX_VALUE;
        DriveCommand steered = new DriveCommand(wanted.speed(), Math.clamp(wanted.yawRate(), -tightest, tightest));
        return scaled(
                steered,
                1
                        / Math.max(
                                1,
                                Math.max(
                                        Math.abs(steered.speed()) / maxSpeed,
                                        Math.abs(steered.yawRate()) / maxYawRate)));
    }

    /** From its origin to its farthest corner. */
    public double radius() {
        return Math.hypot(Math.max(-footprint.minX(), footprint.maxX()), footprint.maxY());
    }

    /** From its outline to a place in its own frame; negative within. */
    public double clearance(double x, double y) {
        double along = Math.max(footprint.minX() - x, x - footprint.maxX());
        double across = Math.abs(y) - footprint.maxY();
        return along > 0 && across > 0 ? Math.sqrt(along * along + across * across) : Math.max(along, across);
    }
}
