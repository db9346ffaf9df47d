package org.sightline.rosbridge.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpTimeoutException;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.nio.ByteBuffer;
import java.nio.channels.UnresolvedAddressException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.sightline.drivers.internal.link.Threads;
import org.sightline.ros.internal.message.Wire;
import org.sightline.streams.internal.kinds.Message;

/** A WebSocket to a rosbridge server. It reads only as fast as it is polled, so a backlog shows as latency. */
@NonNullByDefault({DefaultLocation.FIELD, DefaultLocation.RETURN_TYPE})
final class ClientSocket implements WebSocket.Listener {
    private static final Duration CONNECTING = Duration.ofSeconds(4);
    private static final double PING_PERIOD = 0.2;

    private final HttpClient client;
    private final BlockingQueue<Object> inbox = new LinkedBlockingQueue<>();
    private final StringBuilder text = new StringBuilder();
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Deque<String> outbox = new ArrayDeque<>();
    private final WebSocket socket;
    private Optional<String> command = Optional.empty();
    private boolean isSending;
    private volatile double pinged = Double.NEGATIVE_INFINITY;
    private volatile double ponged = Double.NEGATIVE_INFINITY;
    private volatile double roundTrip = Double.NaN;

    /** One message of the server, as text or as bytes. */
    record Frame(Object content) {
        boolean isCbor() {
            return content instanceof byte[];
        }

        /** Nothing where it is damaged. */
        Optional<Message> operation() {
            try {
                return Optional.of(content instanceof byte[] cbor ? Wire.read(cbor) : Wire.read((String) content));
            } catch (IOException | IllegalArgumentException e) {
                return Optional.empty();
            }
        }
    }

    /** @param authorization the header's value, or empty */
    ClientSocket(URI url, String authorization, SSLContext trust) throws IOException {
        client = HttpClient.newBuilder()
                .sslContext(trust)
                .proxy(HttpClient.Builder.NO_PROXY)
                .build();
        WebSocket.Builder builder = client.newWebSocketBuilder().connectTimeout(CONNECTING);
        if (!authorization.isEmpty()) {
            builder.header("Authorization", authorization);
        }
        try {
            socket = builder.buildAsync(url, this).get(CONNECTING.toSeconds() + 1, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException | InterruptedException e) {
            client.shutdownNow();
            throw new IOException(explain(Objects.requireNonNullElse(e.getCause(), e)), e);
        }
    }

    /** The next message, or nothing after some seconds. */
    Optional<Frame> receive(double seconds) throws IOException {
        if (ponged >= pinged && Threads.now() - pinged >= PING_PERIOD) {
            pinged = Threads.now();
            socket.sendPing(ByteBuffer.allocate(0));
        }
        Optional<Object> next = Threads.poll(inbox, seconds);
        if (next.isPresent() && next.get() instanceof IOException fault) {
            throw fault;
        }
        next.ifPresent(_ -> socket.request(1));
        return next.map(Frame::new);
    }

    /** The last round trip, or the wait for the next answer where that is longer. NaN before the first. */
    double latency() {
        return Math.max(roundTrip, ponged >= pinged ? 0 : Threads.now() - pinged);
    }

    synchronized void send(Message operation) {
        outbox.add(Wire.json(operation));
        pump();
    }

    /** In place of the last such operation, if that has not left yet. */
    synchronized void sendLatest(Message operation) {
        command = Optional.of(Wire.json(operation));
        pump();
    }

    /** Gives what is waiting, which may be a stop, a moment to leave. */
    void close() {
        boolean wasInterrupted = Thread.interrupted();
        for (double end = Threads.now() + 0.2; isBusy() && Threads.now() < end; ) {
            Threads.pause(0.005);
        }
        // Dropping a socket with unread bytes resets it, and the server might then never read the stop.
        socket.request(Integer.MAX_VALUE);
        socket.sendClose(WebSocket.NORMAL_CLOSURE, "");
        for (double end = Threads.now() + 0.2; !socket.isInputClosed() && Threads.now() < end; ) {
            Threads.pause(0.005);
        }
        socket.abort();
        client.shutdownNow();
        if (wasInterrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence piece, boolean isLast) {
        text.append(piece);
        return gathered(from, isLast, text::toString);
    }

    @Override
    public @Nullable CompletionStage<?> onBinary(WebSocket from, ByteBuffer piece, boolean isLast) {
        byte[] copy = new byte[piece.remaining()];
        piece.get(copy);
        bytes.writeBytes(copy);
        return gathered(from, isLast, bytes::toByteArray);
    }

    @Override
    public @Nullable CompletionStage<?> onPong(WebSocket from, ByteBuffer message) {
        if (ponged < pinged) {
            roundTrip = Threads.now() - pinged;
            ponged = Threads.now();
        }
        from.request(1);
        return null;
    }

    @Override
    public @Nullable CompletionStage<?> onClose(WebSocket from, int status, String reason) {
        inbox.add(new IOException("the server closed the connection"));
        return null;
    }

    @Override
    public void onError(WebSocket from, Throwable fault) {
        inbox.add(new IOException(
                "the connection broke: "
                        + Objects.toString(fault.getMessage(), "it carried something that is no WebSocket"),
                fault));
    }

    private @Nullable CompletionStage<?> gathered(WebSocket from, boolean isLast, Supplier<Object> whole) {
        if (text.length() + bytes.size() > Wire.MAX_SIZE) {
            inbox.add(new IOException("a message is past the limit of " + (Wire.MAX_SIZE >> 20) + " MB"));
        } else if (isLast) {
            inbox.add(whole.get());
            text.setLength(0);
            bytes.reset();
        } else {
            from.request(1);
        }
        return null;
    }

    private synchronized boolean isBusy() {
        return isSending;
    }

    /** The socket takes one message at a time. */
    private synchronized void pump() {
        if (isSending || outbox.isEmpty() && command.isEmpty()) {
            return;
        }
        isSending = true;
        String next = outbox.isEmpty() ? command.orElseThrow() : outbox.getFirst();
        if (outbox.isEmpty()) {
            command = Optional.empty();
        } else {
            outbox.remove();
        }
        socket.sendText(next, true).whenComplete((_, _) -> {
            synchronized (this) {
                isSending = false;
                pump();
            }
        });
    }

    private static String explain(Throwable fault) {
        return switch (fault) {
            case WebSocketHandshakeException e ->
                "the server refused the WebSocket with HTTP status "
                        + e.getResponse().statusCode();
            case HttpTimeoutException _, TimeoutException _ -> "the server does not answer";
            case ConnectException e ->
                e.getCause() instanceof UnresolvedAddressException ? "the host is unknown" : "nothing listens there";
            case SSLException e -> "TLS failed: " + e.getMessage();
            default -> Objects.toString(fault.getMessage(), "the connecting was cancelled");
        };
    }
}
