package org.sightline.core.sensor;

import java.util.List;
import java.util.Optional;
import org.sightline.core.InputException;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;

/**
 * A kind of sensor that can be mounted on a vehicle. Its palette entry and its properties follow from what it declares
 * here. A document keeps the id and the settings as text, and so stays whole where the plug-in is absent.
 */
public interface SensorType {
    /** In lower case with hyphens. Documents hold it, so it must never change. */
    String id();

    /** A word or two for the palette. */
    String name();

    /** A sentence on what it measures. */
    String description();

    /** Its settings, beside the place and the aim that every sensor has. */
    List<Parameter<?>> parameters();

    /**
     * What it sees, for the vehicle editor and {@code sensor-coverage}. The run's content is the
     * {@link org.sightline.model.Sensor}.
     *
     * @throws InputException to say why its settings give none
     */
    default Optional<FieldOfView> field(Run run) throws InputException {
        return Optional.empty();
    }

    /**
     * Its twin in the simulator, for one drive. The run's content is the {@link org.sightline.model.Sensor}.
     *
     * @throws InputException to say why its settings give none
     */
    default Optional<SimulatedSensor> simulate(Run run) throws InputException {
        return Optional.empty();
    }
}
