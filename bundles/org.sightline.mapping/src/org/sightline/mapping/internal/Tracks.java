package org.sightline.mapping.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.sightline.core.InputException;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Layer;
import org.sightline.core.result.Pen;
import org.sightline.core.result.Table;
import org.sightline.core.stream.Odometry;
import org.sightline.geometry.internal.Angles;
import org.sightline.streams.internal.OdometryTrack;
import org.sightline.streams.internal.scans.Scans;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;

/** What the analyses of tracks share. */
final class Tracks {
    static final Quantity X = new Quantity("x", "x", Unit.METRE);
    static final Quantity Y = new Quantity("y", "y", Unit.METRE);
    static final Quantity DISTANCE = new Quantity("distance", "Distance", Unit.METRE);
    static final Quantity BIAS = new Quantity("bias", "Gyro bias", Unit.DEGREE_PER_SECOND);
    static final Quantity ELAPSED = new Quantity("elapsed", "Time from the start", Unit.SECOND);

    static final Parameter<Double> ACCURACY = Parameter.number("accuracy", "Accuracy", Unit.METRE, 0.005, 100)
            .withDefault("2")
            .withHelp("The standard deviation of a satellite fix along each axis.");

    private Tracks() {}

    static Parameter<Double> offset(String shifted) {
        return Parameter.number("offset", "Clock offset", Unit.SECOND, -1e10, 1e10)
                .withDefault("0")
                .withHelp("Added to the times of the " + shifted + ".");
    }

    static List<Odometry> later(List<Odometry> poses, double seconds) {
        return poses.stream()
                .map(each -> new Odometry(each.time() + seconds, each.pose()))
                .toList();
    }

    /** With the columns of an odometry table, so that it can place scans, and one more. */
    static Table table(List<Odometry> poses, Quantity last, IntToDoubleFunction values) {
        List<List<Object>> rows = new ArrayList<>();
        for (Odometry each : poses) {
            rows.add(List.of(
                    each.time(),
                    each.pose().x(),
                    each.pose().y(),
                    Angles.wrap(each.pose().heading()),
                    values.applyAsDouble(rows.size())));
        }
        return new Table(
                "poses",
                "Poses",
                List.of(Scans.TIME, X, Y, new Quantity("heading", "Heading", Unit.DEGREE), last),
                rows);
    }

    static Layer line(String label, Ink ink, Pen pen, List<Odometry> poses) {
        return new Layer.Lines(
                label,
                ink,
                pen,
                poses.isEmpty()
                        ? List.of()
                        : List.of(poses.stream()
                                .map(each -> each.pose().position())
                                .toList()));
    }

    static OdometryTrack byTime(List<Odometry> poses) {
        OdometryTrack track = new OdometryTrack();
        poses.forEach(each -> track.add(each.time(), each.pose()));
        return track;
    }

    /** The waymarks within a drive's time, in order. */
    static List<TimedPosition> during(Motion motion, List<TimedPosition> marks) throws InputException {
        double from = motion.steps().getFirst().time();
        double to = motion.steps().getLast().time();
        List<TimedPosition> within = marks.stream()
                .filter(mark -> mark.time() >= from && mark.time() <= to)
                .sorted(Comparator.comparingDouble(TimedPosition::time))
                .toList();
        if (within.size() < 2) {
            throw new InputException("the odometry runs from " + Unit.SECOND.brief(from) + " to "
                    + Unit.SECOND.brief(to) + ", and the positions from "
                    + Unit.SECOND.brief(marks.getFirst().time()) + " to "
                    + Unit.SECOND.brief(marks.getLast().time()) + "; --offset shifts one clock against the other");
        }
        return within;
    }
}
