package org.sightline.runner.internal.plugins;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.ArgumentException;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.core.internal.ValidDocuments;
import org.sightline.core.sensor.FieldOfView;
import org.sightline.core.sensor.SensorType;
import org.sightline.core.sensor.SimulatedSensor;
import org.sightline.model.Document;
import org.sightline.model.ModelFactory;
import org.sightline.model.PluginSensor;
import org.sightline.model.Sensor;
import org.sightline.model.Vehicle;
import org.sightline.model.document.Problem;

/** Joins a sensor in a document to the type that a plug-in contributes. */
public final class PluginSensors {
    private PluginSensors() {}

    public static PluginSensor create(SensorType type) {
        PluginSensor sensor = ModelFactory.eINSTANCE.createPluginSensor();
        sensor.setName(type.name());
        sensor.setType(type.id());
        // Written out, so that a later version's other default does not change the document's meaning.
        type.parameters().stream()
                .filter(parameter -> !parameter.defaultText().isEmpty())
                .forEach(parameter -> set(sensor, parameter.name(), parameter.defaultText()));
        return sensor;
    }

    /** Nothing where its plug-in is not installed. */
    public static Optional<SensorType> typeOf(PluginSensor sensor) {
        return Extensions.current().sensorTypes().stream()
                .filter(type -> type.id().equals(sensor.getType()))
                .findFirst();
    }

    /** What a sensor sees, where it has a type that says so. */
    public static Optional<FieldOfView> field(PluginSensor sensor) throws InputException {
        Optional<SensorType> type = typeOf(sensor);
        return type.isEmpty() ? Optional.empty() : type.get().field(run(sensor));
    }

    public static Optional<SimulatedSensor> simulate(PluginSensor sensor) throws InputException {
        Optional<SensorType> type = typeOf(sensor);
        return type.isEmpty() ? Optional.empty() : type.get().simulate(run(sensor));
    }

    /** A warning for each sensor in a document that has no type here, or a setting that its type refuses. */
    public static List<Problem> problems(Document document) {
        List<Problem> problems = new ArrayList<>();
        for (Sensor each : document instanceof Vehicle vehicle ? vehicle.getSensors() : List.<Sensor>of()) {
            if (each instanceof PluginSensor sensor) {
                fault(sensor)
                        .ifPresent(fault -> problems.add(new Problem(false, sensor, sensor.getName() + ": " + fault)));
            }
        }
        return problems;
    }

    /** As typed, by the names of their parameters. */
    public static SequencedMap<String, String> settings(PluginSensor sensor) {
        SequencedMap<String, String> settings = new LinkedHashMap<>();
        sensor.getSettings().stream()
                .map(setting -> setting.split("=", 2))
                .forEach(parts -> settings.put(parts[0], parts.length > 1 ? parts[1] : ""));
        return settings;
    }

    public static void set(PluginSensor sensor, String name, String text) {
        int index = sensor.getSettings().stream()
                .map(each -> each.split("=", 2)[0])
                .toList()
                .lastIndexOf(name);
        if (index < 0) {
            sensor.getSettings().add(name + "=" + text);
        } else {
            sensor.getSettings().set(index, name + "=" + text);
        }
    }

    private static Optional<String> fault(PluginSensor sensor) {
        Optional<SensorType> type = typeOf(sensor);
        if (type.isEmpty()) {
            return Optional.of("no installed plug-in has the sensor type " + sensor.getType()
                    + ", so it is left out of analyses. Its settings are kept");
        }
        try {
            Run given = new Run(sensor, settings(sensor), Monitor.SILENT);
            for (Parameter<?> parameter : type.get().parameters()) {
                given.find(parameter);
            }
            return Optional.empty();
        } catch (ArgumentException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    private static Run run(PluginSensor sensor) throws InputException {
        Optional<String> fault = fault(sensor);
        if (fault.isPresent()) {
            throw new InputException(sensor.getName() + ": " + fault.get());
        }
        return new Run(
                EcoreUtil.copy(sensor),
                settings(sensor),
                Monitor.SILENT,
                Extensions.current().formats());
    }

    /** The problems by the model's own rules, and then those of plug-ins' sensors. */
    public static List<Problem> allProblems(Document document) {
        return ValidDocuments.problems(document, problems(document));
    }
}
