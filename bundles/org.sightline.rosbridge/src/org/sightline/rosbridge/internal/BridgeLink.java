package org.sightline.rosbridge.internal;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.stream.IntStream;
import org.sightline.core.Monitor;
import org.sightline.core.control.DriveCommand;
import org.sightline.core.driver.Link;
import org.sightline.core.internal.stream.Selection;
import org.sightline.core.stream.Sample;
import org.sightline.hardware.internal.Threads;
import org.sightline.ros.internal.log.Topic;
import org.sightline.ros.internal.message.Message;
import org.sightline.ros.internal.message.MessageType;
import org.sightline.ros.internal.samples.Interpreter;

/** A vehicle behind rosbridge, on ROS 1 or ROS 2. */
final class BridgeLink implements Link {
    private static final String TOPICS = "/rosapi/topics";
    /** In seconds: how long the first list of topics may take, and how often it is asked for again. */
    private static final double DISCOVERY = 2;

    private static final String TWIST = "geometry_msgs/Twist";

    private final ClientSocket socket;
    private final Monitor monitor;
    private final Subscriptions subscriptions;
    private final Interpreter interpreter;
    private final String commandTopic;
    private final Optional<Boolean> isStamped;
    private volatile String listedType = TWIST;
    private String advertisedType = "";
    private double asked = Double.NaN;
    private boolean hasChosen;
    private volatile long dropped;

    /** @param isStamped whether commands are TwistStamped; without it, what the server says of their topic decides */
    BridgeLink(
            ClientSocket socket,
            Selection selection,
            boolean wantsCbor,
            String commandTopic,
            Optional<Boolean> isStamped,
            Monitor monitor) {
        this.socket = socket;
        this.monitor = monitor;
        this.commandTopic = commandTopic;
        this.isStamped = isStamped;
        subscriptions = new Subscriptions(socket::send, selection.topics(), wantsCbor, monitor);
        interpreter = new Interpreter(selection);
    }

    @Override
    public Optional<Sample> poll() throws IOException {
        discover();
        subscriptions.watch();
        Optional<Object> received = socket.receive(0.1);
        try {
            if (received.isPresent()) {
                accept(received.get() instanceof byte[] cbor ? Wire.read(cbor) : Wire.read((String) received.get()));
            }
        } catch (IOException | IllegalArgumentException e) {
            dropped++;
        }
        return interpreter.poll(true, monitor);
    }

    @Override
    public boolean canDrive() {
        return true;
    }

    /** The topic is advertised only now, so that a vehicle that is only watched sees no publisher. */
    @Override
    public synchronized void send(DriveCommand command) {
        if (advertisedType.isEmpty()) {
            advertisedType = isStamped
                    .map(stamped -> stamped ? TWIST + "Stamped" : TWIST)
                    .orElse(listedType);
            socket.send(Message.of("op", "advertise", "topic", commandTopic, "type", advertisedType, "queue_size", 1));
        }
        Message twist = Message.of(
                "linear",
                Message.of("x", command.speed(), "y", 0.0, "z", 0.0),
                "angular",
                Message.of("x", 0.0, "y", 0.0, "z", command.yawRate()));
        // The server stamps a header that comes without a stamp, by the vehicle's own clock.
        socket.sendLatest(Message.of(
                "op",
                "publish",
                "topic",
                commandTopic,
                "msg",
                advertisedType.endsWith("Stamped")
                        ? Message.of("header", Message.of("frame_id", "base_link"), "twist", twist)
                        : twist));
    }

    @Override
    public double latency() {
        return socket.latency();
    }

    @Override
    public boolean isAlive() {
        return latency() < DISCOVERY;
    }

    @Override
    public long dropped() {
        return dropped;
    }

    @Override
    public void close() {
        socket.close();
    }

    private void discover() {
        if (Threads.now() - asked < DISCOVERY) {
            return;
        }
        if (!Double.isNaN(asked)) {
            guessOnce();
        }
        asked = Threads.now();
        socket.send(Message.of("op", "call_service", "id", TOPICS, "service", TOPICS));
    }

    private void guessOnce() {
        if (!hasChosen) {
            hasChosen = true;
            monitor.warn("The server lists no topics, since rosapi is not running. The usual ones were tried.");
            subscriptions.guess();
        }
    }

    private void accept(Message operation) {
        String topic = Topic.absolute(operation.text("topic"));
        switch (operation.text("op")) {
            case "publish" ->
                subscriptions
                        .heard(topic)
                        .ifPresent(kind -> interpreter.accept(
                                kind, topic, operation.message("msg"), Threads.wallClock(), monitor));
            case "service_response" -> {
                if (operation.message("values").fields().get("topics") instanceof List<?> topics
                        && operation.message("values").fields().get("types") instanceof List<?> types
                        && types.size() == topics.size()) {
                    list(topics, types);
                } else {
                    guessOnce();
                }
            }
            case "status" -> monitor.warn("The server says: " + operation.text("msg"));
            default -> dropped++;
        }
    }

    private void list(List<?> topics, List<?> types) {
        SequencedMap<String, String> listed = new LinkedHashMap<>();
        IntStream.range(0, topics.size())
                .forEach(i -> listed.put(Topic.absolute(String.valueOf(topics.get(i))), String.valueOf(types.get(i))));
        hasChosen = true;
        subscriptions.choose(listed);
        String type = listed.getOrDefault(commandTopic, TWIST);
        listedType = MessageType.shortName(type).startsWith(TWIST) ? type : TWIST;
    }
}
