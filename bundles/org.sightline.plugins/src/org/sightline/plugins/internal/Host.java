package org.sightline.plugins.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.metadata.IProvidedCapability;
import org.eclipse.equinox.p2.metadata.MetadataFactory;
import org.eclipse.equinox.p2.metadata.Version;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;
import org.sightline.runner.internal.plugins.PluginFolder;

/** The running product as one unit, which p2 resolves plug-ins against without being able to change it. */
final class Host {
    static final String ID = "org.sightline.host";

    private static final List<String> FEATURES = List.of("core", "hardware", "workbench", "app");

    private Host() {}

    static IInstallableUnit unit() {
        List<IProvidedCapability> provided = new ArrayList<>();
        bundles().forEach(bundle -> {
            provided.add(unit(bundle.getSymbolicName(), bundle.getVersion()));
            bundle.adapt(BundleRevision.class)
                    .getDeclaredCapabilities(null)
                    .forEach(each -> provided.addAll(inP2(each)));
        });
        FEATURES.forEach(name -> provided.add(unit(
                "org.sightline." + name + ".feature.feature.group",
                FrameworkUtil.getBundle(Host.class).getVersion())));
        MetadataFactory.InstallableUnitDescription host = new MetadataFactory.InstallableUnitDescription();
        host.setId(ID);
        host.setSingleton(true);
        // Another product is another unit.
        host.setVersion(Version.createOSGi(
                1, 0, 0, Integer.toHexString(provided.toString().hashCode())));
        provided.add(MetadataFactory.createProvidedCapability(IInstallableUnit.NAMESPACE_IU_ID, ID, host.getVersion()));
        host.setCapabilities(provided.toArray(IProvidedCapability[]::new));
        return MetadataFactory.createInstallableUnit(host);
    }

    /**
     * Whether a repository's unit is, or would displace, a part of the product. A library may come in another
     * version.
     */
    static boolean has(IInstallableUnit unit) {
        return FEATURES.stream().anyMatch(name -> unit.getId().startsWith("org.sightline." + name + ".feature"))
                || bundles()
                        .filter(bundle -> bundle.getSymbolicName().equals(unit.getId()))
                        .anyMatch(bundle -> unit.isSingleton()
                                || unit.getId().startsWith("org.sightline.")
                                || version(bundle.getVersion()).equals(unit.getVersion()));
    }

    static Stream<Bundle> bundles() {
        return Stream.of(FrameworkUtil.getBundle(Platform.class)
                        .getBundleContext()
                        .getBundles())
                .filter(bundle -> bundle.getSymbolicName() != null && !PluginFolder.holds(bundle));
    }

    private static List<IProvidedCapability> inP2(BundleCapability capability) {
        Map<String, Object> attributes = capability.getAttributes();
        String namespace = capability.getNamespace();

        Object versions = attributes.get(namespace.equals("osgi.wiring.bundle") ? "bundle-version" : "version");
        if (!attributes.containsKey(namespace)) {
            // p2 wants a name for each, which a service has not.
            Map<String, Object> named = new TreeMap<>(attributes);
            named.put(namespace, namespace);
            return namespace.equals("osgi.service")
                    ? List.of(MetadataFactory.createProvidedCapability(namespace, named))
                    : List.of();
        }
        String translated = Map.of("osgi.wiring.bundle", "osgi.bundle", "osgi.wiring.package", "java.package")
                .getOrDefault(namespace, namespace);
        return (versions instanceof List<?> several ? several.stream() : Stream.of(Objects.toString(versions, "0")))
                .map(version -> MetadataFactory.createProvidedCapability(
                        translated, String.valueOf(attributes.get(namespace)), version(version)))
                .toList();
    }

    private static IProvidedCapability unit(String id, Object version) {
        return MetadataFactory.createProvidedCapability(IInstallableUnit.NAMESPACE_IU_ID, id, version(version));
    }

    private static Version version(@Nullable Object osgi) {
        return Version.create(String.valueOf(osgi));
    }
}
