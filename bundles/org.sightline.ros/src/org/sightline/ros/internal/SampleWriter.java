package org.sightline.ros.internal;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.sightline.core.stream.Sample;
import org.sightline.ros.internal.log.Entry;
import org.sightline.ros.internal.log.McapWriter;
import org.sightline.ros.internal.log.Topic;
import org.sightline.ros.internal.message.CdrWriter;
import org.sightline.ros.internal.message.Definitions;
import org.sightline.ros.internal.message.MessageType;
import org.sightline.ros.internal.samples.Encoding;
import org.sightline.ros.internal.samples.Kind;

/** Writes samples as ROS 2 messages into MCAP. */
public final class SampleWriter {
    /** Reliable and transient-local, without which ROS 2 would not replay static transforms to a late subscriber. */
    private static final String LATCHED = """
            - {history: 1, depth: 1, reliability: 1, durability: 1, deadline: {sec: 0, nsec: 0}, \
            lifespan: {sec: 0, nsec: 0}, liveliness: 1, liveliness_lease_duration: {sec: 0, nsec: 0}, \
            avoid_ros_namespace_conventions: false}""";

    private final McapWriter mcap;
    private final Encoding encoding;
    private final Map<String, Topic> topics = new HashMap<>();

    public SampleWriter(McapWriter mcap, Consumer<String> warnings) {
        this.mcap = mcap;
        encoding = new Encoding(warnings);
    }

    static Topic topic(String name, MessageType type) {
        return new Topic(name, Topic.Schema.of(type), Topic.CDR, Map.of(Topic.QOS, Kind.isStatic(name) ? LATCHED : ""));
    }

    /** With the stamp for its header, and the time at which it counts as recorded. */
    public void add(Sample sample, double stamp, double recorded) throws IOException {
        for (Encoding.Published each : encoding.of(sample, stamp)) {
            Topic topic = topics.computeIfAbsent(
                    each.topic(),
                    name -> topic(name, Definitions.builtIn(each.kind().type()).orElseThrow()));
            mcap.add(new Entry(
                    topic,
                    Encoding.nanos(recorded),
                    Encoding.nanos(stamp),
                    CdrWriter.write(topic.layout(), each.message())));
        }
    }
}
