package org.sightline.drivers.internal;

import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.Set;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.driver.Driver;
import org.sightline.core.driver.Link;
import org.sightline.core.stream.Fix;
import org.sightline.core.stream.Sample;
import org.sightline.drivers.internal.link.Threads;
import org.sightline.drivers.internal.link.UrlOptions;
import org.sightline.io.internal.nmea.NmeaDecoder;

/** A satellite receiver. It is only listened to. */
public final class NmeaDriver implements Driver {
    private static final int USUAL_PORT = 10110;
    private static final int LONGEST_LINE = 2048;

    @Override
    public String id() {
        return "nmea";
    }

    @Override
    public String name() {
        return "NMEA 0183: nmea:///dev/ttyUSB0?baud=4800 or nmea://HOST:10110";
    }

    @Override
    public Set<String> schemes() {
        return Set.of("nmea");
    }

    @Override
    public Link connect(URI url, String secret, Monitor monitor) throws IOException, InputException {
        String baud = UrlOptions.of(url, "baud")
                .choice("baud", "4800", "9600", "19200", "38400", "57600", "115200", "230400", "460800", "921600");
        return over(Port.open(url, USUAL_PORT, Integer.parseInt(baud)));
    }

    public static Link over(Port port) throws IOException {
        return PortLink.started(new Receiver(port));
    }

    private static final class Receiver extends PortLink {
        private final NmeaDecoder decoder = new NmeaDecoder();
        private double heard = Double.NEGATIVE_INFINITY;

        Receiver(Port port) {
            super(port, new Framer(LONGEST_LINE) {
                @Override
                protected int measure(ByteBuffer bytes) {
                    return find(bytes, '\n', 0) + 1;
                }
            });
        }

        @Override
        protected void begin() {
            // It sends unasked.
        }

        @Override
        protected byte[] farewell() {
            return new byte[0];
        }

        @Override
        protected Optional<Sample> decode(ByteBuffer frame) {
            heard = Threads.now();
            return decoder.accept(Framer.text(frame)).reversed().stream()
                    .findFirst()
                    .map(fix -> new Fix(Threads.wallClock(), fix.latitude(), fix.longitude(), fix.altitude()));
        }

        /** A receiver that is still searching for satellites sends sentences, but no fixes. */
        @Override
        public boolean isAlive() {
            return Threads.now() - heard < 3;
        }

        @Override
        public long dropped() {
            return decoder.damaged();
        }
    }
}
