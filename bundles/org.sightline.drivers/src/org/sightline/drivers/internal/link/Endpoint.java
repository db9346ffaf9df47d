package org.sightline.drivers.internal.link;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.sightline.core.InputException;
import org.sightline.core.driver.Driver;

/** A device's URL, with the driver that takes it and the secret that opens it. */
public record Endpoint(URI url, Driver driver, String secret) {
    public static Endpoint of(String text, String secret, List<Driver> drivers) throws InputException {
        if (text.matches("(?s).*//[^/]*:[^/]*@.*")) {
            throw new InputException(
                    "A URL must hold no password. Store it as the connection's secret, or in SIGHTLINE_SECRET");
        }
        URI url;
        try {
            url = new URI(text.strip().replace(" ", "%20"));
        } catch (URISyntaxException e) {
            throw new InputException(
                    "\"" + text + "\" is no URL: " + e.getReason().toLowerCase(Locale.ROOT));
        }
        String scheme = Objects.toString(url.getScheme(), "").toLowerCase(Locale.ROOT);
        return drivers.stream()
                .filter(driver -> driver.schemes().contains(scheme))
                .findFirst()
                .map(driver -> new Endpoint(url, driver, secret))
                .orElseThrow(() -> new InputException("No driver takes \"" + text + "\". A URL starts with one of "
                        + drivers.stream()
                                .flatMap(driver -> driver.schemes().stream())
                                .sorted()
                                .map(each -> each + "://")
                                .collect(Collectors.joining(", "))));
    }

    /** Without the secret, so that no log shows it. */
    @Override
    public String toString() {
        return url.toString();
    }
}
