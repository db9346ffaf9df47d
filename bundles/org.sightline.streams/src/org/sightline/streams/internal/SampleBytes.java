package org.sightline.streams.internal;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sightline.core.internal.beams.ListedBeams;
import org.sightline.core.stream.Echo;
import org.sightline.core.stream.Fix;
import org.sightline.core.stream.Imu;
import org.sightline.core.stream.Odometry;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.Scan;
import org.sightline.core.stream.Sighting;
import org.sightline.core.stream.Velocity;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point3;
import org.sightline.geometry.Pose;

/** A sample as a spool keeps it: its length, its kind, a text, and numbers. */
final class SampleBytes {
    private static final int SCAN_HEAD = 13;
    private static final Pose NO_POSE = new Pose(Double.NaN, 0, 0);
    private static final Mount NO_MOUNT = Mount.above(Double.NaN, 0);

    private SampleBytes() {}

    /** Empty for a kind that is not Sightline's own. */
    static ByteBuffer of(Sample sample) {
        double time = sample.time();
        return switch (sample) {
            case Scan scan -> pack('S', scan.topic(), numbers(scan));
            case Odometry(double _, Pose pose) -> pack('O', "", time, pose.x(), pose.y(), pose.heading());
            case Velocity velocity -> pack('V', "", time, velocity.speed(), velocity.sideways(), velocity.yawRate());
            case Fix fix -> pack('F', "", time, fix.latitude(), fix.longitude(), fix.altitude());
            case Sighting seen -> pack('B', seen.id(), time, seen.bearing(), seen.range());
            case Imu(double _, Point3 turn, Point3 push, double roll, double pitch) ->
                pack('I', "", time, turn.x(), turn.y(), turn.z(), push.x(), push.y(), push.z(), roll, pitch);
            case Echo echo ->
                pack(
                        'E',
                        echo.sensor(),
                        put(DoubleBuffer.allocate(9).put(time), echo.mount())
                                .put(echo.fieldOfView())
                                .put(echo.range())
                                .array());
            default -> ByteBuffer.allocate(0);
        };
    }

    /** From after the length. */
    static Sample read(ByteBuffer bytes) {
        char kind = bytes.getChar();
        byte[] letters = new byte[bytes.getInt()];
        bytes.get(letters);
        String text = new String(letters, StandardCharsets.UTF_8);
        DoubleBuffer in = bytes.asDoubleBuffer();
        double time = in.get();
        return switch (kind) {
            case 'S' -> scan(time, text, in);
            case 'O' -> new Odometry(time, new Pose(in.get(), in.get(), in.get()));
            case 'V' -> new Velocity(time, in.get(), in.get(), in.get());
            case 'F' -> new Fix(time, in.get(), in.get(), in.get());
            case 'B' -> new Sighting(time, in.get(), in.get(), text);
            case 'I' -> new Imu(time, point(in), point(in), in.get(), in.get());
            default -> new Echo(time, text, mount(in), in.get(), in.get());
        };
    }

    private static double[] numbers(Scan scan) {
        Pose pose = scan.pose().orElse(NO_POSE);
        DoubleBuffer out = DoubleBuffer.allocate(SCAN_HEAD + 3 * scan.beams().size());
        out.put(scan.time())
                .put(scan.number())
                .put(scan.rangeLimit())
                .put(scan.minRange())
                .put(pose.x())
                .put(pose.y())
                .put(pose.heading());
        put(out, scan.mount());
        scan.beams().forEach(beam -> out.put(beam.bearing()));
        IntStream.range(0, scan.beams().size()).forEach(beam -> out.put(scan.reading(beam)));
        scan.beams().forEach(beam -> out.put(beam.intensity()));
        return out.array();
    }

    private static Scan scan(double time, String topic, DoubleBuffer in) {
        long number = (long) in.get();
        double rangeLimit = in.get();
        double minRange = in.get();
        Optional<Pose> pose =
                Optional.of(new Pose(in.get(), in.get(), in.get())).filter(each -> !Double.isNaN(each.x()));
        Optional<Mount> mount = mount(in);
        double[][] columns = new double[3][in.remaining() / 3];
        Arrays.stream(columns).forEach(in::get);
        List<Scan.Beam> beams = new ListedBeams(columns[0], columns[1], columns[2], minRange, rangeLimit);
        Scan scan = new Scan(number, time, pose, rangeLimit, beams).withTopic(topic);
        return mount.map(scan::withMount).orElse(scan);
    }

    private static DoubleBuffer put(DoubleBuffer out, Optional<Mount> known) {
        Mount mount = known.orElse(NO_MOUNT);
        Point3 place = mount.position();
        return out.put(place.x())
                .put(place.y())
                .put(place.z())
                .put(mount.roll())
                .put(mount.pitch())
                .put(mount.yaw());
    }

    private static Optional<Mount> mount(DoubleBuffer in) {
        return Optional.of(new Mount(point(in), in.get(), in.get(), in.get()))
                .filter(mount -> !Double.isNaN(mount.position().z()));
    }

    private static Point3 point(DoubleBuffer in) {
        return new Point3(in.get(), in.get(), in.get());
    }

    private static ByteBuffer pack(char kind, String text, double... numbers) {
        byte[] letters = text.getBytes(StandardCharsets.UTF_8);
        int length = Character.BYTES + Integer.BYTES + letters.length + numbers.length * Double.BYTES;
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + length);
        bytes.putInt(length)
                .putChar(kind)
                .putInt(letters.length)
                .put(letters)
                .asDoubleBuffer()
                .put(numbers);
        return bytes.rewind();
    }
}
