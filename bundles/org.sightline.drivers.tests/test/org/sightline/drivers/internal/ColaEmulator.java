package org.sightline.drivers.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sightline.drivers.internal.sick.Cola;

/** A SICK scanner on Ethernet, with three beams at its own 0°, 1° and 2°. */
final class ColaEmulator extends Emulator {
    /** The payloads that came, in order. */
    final List<String> requests = new CopyOnWriteArrayList<>();
    /** Replies that take the place of the usual ones, by the command's name. An empty one is not sent. */
    final Map<String, String> replies = new ConcurrentHashMap<>();

    volatile boolean isStarted = true;
    volatile boolean isUpToSpeed = true;
    volatile boolean refusesWhileStopped;
    /** The two bytes of the device status. */
    volatile int status;

    private final Cola dialect;
    private final String model;
    private boolean isLoggedIn;
    private boolean isSubscribed;

    ColaEmulator(Port port, Cola dialect, String model) {
        super(port, dialect.framer());
        this.dialect = dialect;
        this.model = model;
    }

    /** The names in the requests. */
    List<String> commands() {
        return requests.stream().map(request -> request.split(" ")[1]).toList();
    }

    @Override
    void answer(ByteBuffer frame) throws IOException {
        String request = Framer.text(dialect.payload(frame));
        String name = request.split(" ")[1];
        requests.add(request);
        String reply = replies.containsKey(name) ? replies.get(name) : obey(name, request);
        if (!reply.isEmpty()) {
            reply(reply);
        }
        stream();
    }

    @Override
    void stream() throws IOException {
        if (isSubscribed && isStarted && isUpToSpeed && !isLoggedIn) {
            reply("sSN LMDscandata "
                    + join(
                            numbers(2, 1, 1),
                            numbers(4, 7),
                            numbers(1, status >> 8, status & 0xFF),
                            numbers(2, 0, 0),
                            numbers(4, 0, 0),
                            numbers(1, 0, 0, 0, 0),
                            numbers(2, 0),
                            numbers(4, 1500, 54),
                            numbers(2, 0, 1),
                            "DIST1",
                            numbers(4, Float.floatToIntBits(1), 0, 0),
                            numbers(2, 10_000, 3, 1000, 1001, 1002, 0)));
        }
    }

    private String obey(String name, String request) {
        if (request.equals("sRN DeviceIdent")) {
            return "sRA DeviceIdent " + join(numbers(2, model.length()), model, numbers(2, 5), "V1.00");
        }
        if (request.equals("sMN SetAccessMode " + join(numbers(1, 3), numbers(4, 0xF4724744)))) {
            isLoggedIn = true;
            return "sAN SetAccessMode " + numbers(1, 1);
        }
        if (request.equals("sMN LMCstartmeas") && isLoggedIn) {
            isStarted = true;
            return "sAN LMCstartmeas " + numbers(1, 0);
        }
        if (request.equals("sMN Run")) {
            isLoggedIn = false;
            return "sAN Run " + numbers(1, 1);
        }
        if (name.equals("LMDscandata") && (isStarted || !refusesWhileStopped)) {
            isSubscribed = request.endsWith(numbers(1, 1));
            return request.replace("sEN", "sEA");
        }
        return "sFA " + numbers(2, 1);
    }

    private void reply(String payload) throws IOException {
        send(dialect.frame(payload.getBytes(StandardCharsets.ISO_8859_1)));
    }

    private String numbers(int size, Integer... values) {
        return Stream.of(values)
                .map(value -> dialect == Cola.A
                        ? "%X".formatted(value)
                        : Framer.text(ByteBuffer.allocate(4).putInt(value).slice(4 - size, size)))
                .collect(Collectors.joining(dialect == Cola.A ? " " : ""));
    }

    private String join(String... fields) {
        return String.join(dialect == Cola.A ? " " : "", fields);
    }
}
