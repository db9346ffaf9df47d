package org.sightline.replay.internal;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import org.sightline.core.stream.Echo;
import org.sightline.core.stream.Fix;
import org.sightline.core.stream.Imu;
import org.sightline.core.stream.Odometry;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.Scan;
import org.sightline.core.stream.Sighting;
import org.sightline.core.stream.Velocity;
import org.sightline.geometry.Point3;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Angles;
import org.sightline.streams.internal.Readings;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;

/** The numbers in a sample that can be plotted. */
final class Numbers {

    private Numbers() {}

    /** By the channel's name, which starts with that of its source. */
    static Map<Quantity, Double> of(Sample sample) {
        Map<Quantity, Double> numbers = new LinkedHashMap<>();
        switch (sample) {
            case Scan scan -> {
                String source = scan.topic().isEmpty() ? "Scan" : "Scan " + scan.topic();
                DoubleSummaryStatistics ranges = scan.beams().stream()
                        .filter(Scan.Beam::hasReturn)
                        .mapToDouble(Scan.Beam::range)
                        .summaryStatistics();
                put(numbers, source + ": nearest", Unit.METRE, ranges.getMin());
                put(numbers, source + ": returns", Unit.NONE, ranges.getCount());
                scan.pose().ifPresent(pose -> put(numbers, source, pose));
            }
            case Odometry odometry -> put(numbers, "Odometry", odometry.pose());
            case Velocity velocity -> {
                put(numbers, "Odometry: speed", Unit.METRE_PER_SECOND, velocity.speed());
                put(numbers, "Odometry: rate of turn", Unit.DEGREE_PER_SECOND, velocity.yawRate());
            }
            case Imu imu -> {
                put(numbers, "IMU: turn about", Unit.DEGREE_PER_SECOND, imu.turnRate());
                put(numbers, "IMU: acceleration", Unit.METRE_PER_SECOND_SQUARED, imu.acceleration());
                put(numbers, "IMU: roll", Unit.DEGREE, imu.roll());
                put(numbers, "IMU: pitch", Unit.DEGREE, imu.pitch());
            }
            case Fix fix -> {
                put(numbers, "Fix: latitude", Unit.DEGREE, fix.latitude());
                put(numbers, "Fix: longitude", Unit.DEGREE, fix.longitude());
                put(numbers, "Fix: altitude", Unit.METRE, fix.altitude());
            }
            case Echo echo -> put(numbers, "Range: " + echo.sensor(), Unit.METRE, echo.range());
            case Sighting seen -> {
                put(numbers, ("Sighting " + seen.id()).strip() + ": bearing", Unit.DEGREE, seen.bearing());
                put(numbers, ("Sighting " + seen.id()).strip() + ": range", Unit.METRE, seen.range());
            }
            case Readings readings ->
                readings.values()
                        .forEach((field, value) -> put(numbers, readings.topic() + " " + field, Unit.NONE, value));
            default -> {}
        }
        return numbers;
    }

    private static void put(Map<Quantity, Double> numbers, String source, Pose pose) {
        put(numbers, source + ": x", Unit.METRE, pose.x());
        put(numbers, source + ": y", Unit.METRE, pose.y());
        put(numbers, source + ": heading", Unit.DEGREE, Angles.wrap(pose.heading()));
    }

    private static void put(Map<Quantity, Double> numbers, String name, Unit unit, Point3 vector) {
        put(numbers, name + " x", unit, vector.x());
        put(numbers, name + " y", unit, vector.y());
        put(numbers, name + " z", unit, vector.z());
    }

    private static void put(Map<Quantity, Double> numbers, String name, Unit unit, double value) {
        if (Double.isFinite(value)) {
            numbers.put(new Quantity("value", name, unit), value);
        }
    }
}
