package org.sightline.ros.internal.samples;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.sightline.core.stream.Sample;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Pose;
import org.sightline.streams.internal.kinds.Message;
import org.sightline.streams.internal.kinds.Messages;
import org.sightline.streams.internal.kinds.SampleKind;
import org.sightline.streams.internal.kinds.SampleKinds;
import org.sightline.streams.internal.kinds.Transform;

/** From samples to the ROS 2 messages that read back as the same samples. It remembers the mounts it has told of. */
public final class Encoding {
    public static final String STATIC_TOPIC = "/tf_static";

    private final Map<String, Mount> mounts = new LinkedHashMap<>();
    private final Set<String> moving = new HashSet<>();
    private final Map<Class<?>, Sample> held = new HashMap<>();
    private final Consumer<String> warnings;

    /** A message for a topic. */
    public record Published(String topic, Kind kind, Message message) {}

    public Encoding(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Stamped with a time, in the order in which to send them. */
    public List<Published> of(Sample sample, double time) {
        Batch batch = new Batch(sample, time);
        SampleKinds.of(sample.getClass())
                .ifPresentOrElse(
                        kind -> SampleKinds.encode(kind, sample, batch),
                        () -> warnings.accept(SampleKinds.notKnown(sample, "recorded")));
        return batch.messages;
    }

    /** The message that fixes one frame to another. */
    public static Message staticTransform(String parent, String child, Mount mount, double time) {
        return Message.of("transforms", List.of(Messages.link(parent, child, time, Transform.of(mount))));
    }

    /** The messages of one sample. */
    private final class Batch implements SampleKind.Outbox {
        private final List<Published> messages = new ArrayList<>();
        private final Sample sample;
        private final double time;

        Batch(Sample sample, double time) {
            this.sample = sample;
            this.time = time;
        }

        @Override
        public Message header(String frame) {
            return Messages.header(time, frame);
        }

        @Override
        public void publish(Message message) {
            publish(Kind.of(sample.getClass()).usualTopic(), message);
        }

        @Override
        public void publish(String topic, Message message) {
            messages.add(new Published(topic, Kind.of(sample.getClass()), message));
        }

        /** It is static until it changes. Each static message holds all, since a late subscriber gets only the last. */
        @Override
        public void mount(String frame, Mount mount) {
            Optional<Mount> before = Optional.ofNullable(mounts.putIfAbsent(frame, mount));
            if (before.isEmpty()) {
                List<Message> links = new ArrayList<>();
                mounts.forEach(
                        (each, place) -> links.add(Messages.link(Messages.BASE, each, time, Transform.of(place))));
                messages.add(new Published(STATIC_TOPIC, Kind.TRANSFORMS, Message.of("transforms", links)));
            } else if (!before.get().equals(mount) || moving.contains(frame)) {
                moving.add(frame);
                move(Messages.BASE, frame, Transform.of(mount));
            }
        }

        @Override
        public void place(String frame, Pose pose) {
            move(Messages.FIXED, frame, Transform.of(pose));
        }

        @Override
        public void hold(Sample waiting) {
            held.put(waiting.getClass(), waiting);
        }

        @Override
        public <S extends Sample> Optional<S> release(Class<S> kind) {
            return Optional.ofNullable(held.remove(kind)).map(kind::cast);
        }

        @Override
        public void warn(String message) {
            warnings.accept(message);
        }

        private void move(String parent, String child, Transform transform) {
            Message links = Message.of("transforms", List.of(Messages.link(parent, child, time, transform)));
            messages.add(new Published(Kind.TRANSFORMS.usualTopic(), Kind.TRANSFORMS, links));
        }
    }
}
