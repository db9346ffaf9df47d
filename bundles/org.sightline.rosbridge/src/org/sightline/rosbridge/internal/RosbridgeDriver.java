package org.sightline.rosbridge.internal;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javax.net.ssl.SSLContext;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.driver.Driver;
import org.sightline.core.driver.Link;
import org.sightline.drivers.internal.link.UrlOptions;
import org.sightline.ros.internal.log.Topic;
import org.sightline.streams.internal.Mounts;
import org.sightline.streams.internal.Selection;

/** rosbridge, over a plain or an encrypted WebSocket. */
public final class RosbridgeDriver implements Driver {
    private static final int USUAL_PORT = 9090;

    @Override
    public String id() {
        return "rosbridge";
    }

    @Override
    public String name() {
        return "rosbridge, ROS 1 or 2: ws://HOST:9090 or wss://HOST";
    }

    @Override
    public Set<String> schemes() {
        return Set.of("ws", "wss");
    }

    @Override
    public Link connect(URI url, String secret, Monitor monitor) throws IOException, InputException {
        try {
            return connect(url, secret, SSLContext.getDefault(), monitor);
        } catch (NoSuchAlgorithmException e) {
            throw new IOException("TLS is not set up: " + e.getMessage(), e);
        }
    }

    static Link connect(URI url, String secret, SSLContext trust, Monitor monitor) throws IOException, InputException {
        UrlOptions options = UrlOptions.of(url, "topic", "frame", "command", "stamped", "encoding");
        // A localiser's frame jumps, and the gate remembers obstacles by the poses.
        Selection selection = new Selection(
                Selection.names(options.text("topic", "")),
                Selection.Clock.AUTO,
                options.text("frame", Selection.SMOOTH),
                Mounts.NONE,
                false);
        boolean wantsCbor = options.choice("encoding", "cbor", "json").equals("cbor");
        Optional<Boolean> isStamped = Optional.of(options.choice("stamped", "auto", "true", "false"))
                .filter(text -> !text.equals("auto"))
                .map(Boolean::valueOf);
        URI server = server(url);
        String authorization = authorization(url, secret);
        List<ClientSocket> sockets = new ArrayList<>();
        try {
            while (sockets.size() < 3) {
                sockets.add(new ClientSocket(server, authorization, trust));
            }
        } catch (IOException e) {
            sockets.forEach(ClientSocket::close);
            throw e;
        }
        return new BridgeLink(
                sockets.get(0),
                new CommandChannel(sockets.get(1), Topic.absolute(options.text("command", "/cmd_vel")), isStamped),
                new TopicPoller(sockets.get(2)),
                selection,
                wantsCbor,
                monitor);
    }

    /** Without the user and the options. */
    private static URI server(URI url) throws InputException {
        String scheme = url.getScheme().toLowerCase(Locale.ROOT);
        try {
            if (url.getHost() != null && url.getPort() <= 0xFFFF) {
                return new URI(
                        scheme,
                        null,
                        url.getHost(),
                        url.getPort() < 0 && scheme.equals("ws") ? USUAL_PORT : url.getPort(),
                        url.getPath(),
                        null,
                        null);
            }
        } catch (URISyntaxException e) {
            // It is explained below.
        }
        throw new InputException("\"" + url + "\" must be like " + scheme + "://HOST:PORT");
    }

    /** A password where the URL names a user, and otherwise a token. */
    private static String authorization(URI url, String secret) throws IOException, InputException {
        if (secret.isEmpty()) {
            return "";
        }
        if (url.getScheme().equalsIgnoreCase("ws")
                && !InetAddress.getByName(url.getHost()).isLoopbackAddress()) {
            throw new InputException("A secret is sent only over wss, or to this machine");
        }
        if (url.getUserInfo() == null && !secret.matches("\\p{Graph}+")) {
            throw new InputException(
                    "A token must be plain ASCII without spaces. For a password, name the user: wss://USER@HOST");
        }
        return url.getUserInfo() == null
                ? "Bearer " + secret
                : "Basic "
                        + Base64.getEncoder()
                                .encodeToString((url.getUserInfo() + ":" + secret).getBytes(StandardCharsets.UTF_8));
    }
}
