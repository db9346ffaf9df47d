package org.sightline.runner.internal.plugins;

import java.util.function.Supplier;

/**
 * One element of an extension.
 *
 * @param isOurs whether it is part of Sightline, and so needs no guard
 * @param maker gives an instance of the class, or throws a {@link PluginFault}
 */
record Contribution(String plugin, String className, boolean isOurs, Supplier<Object> maker) {}
