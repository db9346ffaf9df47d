package org.sightline.rosbridge.internal;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import org.sightline.core.Monitor;
import org.sightline.core.control.DriveCommand;
import org.sightline.drivers.internal.link.Threads;
import org.sightline.ros.internal.log.Topic;
import org.sightline.ros.internal.message.MessageType;
import org.sightline.streams.internal.kinds.Message;
import org.sightline.streams.internal.kinds.Messages;

/**
 * Sends drive commands over a connection that carries nothing else, since a server may take a client's requests in
 * turn. The protocol acknowledges nothing, so the channel subscribes to its own topic, and holds commands back while
 * earlier ones have not come round. No backlog can then form in the server. A zero is never held back.
 */
final class CommandChannel {
    private static final String TWIST = "geometry_msgs/Twist";
    /** How many different commands may be on their way. */
    private static final int WINDOW = 2;
    /** In seconds, like the others. A command that is still on its way is repeated no sooner, in case it was lost. */
    private static final double REPEAT = 0.1;
    /** A server that passes no command on for so long has stalled, or does not let us hear the topic. */
    private static final double STALLED = 2;

    private final ClientSocket socket;
    private final String topic;
    private final Optional<Boolean> isStamped;
    private final Deque<Sent> onTheirWay = new ArrayDeque<>();
    private final Thread listener;
    private volatile Optional<IOException> fault = Optional.empty();
    private String type = TWIST;
    private Optional<DriveCommand> heldBack = Optional.empty();
    private double firstSent = Double.NaN;
    private double lastSent = Double.NEGATIVE_INFINITY;
    private boolean isEchoed;

    private record Sent(DriveCommand command, double time) {}

    /** @param isStamped whether commands are TwistStamped; without it, what the server says of their topic decides */
    CommandChannel(ClientSocket socket, String topic, Optional<Boolean> isStamped) {
        this.socket = socket;
        this.topic = topic;
        this.isStamped = isStamped;
        listener = Threads.start("Sightline commands", this::listen);
    }

    /** Takes the type of its topic from the server's list, until the first command has been sent. */
    synchronized void adapt(Map<String, String> types) {
        if (Double.isNaN(firstSent)) {
            String listed = types.getOrDefault(topic, TWIST);
            type = MessageType.shortName(listed).startsWith(TWIST) ? listed : TWIST;
        }
    }

    synchronized void send(DriveCommand command) {
        if (Double.isNaN(firstSent)) {
            advertise();
        }
        heldBack = Optional.empty();
        boolean isRepeat = !onTheirWay.isEmpty() && onTheirWay.getLast().command.equals(command);
        boolean isZero = command.speed() == 0 && command.yawRate() == 0;
        if (!isEchoed) {
            onTheirWay.removeIf(sent -> Threads.now() - sent.time > STALLED || sent.command.equals(command));
            onTheirWay.add(new Sent(command, Threads.now()));
        } else if (isRepeat) {
            if (Threads.now() - lastSent < REPEAT) {
                return;
            }
        } else if (isZero || onTheirWay.size() < WINDOW) {
            onTheirWay.add(new Sent(command, Threads.now()));
        } else {
            heldBack = Optional.of(command);
            return;
        }
        lastSent = Threads.now();
        socket.sendLatest(Message.of("op", "publish", "topic", topic, "msg", message(command)));
    }

    /** Whether it has sent something in the last seconds. */
    synchronized boolean isInUse() {
        return Threads.now() - lastSent < STALLED;
    }

    /** The round trip of its connection, or the age of the oldest command that has not come round. */
    synchronized double latency() {
        double waiting = isEchoed && !onTheirWay.isEmpty() ? Threads.now() - onTheirWay.getFirst().time : 0;
        return socket.latency() > waiting ? socket.latency() : waiting;
    }

    /** @throws IOException where commands no longer get through */
    synchronized void check(Monitor monitor) throws IOException {
        if (fault.isPresent()) {
            throw fault.get();
        }
        if (isEchoed && latency() > STALLED) {
            throw new IOException("the server has stopped passing commands on");
        }
        if (!isEchoed && lastSent - firstSent > STALLED) {
            monitor.warn("The server does not show our own commands on " + topic
                    + ", so Sightline cannot tell whether they arrive, or how late.");
        }
    }

    void close() {
        socket.close();
        listener.interrupt();
    }

    /** Only now, so that a vehicle that is only watched sees no publisher. */
    private void advertise() {
        firstSent = Threads.now();
        type = isStamped.map(stamped -> stamped ? TWIST + "Stamped" : TWIST).orElse(type);
        socket.send(Message.of("op", "subscribe", "topic", topic, "type", type));
        socket.send(Message.of("op", "advertise", "topic", topic, "type", type, "queue_size", 1));
    }

    /** The server stamps a header that comes without a stamp, by the vehicle's own clock. */
    private Message message(DriveCommand command) {
        Message twist = Messages.twist(command.speed(), 0, command.yawRate());
        return type.endsWith("Stamped")
                ? Message.of("header", Message.of("frame_id", Messages.BASE), "twist", twist)
                : twist;
    }

    private void listen() {
        try {
            while (!Thread.currentThread().isInterrupted()) {
                socket.receive(REPEAT).flatMap(ClientSocket.Frame::operation).ifPresent(operation -> {
                    if (Topic.absolute(operation.text("topic")).equals(topic)) {
                        cameRound(Twists.command(operation.message("msg")));
                    }
                });
            }
        } catch (IOException e) {
            fault = Optional.of(e);
        }
    }

    /** What was sent before it has been passed on or dropped. Another publisher's command is none of ours. */
    private synchronized void cameRound(DriveCommand command) {
        if (onTheirWay.stream().anyMatch(sent -> isAlike(sent.command, command))) {
            isEchoed = true;
            Sent passed;
            do {
                passed = onTheirWay.remove();
            } while (!isAlike(passed.command, command));
            heldBack.ifPresent(this::send);
        }
    }

    /** A server may round the numbers that it writes. */
    private static boolean isAlike(DriveCommand one, DriveCommand other) {
        return Math.abs(one.speed() - other.speed()) + Math.abs(one.yawRate() - other.yawRate()) < 1e-8;
    }
}
