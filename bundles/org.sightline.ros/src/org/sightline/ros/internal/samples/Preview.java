package org.sightline.ros.internal.samples;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.internal.CancellingMonitor;
import org.sightline.ros.internal.log.Entry;
import org.sightline.ros.internal.log.Log;
import org.sightline.ros.internal.log.Topic;
import org.sightline.streams.internal.Selection;
import org.sightline.streams.internal.kinds.Message;

/** What the first seconds of a log tell: its topics, its clocks and its frames. The first scans need all three. */
record Preview(TopicChoice choice, Interpreter start) {
    /** In seconds of recording: how long every message is heard, and how long static transforms and new topics are. */
    private static final double SPAN = 5;

    private static final double LATEST = 60;
    private static final long MAX_BYTES = 100 << 20;
    /** How long a scan waits for transforms. */
    private static final double PATIENCE = 0.5;

    private static final int MAX_KEPT = 5000;

    private record Heard(Kind kind, String topic, Message message, double arrival) {}

    /** Of a split recording that is read from a later part, the first part gives the static transforms. */
    static Preview of(Log log, Optional<Log> firstPart, Selection selection, Monitor monitor) throws InputException {
        Monitor quiet = new CancellingMonitor(monitor);
        FrameTree tree = new FrameTree();
        if (firstPart.isPresent()) {
            Placer earlier = new Placer(tree, selection);
            feed(
                    listen(firstPart.get(), List.of(), new LinkedHashMap<>(), quiet),
                    earlier,
                    new Clocks(selection.clock(), ""));
            tree = tree.statics();
        }
        SequencedMap<String, Kind> topics = new LinkedHashMap<>();
        List<Heard> heard = listen(log, selection.topics(), topics, quiet);
        TopicChoice choice = new TopicChoice(topics, selection.topics());
        heard.removeIf(each -> !choice.takes(each.kind, each.topic));
        String leader = Stream.of(Kind.ODOMETRY, Kind.SCAN)
                .flatMap(kind -> choice.main(kind).stream())
                .filter(topic -> heard.stream()
                        .anyMatch(each -> each.topic.equals(topic) && Double.isFinite(each.message.stamp())))
                .findFirst()
                .orElse("");
        // Twice, since the transforms before the leader's first message can be timed only after it.
        Clocks clocks = new Clocks(selection.clock(), leader);
        feed(heard, new Placer(tree.copy(), selection), clocks);
        Placer placer = new Placer(tree, selection);
        feed(heard, placer, clocks.rewound());
        String frame = selection.frame().replaceFirst("^/", "");
        if (!frame.isEmpty() && !tree.frames().contains(frame)) {
            throw new InputException(
                    "it has no frame \"" + frame + "\" at its start. Frames: " + String.join(", ", tree.frames()));
        }
        return new Preview(choice, new Interpreter(PATIENCE, placer.with(tree.rewound()), clocks.rewound()));
    }

    /** Reads on past the span until the topics that the user named have been heard. */
    private static List<Heard> listen(Log log, List<String> named, Map<String, Kind> topics, Monitor monitor)
            throws InputException {
        Set<String> awaited = named.stream().map(Topic::absolute).collect(Collectors.toCollection(TreeSet::new));
        List<Heard> heard = new ArrayList<>();
        double elapsed = 0;
        double last = Double.NaN;
        long bytes = 0;
        try (Log.Cursor cursor = log.open(monitor)) {
            for (Optional<Entry> next = cursor.next(); next.isPresent(); next = cursor.next()) {
                Entry entry = next.get();
                elapsed += entry.seconds() > last ? Math.min(entry.seconds() - last, 1) : 0;
                last = entry.seconds();
                boolean isEarly = elapsed <= SPAN && heard.size() < MAX_KEPT;
                bytes += entry.data().remaining();
                if (!isEarly && (elapsed > LATEST || bytes > MAX_BYTES) && awaited.isEmpty()) {
                    break;
                }
                String topic = Topic.absolute(entry.topic().name());
                Kind.of(entry.topic().schema().type()).ifPresent(kind -> {
                    awaited.remove(topic);
                    if (isEarly || !topics.containsKey(topic) || Kind.isStatic(topic) && heard.size() < 2 * MAX_KEPT) {
                        topics.put(topic, kind);
                        decode(entry, kind)
                                .ifPresent(message -> heard.add(new Heard(kind, topic, message, entry.seconds())));
                    }
                });
            }
        }
        if (!awaited.isEmpty()) {
            throw new InputException("it has no samples on " + String.join(", ", awaited) + ". Topics with samples: "
                    + (topics.isEmpty() ? "none" : String.join(", ", topics.keySet())));
        }
        return heard;
    }

    /** Of a scan, the header is enough. */
    private static Optional<Message> decode(Entry entry, Kind kind) {
        try {
            Message message = entry.topic().decode(entry.data());
            return Optional.of(
                    kind == Kind.SCAN
                            ? Message.of("header", message.message("header"), "angle_min", 0, "angle_increment", 1)
                            : message);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static void feed(List<Heard> heard, Placer placer, Clocks clocks) {
        Interpreter interpreter = new Interpreter(0, placer, clocks);
        for (Heard each : heard) {
            try {
                interpreter.accept(each.kind, each.topic, each.message, each.arrival, Monitor.SILENT);
            } catch (IllegalArgumentException e) {
                // The pass that is analysed warns of it.
            }
        }
    }
}
