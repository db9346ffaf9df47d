package org.sightline.ros.internal.samples;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sightline.core.Monitor;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Mount;
import org.sightline.streams.internal.Readings;
import org.sightline.streams.internal.Selection;
import org.sightline.streams.internal.kinds.Message;
import org.sightline.streams.internal.kinds.SampleKind;
import org.sightline.streams.internal.kinds.Transform;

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

    /** One message, as its kind of sample sees it. */
    private record Arrival(Interpreter owner, String topic, double time, Monitor monitor) implements SampleKind.Inbox {
        @Override
        public Optional<Mount> mount(String frame) {
            return owner.placer.mount(frame, time).map(Transform::mount);
        }

        @Override
        public Transform gyroMount(String frame) {
            return owner.placer.gyro(frame, time);
        }

        @Override
        public void add(Sample sample) {
            owner.add(sample);
        }

        @Override
        public void addScan(String frame, double rangeLimit, List<Scan.Beam> beams) {
            owner.waiting.add(new Sweep(topic, frame, time, owner.now, rangeLimit, beams));
        }

        @Override
        public boolean moveVehicle(Message odometry, Transform pose) {
            owner.placer.addOdometry(odometry, time, pose);
            boolean standsStill = owner.lastPose.filter(pose::equals).isPresent();
            owner.lastPose = Optional.of(pose);
            return standsStill;
        }
    }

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
        kind.samples().orElseThrow().decode(message, new Arrival(this, topic, time, monitor));
    }

    /** Takes a message of any type for its numbers. */
    public void acceptReadings(String topic, Message message, double arrival) {
        Map<String, Double> numbers = NumericFields.of(message);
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
