package org.sightline.rosbridge.internal;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Consumer;
import org.sightline.core.Monitor;
import org.sightline.core.control.DriveCommand;
import org.sightline.core.stream.Sample;
import org.sightline.drivers.internal.link.Threads;
import org.sightline.ros.internal.live.MessageLink;
import org.sightline.ros.internal.live.RawMessage;
import org.sightline.ros.internal.live.TopicPicks;
import org.sightline.ros.internal.log.Topic;
import org.sightline.ros.internal.samples.Interpreter;
import org.sightline.ros.internal.samples.Kind;
import org.sightline.streams.internal.Selection;
import org.sightline.streams.internal.kinds.Message;

/** A vehicle behind rosbridge, on ROS 1 or ROS 2. Its topics, its commands and its list each have a connection. */
final class BridgeLink implements MessageLink {
    /** In seconds, like the others. A server whose answer to a ping takes longer is gone. */
    private static final double UNANSWERED = 2;

    private static final double WAIT = 0.1;
    /** Until the first list has come, nothing else can, so the link looks for it more often. */
    private static final double WAIT_FOR_LIST = 0.005;

    private final ClientSocket socket;
    private final CommandChannel commands;
    private final TopicPoller poller;
    private final Subscriptions subscriptions;
    private final Interpreter interpreter;
    private final Monitor monitor;
    private volatile Consumer<RawMessage> listener = _ -> {};
    private volatile TopicPicks picks = TopicPicks.USUAL;
    private volatile List<MessageLink.Offer> offers = List.of();
    private volatile boolean canDrive;
    private volatile long dropped;
    private boolean hasChosen;

    BridgeLink(
            ClientSocket socket,
            CommandChannel commands,
            TopicPoller poller,
            Selection selection,
            boolean wantsCbor,
            Monitor monitor) {
        this.socket = socket;
        this.commands = commands;
        this.poller = poller;
        this.monitor = monitor;
        subscriptions = new Subscriptions(socket::send, selection.topics(), wantsCbor, Threads::now, monitor);
        interpreter = new Interpreter(selection);
    }

    @Override
    public Optional<Sample> poll() throws IOException {
        Optional<Sample> waiting = nextSample();
        if (waiting.isPresent()) {
            return waiting;
        }
        commands.check(monitor);
        discover();
        subscriptions.pick(picks);
        subscriptions.watch();
        socket.receive(hasChosen ? WAIT : WAIT_FOR_LIST).ifPresent(this::accept);
        return nextSample();
    }

    /** Not while odometry or a named laser is awaited, or the gate could arm without it. */
    @Override
    public boolean canDrive() {
        return canDrive;
    }

    @Override
    public void send(DriveCommand command) {
        commands.send(command);
    }

    @Override
    public void onMessage(Consumer<RawMessage> next) {
        listener = next;
    }

    @Override
    public void pick(TopicPicks wanted) {
        picks = wanted;
    }

    @Override
    public List<MessageLink.Offer> topics() {
        return offers;
    }

    @Override
    public double latency() {
        return Math.max(socket.latency(), commands.latency());
    }

    @Override
    public boolean isAlive() {
        return socket.latency() < UNANSWERED;
    }

    @Override
    public long dropped() {
        return dropped;
    }

    @Override
    public void close() {
        commands.close();
        socket.close();
        poller.close();
    }

    /** At the start, a scan waits for the transform that places its laser, and that it lacks others is no news. */
    private Optional<Sample> nextSample() {
        if (!subscriptions.areTransformsDue()) {
            return interpreter.poll(true, monitor);
        }
        return interpreter.awaitsMount() ? Optional.empty() : interpreter.poll(true, Monitor.SILENT);
    }

    /** No list is asked for while the vehicle drives, in case the server has one thread for all its clients. */
    private void discover() throws IOException {
        Optional<SequencedMap<String, String>> types = poller.poll(!commands.isInUse());
        if (types.isPresent()) {
            subscriptions.choose(types.get());
            commands.adapt(types.get());
        } else if (poller.hasFailed() && !hasChosen) {
            monitor.warn("The server lists no topics, since rosapi is not running. The usual ones were tried.");
            subscriptions.guess();
        }
        hasChosen |= types.isPresent() || poller.hasFailed();
        offers = subscriptions.offers();
        canDrive = canDrive || hasChosen && !subscriptions.isOdometryDue() && !subscriptions.isNamedLaserDue();
    }

    private void accept(ClientSocket.Frame frame) {
        Message operation = frame.operation().orElse(Message.EMPTY);
        String topic = Topic.absolute(operation.text("topic"));
        switch (operation.text("op")) {
            case "publish" ->
                subscriptions
                        .heard(topic, frame.isCbor())
                        .ifPresent(offer -> accept(new RawMessage(
                                topic, offer.type(), operation.message("msg"), Threads.wallClock(), offer.isRead())));
            case "status" -> monitor.warn("The server says: " + operation.text("msg"));
            default -> dropped++;
        }
    }

    private void accept(RawMessage message) {
        listener.accept(message);
        try {
            Kind.of(message.type())
                    .filter(_ -> message.isRead())
                    .ifPresent(kind ->
                            interpreter.accept(kind, message.topic(), message.content(), message.arrival(), monitor));
        } catch (IllegalArgumentException e) {
            dropped++;
        }
    }
}
