package org.sightline.rosbridge.internal;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sightline.core.Monitor;
import org.sightline.hardware.internal.Threads;
import org.sightline.ros.internal.log.Topic;
import org.sightline.ros.internal.message.Message;
import org.sightline.ros.internal.samples.Encoding;
import org.sightline.ros.internal.samples.Kind;
import org.sightline.ros.internal.samples.TopicChoice;

/** Which topics a link listens to. The server answers a bad request with silence, so each is watched. */
final class Subscriptions {
    /** In seconds: a silent topic is asked for again as JSON, and after as long again the user is told. */
    private static final double PATIENCE = 2;

    private final Consumer<Message> requests;
    private final List<String> named;
    private final boolean wantsCbor;
    private final Monitor monitor;
    private final Map<String, Subscription> byTopic = new HashMap<>();
    private boolean hasChangedSensors;

    private static final class Subscription {
        private final Kind kind;
        private final String type;
        private double asked = Threads.now();
        private boolean isCbor;
        private boolean isSettled;
        private boolean hasDelivered;

        Subscription(Kind kind, String type) {
            this.kind = kind;
            this.type = type;
        }
    }

    Subscriptions(Consumer<Message> requests, List<String> named, boolean wantsCbor, Monitor monitor) {
        this.requests = requests;
        this.named = named.stream().map(Topic::absolute).toList();
        this.wantsCbor = wantsCbor;
        this.monitor = monitor;
    }

    /** Chooses among the server's topics and their types. It may be called again as topics appear. */
    void choose(SequencedMap<String, String> types) {
        SequencedMap<String, Kind> kinds = new LinkedHashMap<>();
        types.forEach((topic, type) -> Kind.of(type).ifPresent(kind -> kinds.put(topic, kind)));
        TopicChoice choice = new TopicChoice(kinds, named);
        dropOusted(kinds, choice);
        kinds.forEach((topic, kind) -> {
            boolean hasRival = kind.isExclusive() && byTopic.values().stream().anyMatch(other -> other.kind == kind);
            if (!byTopic.containsKey(topic) && choice.takes(kind, topic) && (named.contains(topic) || !hasRival)) {
                subscribe(topic, new Subscription(kind, types.get(topic)), wantsCbor);
            }
        });
        named.stream()
                .filter(topic -> !kinds.containsKey(topic))
                .forEach(topic -> monitor.warn("The server has no topic " + topic + " that Sightline reads. It has "
                        + (kinds.isEmpty() ? "none" : String.join(", ", kinds.keySet()))
                        + ", of which the usual ones are read meanwhile."));
        if (kinds.isEmpty()) {
            monitor.warn("The server has no topic with scans, odometry, an IMU or fixes.");
        }
    }

    /** For a server that lists nothing: the usual topics, with those that the user named taken for scans. */
    void guess() {
        SequencedMap<String, String> types = new LinkedHashMap<>();
        Stream.of(Kind.SCAN, Kind.ODOMETRY, Kind.IMU, Kind.FIX, Kind.TRANSFORMS)
                .forEach(kind -> types.put(kind.usualTopic(), kind.type()));
        types.put(Encoding.STATIC_TOPIC, Kind.TRANSFORMS.type());
        named.forEach(topic -> types.putIfAbsent(topic, Kind.SCAN.type()));
        choose(types);
    }

    /** Notes that a topic has delivered, and gives its kind. */
    Optional<Kind> heard(String topic) {
        Optional<Subscription> subscription = Optional.ofNullable(byTopic.get(topic));
        subscription.ifPresent(each -> {
            each.isSettled = true;
            each.hasDelivered = true;
        });
        return subscription.map(each -> each.kind);
    }

    /** @throws IOException where a sensor was dropped, since the gate waits for each one until a new link begins */
    void watch() throws IOException {
        if (hasChangedSensors) {
            throw new IOException("a topic that was asked for has appeared, and takes the place of another");
        }
        byTopic.forEach((topic, subscription) -> {
            if (subscription.isSettled || Threads.now() - subscription.asked < PATIENCE) {
                return;
            }
            if (subscription.isCbor) {
                unsubscribe(topic);
                subscribe(topic, subscription, false);
            } else {
                subscription.isSettled = true;
                if (subscription.kind != Kind.TRANSFORMS) {
                    monitor.warn(topic + " has delivered nothing. Check that it is published, as " + subscription.type
                            + ".");
                }
            }
        });
    }

    /** A stand-in gives way to the topic that the user named, and a guess that never delivered to what is listed. */
    private void dropOusted(Map<String, Kind> kinds, TopicChoice choice) {
        Map.copyOf(byTopic).forEach((topic, subscription) -> {
            Kind kind = subscription.kind;
            boolean isReplaced = named.stream().anyMatch(each -> kinds.get(each) == kind) && !choice.takes(kind, topic);
            if (isReplaced || !subscription.hasDelivered && kinds.get(topic) != kind) {
                unsubscribe(topic);
                byTopic.remove(topic);
                hasChangedSensors |= subscription.hasDelivered && (kind == Kind.SCAN || kind == Kind.ECHO);
            }
        });
    }

    private void unsubscribe(String topic) {
        requests.accept(Message.of("op", "unsubscribe", "topic", topic));
    }

    private void subscribe(String topic, Subscription subscription, boolean isCbor) {
        subscription.isCbor = isCbor;
        subscription.asked = Threads.now();
        byTopic.put(topic, subscription);
        requests.accept(Message.of(
                "op", "subscribe", "topic", topic, "type", subscription.type, "compression", isCbor ? "cbor" : "none"));
    }
}
