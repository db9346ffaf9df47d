package org.sightline.drivers.internal.sick;

import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.driver.Driver;
import org.sightline.core.driver.Link;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.Scan;
import org.sightline.drivers.internal.Framer;
import org.sightline.drivers.internal.Port;
import org.sightline.drivers.internal.PortLink;
import org.sightline.hardware.internal.Threads;
import org.sightline.hardware.internal.UrlOptions;

/** SICK's TiM, LMS1xx and LMS5xx. It only subscribes to scans, and changes no setting. */
public final class ColaDriver implements Driver {
    @Override
    public String id() {
        return "sick-cola";
    }

    @Override
    public String name() {
        return "SICK CoLa: cola-a://HOST:2111 or cola-b://HOST:2112";
    }

    @Override
    public Set<String> schemes() {
        return Set.of("cola-a", "cola-b");
    }

    @Override
    public Link connect(URI url, String secret, Monitor monitor) throws IOException, InputException {
        UrlOptions.of(url);
        boolean isText = url.getScheme().equalsIgnoreCase("cola-a");
        return over(Port.open(url, isText ? 2111 : 2112, 0), isText ? Cola.A : Cola.B);
    }

    public static Link over(Port port, Cola dialect) throws IOException {
        return PortLink.started(new Scanner(port, dialect));
    }

    private static final class Scanner extends PortLink {
        private static final Pattern SCAN = Pattern.compile("s(SN|RA) LMDscandata ");
        /** Distances under this are codes for no return. */
        private static final int CODES = 16;

        private static final double ANGLE_UNIT = Math.toRadians(1e-4);

        private final Cola dialect;
        private long scans;

        private record Channel(double first, double step, double[] values) {}

        Scanner(Port port, Cola dialect) {
            super(port, dialect.framer());
            this.dialect = dialect;
        }

        @Override
        protected void begin() throws IOException {
            String reply = ask(
                            subscription(1),
                            frame -> Framer.text(dialect.payload(frame)).matches("(?s)(sEA LMDscandata |sFA).*"),
                            3)
                    .map(frame -> Framer.text(dialect.payload(frame)))
                    .orElseThrow(() -> new IOException(
                            "nothing answers in CoLa " + dialect + "; the port may speak the other dialect"));
            if (reply.startsWith("sFA")) {
                throw new IOException("the scanner refused to send scans");
            }
        }

        @Override
        protected byte[] farewell() {
            return subscription(0);
        }

        @Override
        protected Optional<Sample> decode(ByteBuffer frame) throws IOException {
            ByteBuffer payload = dialect.payload(frame);
            Matcher start = SCAN.matcher(Framer.text(payload.slice(0, Math.min(payload.limit(), 16))));
            if (!start.lookingAt()) {
                return Optional.empty();
            }
            Cola.Fields fields = dialect.fields(payload.position(start.end()));
            // The version, the device and its serial number, and the first byte of the status.
            fields.skip(2, 2, 4, 1);
            long status = fields.next(1);
            // Two counters, two times, the inputs and outputs, a reserved word and two rates.
            fields.skip(2, 2, 4, 4, 1, 1, 1, 1, 2, 4, 4);
            for (long encoders = fields.next(2); encoders > 0; encoders--) {
                fields.skip(4, 2);
            }
            Map<String, Channel> channels = new HashMap<>();
            for (int size : new int[] {2, 1}) {
                for (long left = fields.next(2); left > 0; left--) {
                    channels.put(fields.name().get(), channel(fields, size));
                }
            }
            if (status == 1) {
                throw new IOException("the scanner reports an error");
            }
            return Optional.of(scan(
                    Optional.ofNullable(channels.get("DIST1")).orElseThrow(),
                    Optional.ofNullable(channels.get("RSSI1"))));
        }

        /** A code for no return becomes 0. */
        private static Channel channel(Cola.Fields fields, int size) {
            double scale = Float.intBitsToFloat((int) fields.next(4));
            double offset = Float.intBitsToFloat((int) fields.next(4));
            double first = (int) fields.next(4) * ANGLE_UNIT;
            // A third of a degree is sent as 0.3333, which would add up over the scan.
            double sent = fields.next(2);
            double step =
                    (Math.abs(Math.IEEEremainder(3 * sent, 1250)) <= 2 ? 1250 * Math.rint(3 * sent / 1250) / 3 : sent)
                            * ANGLE_UNIT;
            double[] values = LongStream.range(0, fields.next(2))
                    .map(_ -> fields.next(size))
                    .mapToDouble(value -> value < CODES && size == 2 ? 0 : value * scale + offset)
                    .toArray();
            return new Channel(first, step, values);
        }

        /** The scanner's 90° is straight ahead. */
        private Scan scan(Channel distances, Optional<Channel> echoes) {
            List<Scan.Beam> beams = IntStream.range(0, distances.values.length)
                    .mapToObj(i -> new Scan.Beam(
                            distances.first + i * distances.step - Math.PI / 2,
                            distances.values[i] / 1000,
                            echoes.map(each -> each.values[i]).orElse(Double.NaN)))
                    .toList();
            return new Scan(scans++, Threads.wallClock(), Optional.empty(), Double.NaN, beams);
        }

        private byte[] subscription(int state) {
            return dialect.frame(("sEN LMDscandata " + (char) (dialect == Cola.A ? '0' + state : state))
                    .getBytes(StandardCharsets.ISO_8859_1));
        }
    }
}
