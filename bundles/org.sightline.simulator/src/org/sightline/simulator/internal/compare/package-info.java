/** Runs controllers side by side in the simulator. */
@NonNullByDefault
package org.sightline.simulator.internal.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
