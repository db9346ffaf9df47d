package org.sightline.ros.internal.samples;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sightline.core.Monitor;
import org.sightline.core.stream.Odometry;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.Scan;
import org.sightline.core.stream.Sighting;
import org.sightline.core.stream.Velocity;
import org.sightline.ros.internal.message.Message;
import org.sightline.streams.internal.Readings;
import org.sightline.streams.internal.Selection;

/**
 * Turns messages into samples, in the order of their arrival. A scan, and all behind it, waits a moment for the
 * transforms that follow it, so that its pose is interpolated.
 */
public final class Interpreter {
    private static final int MAX_WAITING = 2000;

    private final Deque<Waiting> waiting = new ArrayDeque<>();
    private final double patience;
    private final Placer placer;
    private final Clocks clocks;
    private long scans;
    private double now;
    private Optional<Transform> lastPose = Optional.empty();

    private sealed interface Waiting {}

    private record Ready(Sample sample) implements Waiting {}

    private record Sweep(
            String topic, String frame, double time, double arrival, double rangeLimit, List<Scan.Beam> beams)
            implements Waiting {}

    /** For a live vehicle, whose scans wait for nothing and take the latest transforms. */
    public Interpreter(Selection selection) {
        this(0, new Placer(new FrameTree(), selection), new Clocks(selection.clock(), ""));
    }

    Interpreter(double patience, Placer placer, Clocks clocks) {
        this.patience = patience;
        this.placer = placer;
        this.clocks = clocks;
    }

    /**
     * Takes a message that arrived at a time.
     *
     * @throws IllegalArgumentException where its content is unusable
     */
    public void accept(Kind kind, String topic, Message message, double arrival, Monitor monitor) {
        now = arrival;
        if (kind == Kind.TRANSFORMS) {
            message.messages("transforms").forEach(each -> addTransform(topic, each, arrival, monitor));
            return;
        }
        double time = clocks.time(topic, message.stamp(), arrival, monitor);
        switch (kind) {
            case SCAN ->
                waiting.add(new Sweep(
                        topic,
                        message.frame(),
                        time,
                        arrival,
                        Decoding.rangeLimit(message),
                        Decoding.beams(message, topic, monitor)));
            case ODOMETRY -> {
                Transform pose = Decoding.pose(message)
                        .orElseThrow(() -> new IllegalArgumentException("its pose is not finite"));
                placer.addOdometry(message, time, pose);
                Decoding.velocity(message, time)
                        .filter(velocity -> isBelieved(velocity, pose))
                        .ifPresent(this::add);
                lastPose = Optional.of(pose);
                add(new Odometry(time, pose.pose()));
            }
            case IMU -> add(Decoding.imu(message, time, placer.gyro(message.frame(), time)));
            case FIX -> Decoding.fix(message, time).ifPresent(this::add);
            case ECHO ->
                add(Decoding.echo(
                        message,
                        topic,
                        time,
                        placer.mount(message.frame(), time).map(Transform::mount)));
            default -> add(new Sighting(time, message.number("bearing"), message.number("range"), message.text("id")));
        }
    }

    /** Takes a message of any type for its numbers. */
    public void acceptReadings(String topic, Message message, double arrival) {
        Map<String, Double> numbers = Decoding.numbers(message);
        if (!numbers.isEmpty()) {
            add(new Readings(clocks.expected(arrival), topic, numbers));
        }
    }

    /** The next sample, unless it must wait. At the end of the messages, none must. */
    public Optional<Sample> poll(boolean isEnd, Monitor monitor) {
        if (waiting.isEmpty()
                || !isEnd
                        && waiting.size() < MAX_WAITING
                        && waiting.getFirst() instanceof Sweep sweep
                        && Math.abs(now - sweep.arrival) < patience
                        && !placer.isSettled(sweep.frame, sweep.time)) {
            return Optional.empty();
        }
        return Optional.of(
                switch (waiting.remove()) {
                    case Ready(Sample sample) -> sample;
                    case Sweep sweep -> scan(sweep, monitor);
                });
    }

    /** Whether the next sample is a scan whose laser no transform has placed so far. */
    public boolean awaitsMount() {
        return waiting.peek() instanceof Sweep sweep
                && placer.mount(sweep.frame, sweep.time).isEmpty();
    }

    Interpreter copy() {
        Interpreter copy = new Interpreter(patience, placer.copy(), clocks.copy());
        copy.waiting.addAll(waiting);
        copy.scans = scans;
        copy.now = now;
        copy.lastPose = lastPose;
        return copy;
    }

    /** Many sources leave the twist at zero, so that counts only while the pose stands still. */
    private boolean isBelieved(Velocity velocity, Transform pose) {
        return velocity.speed() != 0
                || velocity.sideways() != 0
                || velocity.yawRate() != 0
                || lastPose.filter(pose::equals).isPresent();
    }

    private void add(Sample sample) {
        waiting.add(new Ready(sample));
    }

    private Scan scan(Sweep sweep, Monitor monitor) {
        Placer.Place place = placer.laser(sweep.frame, sweep.topic, sweep.time, monitor);
        Scan scan = new Scan(scans++, sweep.time, place.pose(), sweep.rangeLimit, sweep.beams).withTopic(sweep.topic);
        return place.mount().map(scan::withMount).orElse(scan);
    }

    private void addTransform(String topic, Message stamped, double arrival, Monitor monitor) {
        boolean isStatic = Kind.isStatic(topic);
        double time = isStatic ? 0 : clocks.time(topic, stamped.stamp(), arrival, monitor);
        Message motion = stamped.message("transform");
        Transform.of(Transform.vector(motion.message("translation")), motion.message("rotation"))
                .ifPresent(transform -> placer.tree()
                        .add(
                                stamped.frame(),
                                stamped.frame("child_frame_id"),
                                isStatic ? FrameTree.Origin.STATIC : FrameTree.Origin.MOVING,
                                time,
                                transform));
    }
}
