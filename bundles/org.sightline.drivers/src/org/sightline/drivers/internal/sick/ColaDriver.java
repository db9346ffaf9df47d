package org.sightline.drivers.internal.sick;

import java.io.IOException;
import java.net.URI;
import java.util.OptionalDouble;
import java.util.Set;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.driver.Driver;
import org.sightline.core.driver.Link;
import org.sightline.drivers.internal.Port;
import org.sightline.drivers.internal.link.UrlOptions;

/** SICK's scanners of one plane on Ethernet. It starts one that is stopped, and changes no setting. */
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
        OptionalDouble ahead = ahead(UrlOptions.of(url, "ahead"));
        boolean isText = url.getScheme().equalsIgnoreCase("cola-a");
        return over(Port.open(url, isText ? 2111 : 2112, 0), isText ? Cola.A : Cola.B, ahead, monitor);
    }

    /** @param ahead the scanner's own angle for straight ahead in degrees, where the user states it */
    public static Link over(Port port, Cola dialect, OptionalDouble ahead, Monitor monitor)
            throws IOException, InputException {
        return ColaLink.open(port, dialect, ahead, monitor);
    }

    private static OptionalDouble ahead(UrlOptions options) throws InputException {
        if (!options.values().containsKey("ahead")) {
            return OptionalDouble.empty();
        }
        String text = options.text("ahead", "");
        if (!text.matches("-?\\d+(\\.\\d+)?") || Math.abs(Double.parseDouble(text)) > 360) {
            throw new InputException(
                    "The option ahead must be an angle in degrees, from -360 to 360, not \"" + text + "\"");
        }
        return OptionalDouble.of(Double.parseDouble(text));
    }
}
