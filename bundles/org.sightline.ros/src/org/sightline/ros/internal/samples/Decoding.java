package org.sightline.ros.internal.samples;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sightline.core.Monitor;
import org.sightline.core.internal.Limits;
import org.sightline.core.internal.beams.EvenBeams;
import org.sightline.core.internal.beams.ListedBeams;
import org.sightline.core.stream.Echo;
import org.sightline.core.stream.Fix;
import org.sightline.core.stream.Imu;
import org.sightline.core.stream.Scan;
import org.sightline.core.stream.Velocity;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point3;
import org.sightline.ros.internal.message.Message;

/** From one message to its sample. */
final class Decoding {
    private static final int MAX_ARRAY = 16;

    private static final Point3 UNKNOWN = new Point3(Double.NaN, Double.NaN, Double.NaN);

    private Decoding() {}

    /** @throws IllegalArgumentException where it is no usable scan */
    static List<Scan.Beam> beams(Message scan, String topic, Monitor monitor) {
        int count =
                scan.fields().get("ranges") instanceof float[] ranges ? ranges.length : scan.numbers("ranges").length;
        double first = scan.number("angle_min");
        double span = scan.number("angle_max") - first;
        double step =
                scan.number("angle_increment") == 0 ? span / Math.max(count - 1, 1) : scan.number("angle_increment");
        if (!Double.isFinite(first + step) || count > Limits.BEAMS) {
            throw new IllegalArgumentException(
                    count > Limits.BEAMS
                            ? "it has more than " + Limits.BEAMS + " beams"
                            : "its angles are not numbers");
        }
        if (count > 1 && Math.abs(span / step - (count - 1)) > 1.5) {
            monitor.warn("On " + topic + ", the number of beams does not fit angle_max. They were"
                    + " placed by angle_min and angle_increment.");
        }
        double least = scan.number("range_min");
        if (scan.fields().get("ranges") instanceof float[] ranges
                && scan.fields().get("intensities") instanceof float[] intensities) {
            return new EvenBeams(first, step, ranges, intensities, least, Double.NaN);
        }
        return new ListedBeams(
                IntStream.range(0, count).mapToDouble(i -> first + i * step).toArray(),
                scan.numbers("ranges"),
                scan.numbers("intensities"),
                least,
                Double.NaN);
    }

    static double rangeLimit(Message scan) {
        double limit = scan.number("range_max");
        return limit > 0 && limit < 1e6 ? limit : Double.NaN;
    }

    static Optional<Transform> pose(Message odometry) {
        Message pose = odometry.message("pose").message("pose");
        return Transform.of(Transform.vector(pose.message("position")), pose.message("orientation"));
    }

    /** Nothing where the twist is not finite. */
    static Optional<Velocity> velocity(Message odometry, double time) {
        Message twist = odometry.message("twist").message("twist");
        Message linear = twist.message("linear");
        return Optional.of(new Velocity(
                        time,
                        linear.number("x"),
                        linear.number("y"),
                        twist.message("angular").number("z")))
                .filter(each -> Double.isFinite(each.speed() + each.sideways() + each.yawRate()));
    }

    static Imu imu(Message imu, double time, Transform mount) {
        Optional<Mount> attitude = Transform.of(Transform.IDENTITY.shift(), imu.message("orientation"))
                .filter(_ -> has(imu, "orientation")
                        && Stream.of("x", "y", "z", "w")
                                .anyMatch(part -> imu.message("orientation").number(part) != 0))
                .map(sensor -> sensor.then(mount.inverse()).mount());
        return new Imu(
                time,
                vector(imu, "angular_velocity", mount),
                vector(imu, "linear_acceleration", mount),
                attitude.map(Mount::roll).orElse(Double.NaN),
                attitude.map(Mount::pitch).orElse(Double.NaN));
    }

    /** Nothing where the receiver had no fix. */
    static Optional<Fix> fix(Message fix, double time) {
        double latitude = fix.number("latitude");
        double longitude = fix.number("longitude");
        boolean isFixed = fix.message("status").number("status") != -1
                && Math.abs(latitude) <= 90
                && Math.abs(longitude) <= 360
                && (latitude != 0 || longitude != 0);
        return Optional.of(new Fix(time, Math.toRadians(latitude), Math.toRadians(longitude), fix.number("altitude")))
                .filter(_ -> isFixed);
    }

    static Echo echo(Message echo, String topic, double time, Optional<Mount> mount) {
        double range = echo.number("range");
        // REP 117: minus infinity is something too near to measure.
        boolean isTooNear = range == Double.NEGATIVE_INFINITY || range > 0 && range < echo.number("min_range");

        boolean isReturn = range > 0 && range < echo.number("max_range");
        return new Echo(
                time,
                echo.frame().isEmpty() ? topic : echo.frame(),
                mount,
                echo.number("field_of_view"),
                isTooNear ? Echo.TOO_NEAR : isReturn ? range : Double.POSITIVE_INFINITY);
    }

    /** Its numbers, but for its header, its covariances and its long arrays. */
    static Map<String, Double> numbers(Message message) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        collect("", message, numbers);
        return numbers;
    }

    private static void collect(String prefix, Message message, Map<String, Double> numbers) {
        message.fields().forEach((name, value) -> {
            if (value instanceof Message inner && !name.equals("header")) {
                collect(prefix + name + ".", inner, numbers);
            } else if (value instanceof Number || value instanceof Boolean) {
                numbers.put(prefix + name, message.number(name));
            } else if (!name.endsWith("covariance") && !name.equals("ranges") && !name.equals("intensities")) {
                double[] items = value instanceof byte[] bytes && bytes.length <= MAX_ARRAY
                        ? IntStream.range(0, bytes.length)
                                .mapToDouble(i -> bytes[i] & 0xFF)
                                .toArray()
                        : message.numbers(name);
                for (int i = 0; i < items.length && items.length <= MAX_ARRAY; i++) {
                    if (!Double.isNaN(items[i])) {
                        numbers.put(prefix + name + "[" + i + "]", items[i]);
                    }
                }
            }
        });
    }

    private static Point3 vector(Message imu, String name, Transform mount) {
        return has(imu, name) ? mount.turn(Transform.vector(imu.message(name))) : UNKNOWN;
    }

    private static boolean has(Message imu, String name) {
        double[] covariance = imu.numbers(name + "_covariance");
        return covariance.length == 0 || covariance[0] != -1;
    }
}
