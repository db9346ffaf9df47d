package org.sightline.drivers.internal.sick;

import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.driver.Driver;
import org.sightline.core.driver.Link;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.Scan;
import org.sightline.drivers.internal.Framer;
import org.sightline.drivers.internal.Port;
import org.sightline.drivers.internal.PortLink;
import org.sightline.drivers.internal.link.Threads;
import org.sightline.drivers.internal.link.UrlOptions;

/** The thesis's laser. Its stored configuration is read, and never written. */
public final class Lms2xxDriver implements Driver {
    /** The mode that sets each speed. */
    private static final Map<Integer, Integer> BAUD_MODES = Map.of(9600, 0x42, 19200, 0x41, 38400, 0x40, 500_000, 0x48);

    @Override
    public String id() {
        return "sick-lms2xx";
    }

    @Override
    public String name() {
        return "SICK LMS2xx: lms2xx:///dev/ttyUSB0?baud=38400&step=0.5";
    }

    @Override
    public Set<String> schemes() {
        return Set.of("lms2xx");
    }

    @Override
    public Link connect(URI url, String secret, Monitor monitor) throws IOException, InputException {
        UrlOptions options = UrlOptions.of(url, "baud", "step");
        int baud = Integer.parseInt(options.choice("baud", "38400", "9600", "19200", "500000"));
        double step = Double.parseDouble(options.choice("step", "0.5", "1", "0.25"));
        return over(Port.open(url, 0, baud), baud, step, monitor);
    }

    /** @param step between beams, in degrees */
    public static Link over(Port port, int baud, double step, Monitor monitor) throws IOException {
        return PortLink.started(new Scanner(port, baud, step, monitor));
    }

    private static final class Scanner extends PortLink {
        private static final int MODE = 0x20;
        private static final int STREAM = 0x24;
        private static final int QUIET = 0x25;
        private static final int TYPE = 0x3A;
        private static final int VARIANT = 0x3B;
        private static final int CONFIGURATION = 0x74;
        private static final int VALUES = 0xB0;
        private static final int REPLY = 0x80;
        /** The top values of a distance are codes for no return. */
        private static final int CODES = 9;

        private static final double MODE_CHANGE = 3;
        /** Long enough for a scan that is on its way at 9600 baud, and the reply after it. */
        private static final double PROBE = 1.2;

        /** The fast models, which have one variant: 181 values over 90°. */
        private static final Pattern S14 = Pattern.compile("LMS2\\d\\d\\WS14(?!\\d)");

        private final int baud;
        private final double step;
        private final Monitor monitor;
        private int distanceBits = 13;
        private boolean hasLevels;
        private boolean isS14;
        private boolean mayBeS14;
        private long scans;

        Scanner(Port port, int baud, double step, Monitor monitor) {
            super(port, new Lms2xxFramer(Lms2xxFramer.SCANNER));
            this.baud = baud;
            this.step = step;
            this.monitor = monitor;
        }

        @Override
        protected void begin() throws IOException {
            if (findBaud() != baud) {
                require("the change of speed", 0, MODE, BAUD_MODES.get(baud));
                port().setBaud(baud);
                Threads.pause(0.25);
            }
            String type = command(PROBE, TYPE).map(Framer::text).orElse("");
            isS14 = S14.matcher(type).find();
            ByteBuffer configuration = command(MODE_CHANGE, CONFIGURATION)
                    .filter(reply -> reply.limit() > 7)
                    .orElseThrow(() -> new IOException("the scanner did not tell its configuration"));
            int mode = configuration.get(6);
            distanceBits = mode <= 2 ? 13 : mode <= 4 ? 14 : mode <= 6 ? 15 : 16;
            hasLevels = mode == 1 || mode == 3 || mode == 5;
            boolean hasStep = isS14 ? step == 0.5 : setVariant();
            mayBeS14 = !hasStep && !type.contains("LMS");
            if (!hasStep) {
                monitor.warn("The scanner keeps its own step between beams.");
            }
            require("to stream", 0, MODE, STREAM);
        }

        @Override
        protected byte[] farewell() {
            return request(MODE, QUIET);
        }

        @Override
        protected Optional<Sample> decode(ByteBuffer frame) throws IOException {
            ByteBuffer payload = Lms2xxFramer.payload(frame);
            if ((payload.get() & 0xFF) != VALUES) {
                return Optional.empty();
            }
            int status = payload.get(payload.limit() - 1);
            boolean isDirty = (status & 0x80) != 0;
            if ((status & 7) >= 3) {
                throw new IOException("the scanner reports an error" + (isDirty ? ", and a dirty window" : ""));
            }
            if (isDirty) {
                monitor.warn("The scanner's window is dirty.");
            }
            int header = payload.getShort() & 0xFFFF;
            int count = header & 0x3FF;
            double unit = header >> 14 == 0 ? 0.01 : 0.001;
            double field = Math.toRadians(field(count));
            int mask = (1 << distanceBits) - 1;
            List<Scan.Beam> beams = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                int value = payload.getShort() & 0xFFFF;
                int distance = value & mask;
                beams.add(new Scan.Beam(
                        field * ((double) i / Math.max(count - 1, 1) - 0.5),
                        distance > mask - CODES ? 0 : distance * unit,
                        hasLevels ? value >> distanceBits : Double.NaN));
            }
            return Optional.of(
                    new Scan(scans++, Threads.wallClock(), Optional.empty(), (mask - CODES + 1) * unit, beams));
        }

        /** The degrees that so many values span. */
        private int field(int count) {
            if (mayBeS14 && count == 181) {
                monitor.warn("The scanner does not tell its type. Its 181 values are taken to span 180°,"
                        + " which doubles the bearings if it is an S14.");
            }
            // The variants that span 100° have 101, 201 or 401 values.
            return isS14 ? 90 : count % 100 == 1 ? 100 : 180;
        }

        private boolean setVariant() throws IOException {
            return command(MODE_CHANGE, VARIANT, step < 0.5 ? 100 : 180, 0, (int) (100 * step), 0)
                    .filter(reply -> reply.get(1) == 1)
                    .isPresent();
        }

        /** It may still be at the speed that another program left it at. */
        private int findBaud() throws IOException {
            for (int tried :
                    IntStream.of(baud, 9600, 38400, 19200, 500_000).distinct().toArray()) {
                if ((port().setBaud(tried) || tried == baud)
                        && command(PROBE, MODE, QUIET).isPresent()) {
                    return tried;
                }
            }
            throw new IOException(
                    "no LMS2xx answers, at any speed. One that was just switched on takes up to a minute");
        }

        private void require(String what, int success, int... request) throws IOException {
            if (command(MODE_CHANGE, request)
                    .filter(reply -> reply.get(1) == success)
                    .isEmpty()) {
                throw new IOException("the scanner refused " + what);
            }
        }

        private Optional<ByteBuffer> command(double seconds, int... request) throws IOException {
            return ask(
                            request(request),
                            frame -> frame.limit() > 7
                                    && (Lms2xxFramer.payload(frame).get(0) & 0xFF) == request[0] + REPLY,
                            seconds)
                    .map(Lms2xxFramer::payload);
        }

        private static byte[] request(int... values) {
            byte[] payload = new byte[values.length];
            IntStream.range(0, values.length).forEach(i -> payload[i] = (byte) values[i]);
            return Lms2xxFramer.frame(Lms2xxFramer.HOST, payload);
        }
    }
}
