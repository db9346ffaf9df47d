package org.sightline.runner.internal.plugins;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IContributor;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.FrameworkWiring;

/** The user's own plug-ins. They lie outside the product, so it can be read-only, and they outlive its upgrades. */
public final class PluginFolder {
    /** Names the bundles that p2 has installed, a line each, relative to the folder. */
    public static final String LIST = "bundles.txt";

    private static final String IN_PLACE = "reference:file:";
    private static final Set<String> LOADED = ConcurrentHashMap.newKeySet();

    private PluginFolder() {}

    /** The launcher says where. Without it, as in another Eclipse, it is in the configuration area. */
    public static Path path() {
        String given = System.getProperty("sightline.plugins", "");
        return given.isEmpty()
                ? Path.of(
                        Platform.getConfigurationLocation().getURL().getPath().replaceFirst("^/(?=\\w:)", ""),
                        "sightline")
                : Path.of(given).toAbsolutePath();
    }

    /** Whether a bundle came from here. */
    public static boolean holds(Bundle bundle) {
        return LOADED.contains(bundle.getLocation());
    }

    /** Makes the framework hold what the list names. Gives a message for each bundle that cannot be used. */
    static synchronized List<String> load() {
        BundleContext context = FrameworkUtil.getBundle(Platform.class).getBundleContext();
        FrameworkWiring wiring = context.getBundle(0).adapt(FrameworkWiring.class);
        List<String> faults = new ArrayList<>();
        List<Path> files = listed(faults);
        Set<String> wanted = files.stream().map(PluginFolder::location).collect(Collectors.toSet());
        List<Bundle> stale = Stream.of(context.getBundles())
                .filter(bundle -> holds(bundle) && (!wanted.contains(bundle.getLocation()) || isReplaced(bundle)))
                .toList();
        if (!stale.isEmpty()) {
            unload(stale, wiring, faults);
        }
        List<Bundle> bundles = new ArrayList<>();
        for (Path file : files) {
            try {
                bundles.add(context.installBundle(location(file)));
                LOADED.add(location(file));
            } catch (BundleException e) {
                faults.add("The plug-in " + file.getFileName() + " did not load: " + e.getMessage());
            }
        }
        if (!bundles.isEmpty()) {
            wiring.resolveBundles(bundles);
        }
        bundles.forEach(bundle -> start(bundle, faults));
        bundles.forEach(bundle -> checkDeclarations(bundle, faults));
        return faults;
    }

    private static List<Path> listed(List<String> faults) {
        Path list = path().resolve(LIST);
        try {
            return Files.exists(list)
                    ? Files.readAllLines(list).stream().map(path()::resolve).toList()
                    : List.of();
        } catch (IOException | InvalidPathException e) {
            faults.add("No plug-in was loaded, since " + list + " cannot be read: " + e.getMessage());
            return List.of();
        }
    }

    private static String location(Path file) {
        return IN_PLACE + file;
    }

    private static boolean isReplaced(Bundle bundle) {
        return new File(bundle.getLocation().substring(IN_PLACE.length())).lastModified() > bundle.getLastModified();
    }

    /** The registry passes over what it cannot use, and tells only its log. */
    private static void checkDeclarations(Bundle bundle, List<String> faults) {
        if (bundle.getState() == Bundle.INSTALLED || bundle.getEntry("plugin.xml") == null) {
            return;
        }
        IExtensionRegistry registry = Platform.getExtensionRegistry();
        IContributor contributor = ContributorFactoryOSGi.createContributor(bundle);
        String plugin = "The plug-in " + bundle.getSymbolicName();
        if (registry.getExtensions(contributor).length + registry.getExtensionPoints(contributor).length == 0) {
            faults.add(plugin + " contributes nothing: its plugin.xml is damaged, or its name lacks ;singleton:=true");
        }
        Stream.of(registry.getExtensions(contributor))
                .map(IExtension::getExtensionPointUniqueIdentifier)
                .filter(point -> point.startsWith("org.sightline.") && registry.getExtensionPoint(point) == null)
                .forEach(point -> faults.add(plugin + " names the extension point " + point + ", which is not there"));
    }

    private static void unload(List<Bundle> stale, FrameworkWiring wiring, List<String> faults) {
        for (Bundle bundle : stale) {
            try {
                bundle.uninstall();
            } catch (BundleException e) {
                faults.add("The plug-in " + bundle.getSymbolicName() + " stays until a restart: " + e.getMessage());
            }
        }
        CompletableFuture<Boolean> refreshed = new CompletableFuture<>();
        wiring.refreshBundles(stale, _ -> refreshed.complete(true));
        refreshed.completeOnTimeout(false, (long) Guard.BRIEF, TimeUnit.SECONDS).join();
    }

    /** As Eclipse does, it starts only those that ask to be started on first use. For the unresolved, it learns why. */
    private static void start(Bundle bundle, List<String> faults) {
        if (bundle.getState() == Bundle.INSTALLED
                || bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATIONPOLICY) != null) {
            try {
                bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
            } catch (BundleException e) {
                faults.add("The plug-in " + bundle.getSymbolicName() + " did not load: "
                        + String.valueOf(e.getMessage()).strip().replaceAll("\\s+", " "));
            }
        }
    }
}
