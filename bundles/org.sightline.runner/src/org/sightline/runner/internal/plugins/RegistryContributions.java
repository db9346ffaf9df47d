package org.sightline.runner.internal.plugins;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;

/** What the extension registry holds. */
final class RegistryContributions {
    private RegistryContributions() {}

    static List<Contribution> to(String point) {
        return Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor("org.sightline.core", point))
                .map(element -> {
                    String plugin = element.getContributor().getName();
                    return new Contribution(
                            plugin,
                            Objects.toString(element.getAttribute("class"), ""),
                            plugin.startsWith("org.sightline.") && !PluginFolder.holds(Platform.getBundle(plugin)),
                            () -> create(element));
                })
                .toList();
    }

    private static Object create(IConfigurationElement element) {
        try {
            return element.createExecutableExtension("class");
        } catch (CoreException e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new PluginFault(element.getAttribute("class") + " cannot be made: " + cause, e);
        }
    }
}
