package org.sightline.drivers.internal.sick;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.driver.Link;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.Scan;
import org.sightline.drivers.internal.Framer;
import org.sightline.drivers.internal.Port;
import org.sightline.drivers.internal.PortLink;
import org.sightline.drivers.internal.link.Threads;

/** The talk with a CoLa scanner: it asks for the model, subscribes to scans, and starts a scanner that sends none. */
final class ColaLink extends PortLink {
    private static final Pattern SCAN = Pattern.compile("s(SN|RA) LMDscandata ");
    private static final int SCAN_HEAD = "sSN LMDscandata ".length();
    private static final String REFUSAL = "sFA";
    /** The user level "authorized client", which may start a scanner. */
    private static final int CLIENT = 3;
    /** The hash of that level's factory password, which SICK publishes. */
    private static final long FACTORY_PASSWORD = 0xF4724744L;

    /** The wait for a reply, in seconds like the next two. */
    private static final double REPLY = 3;
    /** A scanner that runs sends several scans in this time. */
    private static final double FIRST_SCAN = 2;
    /** As long as SICK's own driver waits for a scanner to get ready. */
    private static final double SPIN_UP = 45;
    /** So many unready scans in a row are a fault. A captured LMS111 sent 7, and a TiM sends 25 in under 2 s. */
    private static final int MAX_UNREADY = 25;

    private final Cola dialect;
    private final Monitor monitor;
    private ColaModel model = new ColaModel("", OptionalDouble.empty());
    private double ahead;
    private volatile double spinsUpUntil = Double.NEGATIVE_INFINITY;
    private int unready;
    private long scans;

    private ColaLink(Port port, Cola dialect, Monitor monitor) {
        super(port, dialect.framer());
        this.dialect = dialect;
        this.monitor = monitor;
    }

    /** Gives the link, or closes its port. */
    static Link open(Port port, Cola dialect, OptionalDouble ahead, Monitor monitor)
            throws IOException, InputException {
        ColaLink link = new ColaLink(port, dialect, monitor);
        try {
            link.model = new ColaModel(link.askName(), ahead);
            link.ahead = Math.toRadians(link.model.ahead());
        } catch (IOException | InputException | RuntimeException e) {
            port.close();
            throw e;
        }
        return started(link);
    }

    /** A login may disturb the scanner's other clients, so one that runs is left alone. */
    @Override
    protected void begin() throws IOException {
        boolean isSubscribed = subscribe();
        // Only now is it sure that a scanner which told no model speaks this dialect at all.
        model.doubt().ifPresent(monitor::warn);
        if (isSubscribed && comes(this::isScan, FIRST_SCAN)) {
            return;
        }
        start();
        if (!subscribe()) {
            throw new IOException("the scanner refused to send scans");
        }
        spinsUpUntil = Threads.now() + SPIN_UP;
        monitor.warn("The scanner sent no scans, so it was started. It may take half a minute to spin up.");
    }

    /** A new link would not make it spin up sooner. */
    @Override
    public boolean isAlive() {
        return Threads.now() < spinsUpUntil;
    }

    @Override
    protected byte[] farewell() {
        return frame(subscription(0));
    }

    @Override
    protected Optional<Sample> decode(ByteBuffer frame) throws IOException {
        if (!isScan(frame)) {
            return Optional.empty();
        }
        ColaScan scan = ColaScan.of(dialect.fields(dialect.payload(frame).position(SCAN_HEAD)));
        if (scan.isUnready() && (isAlive() || ++unready < MAX_UNREADY)) {
            return Optional.empty();
        }
        Optional<String> error = scan.error();
        if (error.isPresent()) {
            throw new IOException("the scanner reports " + error.get());
        }
        if (scan.hasPollutionWarning()) {
            monitor.warn("The scanner's window is dirty.");
        }
        List<Scan.Beam> beams = scan.beams(ahead);
        unready = 0;
        spinsUpUntil = Double.NEGATIVE_INFINITY;
        return Optional.of(new Scan(scans++, Threads.wallClock(), Optional.empty(), Double.NaN, beams));
    }

    private boolean isScan(ByteBuffer frame) {
        ByteBuffer payload = dialect.payload(frame);
        return SCAN.matcher(Framer.text(payload.slice(0, Math.min(payload.limit(), SCAN_HEAD))))
                .matches();
    }

    /** The variable that holds the name has the index 0 too, by which SICK's own driver reads a TiM's. */
    private String askName() throws IOException {
        Optional<String> reply = command("sRN DeviceIdent", "sRA DeviceIdent ");
        if (dialect == Cola.A && reply.filter(REFUSAL::equals).isPresent()) {
            reply = command("sRI 0", "sRA 0 ");
        }
        return dialect.string(reply.orElse("")).replaceAll("\\P{Print}", "").strip();
    }

    /** Gives whether the scanner agrees. */
    private boolean subscribe() throws IOException {
        return !command(subscription(1), "sEA LMDscandata ")
                .orElseThrow(() -> new IOException(
                        "nothing answers in CoLa " + dialect + "; the port may speak the other dialect"))
                .equals(REFUSAL);
    }

    /** None of these methods writes to the EEPROM. */
    private void start() throws IOException {
        String login = " " + dialect.number(1, CLIENT) + dialect.separator() + dialect.number(4, FACTORY_PASSWORD);
        if (!call("SetAccessMode", login, 1)) {
            throw new IOException("the scanner sends no scans, and refused the login with the factory password"
                    + " that would start it. Start it with SICK's SOPAS");
        }
        boolean isStarted = !model.takesStart() || call("LMCstartmeas", "", 0);
        // Run logs out, so it is due after a refusal too.
        if (!call("Run", "", 1) || !isStarted) {
            throw new IOException("the scanner sends no scans, and refused to start measuring");
        }
    }

    /** Gives whether a method's result is the one that means success. */
    private boolean call(String method, String arguments, int success) throws IOException {
        return command("sMN " + method + arguments, "sAN " + method + " ")
                .orElseThrow(() -> new IOException("the scanner sends no scans, and does not answer " + method))
                .matches("0?" + dialect.number(1, success) + " ?");
    }

    /** The fields after the head of the reply, or {@link #REFUSAL}, or nothing where no reply comes. */
    private Optional<String> command(String request, String head) throws IOException {
        return ask(
                        frame(request),
                        frame -> text(frame).startsWith(head) || text(frame).startsWith(REFUSAL),
                        REPLY)
                .map(this::text)
                .map(reply -> reply.startsWith(head) ? reply.substring(head.length()) : REFUSAL);
    }

    private String subscription(int state) {
        return "sEN LMDscandata " + dialect.number(1, state);
    }

    private String text(ByteBuffer frame) {
        return Framer.text(dialect.payload(frame));
    }

    private byte[] frame(String request) {
        return dialect.frame(request.getBytes(StandardCharsets.ISO_8859_1));
    }
}
