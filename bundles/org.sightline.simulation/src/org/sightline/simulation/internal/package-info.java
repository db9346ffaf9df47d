/** Scenes for rays to meet, and simulated laser scans of them. */
@NonNullByDefault
package org.sightline.simulation.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
