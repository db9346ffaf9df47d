package org.sightline.drivers.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sightline.drivers.internal.link.Threads;
import org.sightline.drivers.internal.sick.Lms2xxFramer;

/**
 * A laser that answers on a port. Its beam number i reads 1 m and i millimetres, but for beam 7, which has no return.
 */
abstract class Emulator implements AutoCloseable {
    private final Port port;
    private final Framer framer;
    private final Thread thread = new Thread(this::run);
    private volatile boolean isClosed;

    Emulator(Port port, Framer framer) {
        this.port = port;
        this.framer = framer;
    }

    abstract void answer(ByteBuffer request) throws IOException;

    /** Sends a scan, if it has been asked to. */
    abstract void stream() throws IOException;

    static int millimetres(int beam, int noReturn) {
        return beam == 7 ? noReturn : 1000 + beam;
    }

    final Emulator start() {
        thread.start();
        return this;
    }

    final void send(byte[] bytes) throws IOException {
        port.write(bytes);
    }

    @Override
    public final void close() {
        isClosed = true;
        Threads.join(thread, 2);
        port.close();
    }

    private void run() {
        try {
            while (!isClosed) {
                byte[] piece = port.read();
                for (ByteBuffer request : framer.accept(piece)) {
                    answer(request);
                }
                if (piece.length == 0) {
                    stream();
                }
            }
        } catch (IOException e) {
            isClosed = true;
        }
    }

    /** An LMS2xx that measures in millimetres. */
    static final class Lms2xx extends Emulator {
        volatile int status = 0x10;

        private final byte[] configuration = new byte[34];
        private final String type;
        private final boolean hasVariants;
        private int beams;
        private boolean isStreaming;

        Lms2xx(Port port) {
            this(port, "LMS200;30106;V02.10 ", true);
        }

        /** @param type empty for one that does not tell it */
        Lms2xx(Port port, String type, boolean hasVariants) {
            super(port, new Lms2xxFramer(Lms2xxFramer.HOST));
            this.type = type;
            this.hasVariants = hasVariants;
            beams = hasVariants ? 361 : 181;
            configuration[6] = 1;
        }

        @Override
        void answer(ByteBuffer frame) throws IOException {
            ByteBuffer request = Lms2xxFramer.payload(frame);
            int command = request.get();
            if (command == 0x3A && type.isEmpty()) {
                return;
            }
            ByteBuffer reply = ByteBuffer.allocate(200).put((byte) (command + 0x80));
            switch (command) {
                case 0x20 -> {
                    isStreaming = request.get() == 0x24;
                    reply.put((byte) 0);
                }
                case 0x3A -> reply.put(type.getBytes(StandardCharsets.US_ASCII));
                case 0x3B -> {
                    beams = hasVariants ? 100 * request.getShort(1) / request.getShort(3) + 1 : beams;
                    reply.put((byte) (hasVariants ? 1 : 0)).put(request);
                }
                case 0x74 -> reply.put(configuration);
                case 0x77 -> reply.put((byte) 1).put(request);
                default -> reply.put(new byte[152]);
            }
            send(new byte[] {0x06});
            reply(reply);
        }

        @Override
        void stream() throws IOException {
            ByteBuffer scan = ByteBuffer.allocate(900)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put((byte) 0xB0)
                    .putShort((short) (0x4000 | beams));
            IntStream.range(0, beams).forEach(beam -> scan.putShort((short) millimetres(beam, 0x1FFF)));
            if (isStreaming) {
                reply(scan);
            }
        }

        private void reply(ByteBuffer payload) throws IOException {
            send(Lms2xxFramer.frame(
                    Lms2xxFramer.SCANNER,
                    Arrays.copyOf(payload.put((byte) status).array(), payload.position())));
        }
    }

    /** A URG-04LX. */
    static final class Scip extends Emulator {
        private String streaming = "";

        Scip(Port port) {
            super(port, new Framer(100) {
                @Override
                protected int measure(ByteBuffer bytes) {
                    return find(bytes, '\n', 0) + 1;
                }
            });
        }

        @Override
        void answer(ByteBuffer request) throws IOException {
            String command = Framer.text(request).strip();
            streaming = command.startsWith("MD") ? command : command.equals("QT") ? "" : streaming;
            List<String> facts = command.equals("PP")
                    ? List.of(
                            "MODL:URG-04LX",
                            "DMIN:20",
                            "DMAX:5600",
                            "ARES:1024",
                            "AMIN:44",
                            "AMAX:725",
                            "AFRT:384",
                            "SCAN:600")
                    : command.matches("VV|II") ? List.of("VEND:Simulated", "PROT:SCIP 2.0") : List.of();
            reply(command, "00", facts.stream().map(fact -> fact + ";" + sum(fact)));
        }

        @Override
        void stream() throws IOException {
            if (!streaming.isEmpty()) {
                StringBuilder data = new StringBuilder();
                for (int beam = 0;
                        beam
                                <= Integer.parseInt(streaming.substring(6, 10))
                                        - Integer.parseInt(streaming.substring(2, 6));
                        beam++) {
                    int value = millimetres(beam, 1);
                    IntStream.of(12, 6, 0).forEach(shift -> data.append((char) ((value >> shift & 0x3F) + 0x30)));
                }
                reply(
                        streaming,
                        "99",
                        Stream.concat(
                                        Stream.of("m2@0"),
                                        Stream.of(data.toString().split("(?<=\\G.{64})")))
                                .map(line -> line + sum(line)));
            }
        }

        private void reply(String echo, String status, Stream<String> lines) throws IOException {
            send((echo + "\n" + status + sum(status) + "\n"
                            + lines.map(line -> line + "\n").collect(Collectors.joining()) + "\n")
                    .getBytes(StandardCharsets.US_ASCII));
        }

        private static char sum(String line) {
            return (char) ((line.chars().sum() & 0x3F) + 0x30);
        }
    }
}
