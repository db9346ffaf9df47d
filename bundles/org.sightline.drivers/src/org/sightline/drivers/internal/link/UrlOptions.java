package org.sightline.drivers.internal.link;

import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.sightline.core.InputException;

/** The options after the question mark of a URL. */
public record UrlOptions(Map<String, String> values) {
    /** Refuses an option that is not among the known ones. */
    public static UrlOptions of(URI url, String... known) throws InputException {
        Map<String, String> values = new HashMap<>();
        for (String pair : Objects.toString(url.getQuery(), "").split("&")) {
            String[] parts = pair.split("=", 2);
            if (!pair.isEmpty() && (parts.length < 2 || !List.of(known).contains(parts[0]))) {
                throw new InputException("\"" + pair + "\" is no option of this driver. It takes "
                        + (known.length == 0 ? "none" : String.join("=, ", known) + "="));
            }
            values.put(parts[0], parts[parts.length - 1]);
        }
        return new UrlOptions(values);
    }

    public String text(String name, String byDefault) {
        return values.getOrDefault(name, byDefault);
    }

    /** One of some choices, of which the first is the default. */
    public String choice(String name, String... choices) throws InputException {
        String value = text(name, choices[0]).toLowerCase(Locale.ROOT);
        if (!List.of(choices).contains(value)) {
            throw new InputException(
                    "The option " + name + " must be one of " + String.join(", ", choices) + ", not \"" + value + "\"");
        }
        return value;
    }
}
