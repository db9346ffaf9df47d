/** Loads what plug-ins contribute, and keeps their faults away from the rest. */
@NonNullByDefault
package org.sightline.runner.internal.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
