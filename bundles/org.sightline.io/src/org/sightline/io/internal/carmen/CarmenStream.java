package org.sightline.io.internal.carmen;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.format.InputFiles;
import org.sightline.core.internal.Limits;
import org.sightline.core.stream.Odometry;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.SampleStream;
import org.sightline.core.stream.Scan;
import org.sightline.core.stream.Scan.Beam;
import org.sightline.geometry.Pose;
import org.sightline.units.Decimals;

/** One pass through a CARMEN log. A damaged line is an error, except the last, which a power loss may have cut. */
final class CarmenStream implements SampleStream {
    private final Path file;
    private final double ceiling;
    private final Monitor monitor;
    private final BufferedReader lines;
    private final Map<String, Double> parameters = new HashMap<>();
    private long line;
    private long scans;
    private boolean hasReachedLimit;

    /** The message that the first scan came in. A log may hold each scan under both names. */
    private String scanMessage = "";

    /** Ranges from the ceiling up are no return, and so are those from the maximum that the log declares. */
    CarmenStream(Path file, double ceiling, Monitor monitor) throws InputException {
        this.file = file;
        this.ceiling = ceiling;
        this.monitor = monitor;
        try {
            lines = InputFiles.openText(file, monitor);
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    /** Whether any reading so far was at the range limit or past it. */
    boolean hasReachedLimit() {
        return hasReachedLimit;
    }

    @Override
    public Optional<Sample> next() throws InputException {
        for (String text = readLine(); text != null; text = readLine()) {
            Fields fields = new Fields(text);
            String message = fields.word().toUpperCase(Locale.ROOT);
            try {
                Optional<Sample> sample = parse(message, fields);
                if (sample.isPresent()) {
                    return sample;
                }
            } catch (IllegalArgumentException e) {
                String place = "line " + line;
                String cause = message + ": " + e.getMessage();
                if (scans == 0 || readLine() != null) {
                    throw new InputException(file, place, cause);
                }
                monitor.warn(file + ", " + place + ": the last line is incomplete and was left out (" + cause + ").");
            }
        }
        return Optional.empty();
    }

    @Override
    public void close() {
        try {
            lines.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private @Nullable String readLine() throws InputException {
        try {
            String text = lines.readLine();
            line++;
            return text;
        } catch (IOException e) {
            boolean isCut =
                    e instanceof EOFException || String.valueOf(e.getMessage()).contains("nexpected end");
            if (!isCut) {
                throw new InputException(
                        file, "after line " + line, (e instanceof Limits.Exceeded ? "" : "damaged: ") + e.getMessage());
            }
            monitor.warn(file + ": it is cut off after line " + line + "; what came before was read.");
            return null;
        }
    }

    private Optional<Sample> parse(String message, Fields fields) {
        switch (message) {
            case "FLASER", "ROBOTLASER1" -> {
                if (scanMessage.isEmpty() || scanMessage.equals(message)) {
                    scanMessage = message;
                    return Optional.of(message.equals("FLASER") ? frontLaser(fields) : robotLaser(fields));
                }
            }
            case "ODOM" -> {
                Pose pose = fields.pose("the pose");
                return Optional.of(new Odometry(fields.time(3), pose));
            }
            case "PARAM" -> {
                String name = fields.word();
                String value = fields.word();
                if (name.contains("front_laser") && Decimals.isNumber(value)) {
                    parameters.put(name, Decimals.parse(value));
                }
            }
            case "RLASER", "ROBOTLASER2" -> monitor.warn("The rear laser's scans were left out.");
            default -> {}
        }
        return Optional.empty();
    }

    private Scan frontLaser(Fields fields) {
        double[] ranges = fields.readings("ranges");
        Pose laser = fields.pose("the laser's pose");
        fields.pose("the robot's pose");
        if (fields.remaining() > 3) {
            throw new IllegalArgumentException("it has more fields than its " + ranges.length + " ranges call for");
        }
        double step = frontLaserStep(ranges.length);
        // An even count stops one step short on the left, unless the step was fitted to reach both ends.
        boolean stopsShort = ranges.length % 2 == 0 && Math.abs(step * (ranges.length - 1) - Math.PI) > 1e-9;
        double start = -step * (stopsShort ? ranges.length : ranges.length - 1) / 2;
        double declared = parameters.getOrDefault("robot_front_laser_max", 0.0);
        return scan(fields.time(0), laser, declared, start, step, ranges, new double[0]);
    }

    /** FLASER carries no angles. The parameters count only where they fit the line, since many logs' are stale. */
    private double frontLaserStep(int count) {
        double step = Math.toRadians(parameters.getOrDefault("laser_front_laser_resolution", 0.0));
        double field = parameters.getOrDefault("laser_front_laser_fov", 0.0);
        if (step > 0
                && Math.abs((field > Math.TAU + 0.01 ? Math.toRadians(field) : field) / step - (count - 0.5)) < 1) {
            return step;
        }
        return switch (count) {
            case 180, 360 -> Math.PI / count;
            case 400, 401 -> Math.toRadians(0.25);
            default -> Math.PI / Math.max(count - 1, 1);
        };
    }

    private Scan robotLaser(Fields fields) {
        fields.number("the laser's type");
        double start = fields.number("the start angle");
        fields.number("the field of view");
        double step = fields.number("the resolution");
        double declared = fields.number("the maximum range");
        fields.number("the accuracy");
        fields.number("the remission mode");
        double[] ranges = fields.readings("ranges");
        double[] remissions = fields.readings("remissions");
        Pose laser = fields.pose("the laser's pose");
        fields.pose("the robot's pose");
        return scan(fields.time(5), laser, declared, start, step, ranges, remissions);
    }

    private Scan scan(
            double time, Pose pose, double declared, double start, double step, double[] ranges, double[] remissions) {
        if (ranges.length > Limits.BEAMS) {
            throw new IllegalArgumentException("it has more than " + Limits.BEAMS + " beams");
        }
        double limit = declared > 0 ? Math.min(declared, ceiling) : ceiling;
        List<Beam> beams = new ArrayList<>(ranges.length);
        for (int i = 0; i < ranges.length; i++) {
            hasReachedLimit |= ranges[i] >= limit;
            beams.add(new Beam(
                    start + i * step, ranges[i], remissions.length == ranges.length ? remissions[i] : Double.NaN));
        }
        return new Scan(scans++, time, Optional.of(pose), limit, beams);
    }
}
