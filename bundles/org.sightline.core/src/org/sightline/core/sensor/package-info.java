/** Kinds of sensor, which plug-ins contribute to {@code org.sightline.core.sensorTypes}. */
@NonNullByDefault
package org.sightline.core.sensor;

import org.eclipse.jdt.annotation.NonNullByDefault;
