package org.sightline.runner.internal.plugins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.sightline.core.analysis.Analysis;
import org.sightline.core.control.ControllerType;
import org.sightline.core.driver.Driver;
import org.sightline.core.format.Format;
import org.sightline.core.sensor.SensorType;
import org.sightline.streams.internal.StreamAnalysis;

/** What the plug-ins contribute to the five extension points. Each point is read when it is first needed. */
public final class Extensions {
    private static final AtomicReference<Optional<Extensions>> CURRENT = new AtomicReference<>(Optional.empty());
    /** By name, since a plain class path has none of OSGi's classes. */
    private static final boolean IS_IN_OSGI =
            Extensions.class.getClassLoader().getClass().getName().startsWith("org.eclipse.osgi.");

    private static final List<Consumer<String>> LISTENERS = new CopyOnWriteArrayList<>();

    private final Set<String> faults = new CopyOnWriteArraySet<>();
    private final Map<String, List<?>> loaded = new HashMap<>();

    private Extensions() {
        if (IS_IN_OSGI) {
            PluginFolder.load().forEach(this::report);
        }
    }

    public static synchronized Extensions current() {
        if (CURRENT.get().isEmpty()) {
            CURRENT.set(Optional.of(new Extensions()));
        }
        return CURRENT.get().orElseThrow();
    }

    /** Takes up what has been installed or removed, and gives what is wrong with any of it. */
    public static List<String> reload() {
        CURRENT.set(Optional.empty());
        return current().allFaults();
    }

    /** The listener hears of each fault from now on, once, on any thread. */
    public static void onFault(Consumer<String> listener) {
        LISTENERS.add(listener);
    }

    /** Reads every point, and gives a message for each contribution that did not load. */
    public List<String> allFaults() {
        analyses();
        formats();
        sensorTypes();
        drivers();
        controllers();
        return List.copyOf(faults);
    }

    public List<Analysis> analyses() {
        return contributed("analyses", Analysis.class, Analysis::id, GuardedAnalysis::new).stream()
                .map(analysis -> StreamAnalysis.takesSamples(analysis) ? new StreamAnalysis(analysis) : analysis)
                .toList();
    }

    /** Those of third parties come first, so that one can claim its own dialect of a table. */
    public List<Format> formats() {
        return contributed(
                        "formats",
                        Format.class,
                        Format::id,
                        (format, guard) -> new GuardedFormat(format, guard, this::report))
                .stream()
                .sorted(Comparator.comparing(format -> !(format instanceof GuardedFormat)))
                .toList();
    }

    public List<SensorType> sensorTypes() {
        return contributed("sensorTypes", SensorType.class, SensorType::id, GuardedSensorType::new);
    }

    public List<Driver> drivers() {
        return contributed("drivers", Driver.class, Driver::id, GuardedDriver::new);
    }

    public List<ControllerType> controllers() {
        return contributed("controllers", ControllerType.class, ControllerType::id, GuardedControllerType::new);
    }

    private synchronized <T> List<T> contributed(
            String point, Class<T> type, Function<T, String> id, BiFunction<T, Guard, T> guarded) {
        if (!loaded.containsKey(point)) {
            loaded.put(point, load(point, type, id, guarded));
        }
        return loaded.get(point).stream().map(type::cast).toList();
    }

    private <T> List<T> load(String point, Class<T> type, Function<T, String> id, BiFunction<T, Guard, T> guarded) {
        List<Contribution> elements =
                new ArrayList<>(IS_IN_OSGI ? RegistryContributions.to(point) : ClassPathContributions.to(point));
        // Our own first; and within a plug-in as it lists them, which puts its main analysis first.
        elements.sort(Comparator.comparing((Contribution element) -> !element.isOurs())
                .thenComparing(Contribution::plugin));
        Map<String, T> byId = new LinkedHashMap<>();
        for (Contribution element : elements) {
            String plugin = element.plugin();
            String name = element.className();
            String ownPackage = name.substring(0, name.lastIndexOf('.') + 1);
            try {
                T extension = element.isOurs()
                        ? type.cast(element.maker().get())
                        : new Guard(name, ownPackage)
                                .ask(() -> guarded.apply(
                                        type.cast(element.maker().get()),
                                        new Guard("the plug-in " + plugin, ownPackage)));
                if (byId.containsKey(id.apply(extension))) {
                    report("The plug-in " + plugin + " repeats the id " + id.apply(extension));
                } else {
                    byId.put(id.apply(extension), extension);
                }
            } catch (RuntimeException e) {
                report("The plug-in " + plugin + " did not load: " + e.getMessage());
            }
        }
        return List.copyOf(byId.values());
    }

    private void report(String fault) {
        if (faults.add(fault)) {
            LISTENERS.forEach(listener -> listener.accept(fault));
        }
    }
}
