package org.sightline.drivers.internal.hokuyo;

import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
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

/** Hokuyo's URG, UTM and UST. */
public final class ScipDriver implements Driver {
    private static final int USUAL_PORT = 10940;

    @Override
    public String id() {
        return "hokuyo-scip";
    }

    @Override
    public String name() {
        return "Hokuyo SCIP 2.0: scip:///dev/ttyACM0 or scip://HOST:10940";
    }

    @Override
    public Set<String> schemes() {
        return Set.of("scip");
    }

    @Override
    public Link connect(URI url, String secret, Monitor monitor) throws IOException, InputException {
        boolean hasIntensities = UrlOptions.of(url, "intensities")
                .choice("intensities", "false", "true")
                .equals("true");
        return over(Port.open(url, USUAL_PORT, 115_200), hasIntensities);
    }

    public static Link over(Port port, boolean hasIntensities) throws IOException {
        return PortLink.started(new Scanner(port, hasIntensities ? "ME" : "MD"));
    }

    private static final class Scanner extends PortLink {
        /** Distances under this are codes for no return. */
        private static final int CODES = 20;

        private final String streaming;
        private ScipReply parameters = new ScipReply("", "", List.of());
        private long scans;

        Scanner(Port port, String streaming) {
            super(port, ScipReply.framer());
            this.streaming = streaming;
        }

        @Override
        protected void begin() throws IOException {
            wake();
            try {
                parameters = ScipReply.of(command("PP", 2).orElseThrow());
                String request = String.format(
                        Locale.ROOT,
                        "%s%04d%04d01000",
                        streaming,
                        parameters.parameter("AMIN"),
                        parameters.parameter("AMAX"));
                String status = ScipReply.of(command(request, 3).orElseThrow()).status();
                if (!status.matches("00|99")) {
                    throw new IOException("the scanner refused " + streaming + " with the status " + status);
                }
            } catch (NoSuchElementException | IllegalArgumentException | IndexOutOfBoundsException e) {
                throw new IOException("the scanner's parameters are missing or damaged", e);
            }
        }

        @Override
        protected byte[] farewell() {
            return line("QT");
        }

        @Override
        protected Optional<Sample> decode(ByteBuffer frame) throws IOException {
            ScipReply reply = ScipReply.of(frame);
            if (!reply.echo().matches("[GM][DE]\\d{10,13}")) {
                return Optional.empty();
            }
            if (reply.status().matches("[5-8]\\d|9[0-7]")) {
                throw new IOException("the scanner reports the hardware fault " + reply.status());
            }
            if (reply.lines().size() < 2) {
                return Optional.empty();
            }
            int first = Integer.parseInt(reply.echo().substring(2, 6));
            int cluster = Math.max(Integer.parseInt(reply.echo().substring(10, 12)), 1);
            int count = (Integer.parseInt(reply.echo().substring(6, 10)) - first) / cluster + 1;
            int stride = reply.echo().charAt(1) == 'E' ? 2 : 1;
            int[] values = reply.values();
            if (values.length != count * stride) {
                throw new IllegalArgumentException("a line is missing");
            }
            double step = Math.TAU / parameters.parameter("ARES");
            double start = (first + (cluster - 1) / 2.0 - parameters.parameter("AFRT")) * step;
            int least = Math.max(parameters.parameter("DMIN"), CODES);
            List<Scan.Beam> beams = Scan.measured(
                    least / 1000.0,
                    IntStream.range(0, count)
                            .mapToDouble(i -> start + i * cluster * step)
                            .toArray(),
                    IntStream.range(0, count)
                            .mapToDouble(i -> metres(values[i * stride]))
                            .toArray(),
                    IntStream.range(0, stride == 2 ? count : 0)
                            .mapToDouble(i -> values[2 * i + 1])
                            .toArray());
            return Optional.of(new Scan(
                    scans++, Threads.wallClock(), Optional.empty(), parameters.parameter("DMAX") / 1000.0, beams));
        }

        /** Only the UTM's codes tell what is too near from what is out of range. */
        private double metres(int value) {
            if (value >= CODES) {
                return value / 1000.0;
            }
            boolean isUtm = parameters.lines().stream().anyMatch(line -> line.startsWith("MODL:UTM"));
            return switch (isUtm ? value : 0) {
                case 1 -> Double.POSITIVE_INFINITY;
                case 2, 4 -> Double.NEGATIVE_INFINITY;
                default -> Double.NaN;
            };
        }

        /** It may be streaming, at any speed, and an older one starts in SCIP 1.1. */
        private void wake() throws IOException {
            for (int baud : new int[] {115_200, 19_200, 38_400}) {
                if (port().setBaud(baud) || baud == 115_200) {
                    port().write(line("QT"));
                    if (command("SCIP2.0", 1).isPresent()) {
                        return;
                    }
                }
            }
            throw new IOException("nothing answers in SCIP");
        }

        private Optional<ByteBuffer> command(String text, double seconds) throws IOException {
            return ask(line(text), frame -> Framer.text(frame).startsWith(text + "\n"), seconds);
        }

        private static byte[] line(String text) {
            return (text + "\n").getBytes(StandardCharsets.US_ASCII);
        }
    }
}
