/** Scenes for rays to meet, and simulated laser scans of them. */
@NonNullByDefault
package org.sightline.simulator.internal.scenes;

import org.eclipse.jdt.annotation.NonNullByDefault;
