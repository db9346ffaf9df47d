package org.sightline.core.internal;

import java.util.ArrayList;
import java.util.List;
import org.sightline.core.control.ControllerType;
import org.sightline.core.driver.Driver;

/**
 * The drivers and the controllers that are installed.
 *
 * @param faults a message for each extension that did not load
 */
public record Devices(List<Driver> drivers, List<ControllerType> controllers, List<String> faults) {
    private static final class Installed {
        static final Devices DEVICES = load();
    }

    /** What the extension registry holds, read once. */
    public static Devices installed() {
        return Installed.DEVICES;
    }

    private static Devices load() {
        List<String> faults = new ArrayList<>();
        return new Devices(
                Catalogue.extensions("drivers", Driver.class, Driver::id, faults),
                Catalogue.extensions("controllers", ControllerType.class, ControllerType::id, faults),
                List.copyOf(faults));
    }
}
